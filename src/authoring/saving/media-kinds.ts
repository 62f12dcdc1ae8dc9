/** Images and sound, by their first bytes in hexadecimal. SVG is not among them, since it can hold scripts. */
const KINDS: readonly (readonly [signature: RegExp, extensions: string])[] = [
  [/^89504e470d0a1a0a/, ".png"],
  [/^ffd8ff/, ".jpg .jpeg .jfif"],
  [/^47494638(37|39)61/, ".gif"],
  [/^52494646.{8}57454250/, ".webp"],
  [/^.{8}6674797061766966/, ".avif"],
  [/^762f3101/, ".exr"],
  [/^233f(52414449414e4345|52474245)/, ".hdr .pic"],
  [/^(49492[ab]00|4d4d002[ab])/, ".tif .tiff .tx .tex"],
  [/^424d.{8}00000000/, ".bmp"],
  [/^444453207c000000/, ".dds"],
  [/^ab4b545820/, ".ktx2 .ktx"],
  [/^52494646.{8}57415645/, ".wav"],
  [/^464f524d.{8}414946/, ".aiff .aif"],
  [/^664c6143/, ".flac"],
  [/^4f67675300/, ".ogg .oga .opus"],
  [/^1a45dfa3/, ".weba .webm"],
  [/^.{8}66747970/, ".m4a .mp4"],
  [/^fff[0189]/, ".aac"],
  // Not fffe, which starts text in UTF-16.
  [/^(4944330[2-4]|ff[ef][23ab])/, ".mp3"],
  // Targa has no signature, so its kind of image and its depth stand for one.
  [/^..0[01]0[1239ab].{26}(08|0f|10|18|20)/, ".tga"],
];

const EXTENSIONS = new Set(KINDS.flatMap(([, extensions]) => extensions.split(" ")));

export const isMediaExtension = (extension: string) => EXTENSIONS.has(extension.toLowerCase());

/** The extensions that suit this content, the usual one first. None unless it is an image or a sound. */
export function extensionsOfMedia(bytes: Uint8Array): string[] {
  const start = Array.from(bytes.subarray(0, 18), (byte) => byte.toString(16).padStart(2, "0")).join("");
  return KINDS.find(([signature]) => signature.test(start))?.[1].split(" ") ?? [];
}
