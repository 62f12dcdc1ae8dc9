const UTF8 = new TextDecoder("utf-8", { fatal: true });

// Some Node versions decode "windows-1252" as Latin-1, which differs in these 32 places.
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return UTF8.decode(bytes);
  } catch {
    return undefined;
  }
}

function decodeLegacy(bytes: Uint8Array): string {
  return new TextDecoder("windows-1252")
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252.charAt(character.charCodeAt(0) - 0x80));
}

export function decodeUtf8OrLegacy(bytes: Uint8Array): string {
  return decodeUtf8(bytes) ?? decodeLegacy(bytes);
}

/** Without a byte-order mark, UTF-16 shows in the zero byte of its first character, which is ASCII. */
function utf16Encoding([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  return undefined;
}

/** A text file with `\n` line ends. `isGuess` says that it wasn't Unicode, and was read as Windows-1252. */
export function decodeText(bytes: Uint8Array): { text: string; isGuess: boolean } {
  const utf16 = utf16Encoding(bytes);
  const unicode = utf16 ? new TextDecoder(utf16).decode(bytes) : decodeUtf8(bytes);
  const text = unicode ?? decodeMixed(bytes);
  return {
    text: text.includes("\r") ? text.replace(/\r+\n|\r/g, "\n") : text,
    isGuess: unicode === undefined,
  };
}

/** One line pasted from a legacy file must not garble the lines that are in UTF-8. */
function decodeMixed(bytes: Uint8Array): string {
  const lines: string[] = [];
  for (let start = 0; start < bytes.length; ) {
    const end = bytes.indexOf(0x0a, start) + 1 || bytes.length;
    const line = bytes.subarray(start, end);
    lines.push(decodeUtf8(line) ?? (isMostlyUtf8(line) ? decodeRuns(line) : decodeLegacy(line)));
    start = end;
  }
  return lines.join("");
}

/** Legacy text can be valid UTF-8 here and there by chance, as the end of “CAFÉ” is. */
function isMostlyUtf8(line: Uint8Array): boolean {
  const beyondAscii = [...new TextDecoder().decode(line)].filter((character) => character > "\x7f");
  return beyondAscii.filter((character) => character === "\ufffd").length < beyondAscii.length / 2;
}

/** Decodes each run of bytes beyond ASCII by itself, so that a stray one spoils no others. */
function decodeRuns(line: Uint8Array): string {
  return Array.from(line, (byte) => String.fromCharCode(byte))
    .join("")
    .replace(/[\x80-\xff]+/g, (run) =>
      decodeUtf8OrLegacy(Uint8Array.from(run, (byte) => byte.charCodeAt(0))),
    );
}
