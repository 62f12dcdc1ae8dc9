// Some Node versions decode "windows-1252" as Latin-1, which differs in these 32 places.
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const NEWLINE = 0x0a;

/** The UTF-8 for each byte of Windows-1252. */
function spellEachByte(): Uint8Array[] {
  const encoder = new TextEncoder();
  return Array.from({ length: 256 }, (_, byte) =>
    encoder.encode(WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte)),
  );
}

let spellings: Uint8Array[] | undefined;

/** The table is made on first use, because few files need it. */
function spellingOf(byte: number): Uint8Array | undefined {
  spellings ??= spellEachByte();
  return spellings[byte];
}

/** The length of the UTF-8 character at `at`, or 0. A `TextDecoder` tells only by throwing, which is slow. */
function characterLength(bytes: Uint8Array, at: number): number {
  const lead = bytes[at] ?? 0;
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  const second = bytes[at + 1] ?? 0;
  if (second < (lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80)) return 0;
  if (second > (lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf)) return 0;
  for (let i = 2; i < length; i++) if ((bytes[at + i] ?? 0) >> 6 !== 2) return 0;
  return length;
}

/** Legacy text can be valid UTF-8 here and there by chance, as the end of “CAFÉ” is. */
function isMostlyUtf8(bytes: Uint8Array, start: number, end: number): boolean {
  let balance = 0;
  for (let at = start; at < end; ) {
    const length = characterLength(bytes, at);
    if (length !== 1) balance += length === 0 ? -1 : 1;
    at += length || 1;
  }
  return balance > 0;
}

/**
 * Respells Windows-1252 as UTF-8. One line pasted from a legacy file must not garble the lines that are in UTF-8
 * already, nor one stray byte the rest of its line.
 */
export function toUtf8(bytes: Uint8Array): Uint8Array {
  let room = 0;
  for (let at = 0; at < bytes.length; at++) room += (bytes[at] ?? 0) < 0x80 ? 1 : 3;
  const utf8 = new Uint8Array(room);
  let written = 0;
  for (let at = 0; at < bytes.length; ) {
    let end = at;
    while (end < bytes.length && bytes[end++] !== NEWLINE);
    const isUnicode = isMostlyUtf8(bytes, at, end);
    while (at < end) {
      const byte = bytes[at] ?? 0;
      const length = isUnicode || byte < 0x80 ? characterLength(bytes, at) : 0;
      for (let i = 0; i < length; i++) utf8[written++] = bytes[at + i] ?? 0;
      const spelling = length === 0 ? spellingOf(byte) : undefined;
      for (let i = 0; spelling && i < spelling.length; i++) utf8[written++] = spelling[i] ?? 0;
      at += length || 1;
    }
  }
  return utf8.subarray(0, written);
}
