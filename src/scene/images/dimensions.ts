export interface Dimensions {
  readonly width: number;
  readonly height: number;
}

type Claim = readonly [width: number, height: number];

/** Every size that a header gives. Reading past the end of the file throws a `RangeError`. */
type Claims = (view: DataView, bytes: Uint8Array) => Iterable<Claim>;

const textOf = (bytes: Uint8Array) => String.fromCharCode(...bytes);

/** Where each occurrence of `text` ends, among the first `within` bytes. */
function* endsOf(text: string, bytes: Uint8Array, within: number) {
  const [head, first] = [bytes.subarray(0, within), text.charCodeAt(0)];
  for (let at = head.indexOf(first); at >= 0; at = head.indexOf(first, at + 1)) {
    let matched = 1;
    while (matched < text.length && head[at + matched] === text.charCodeAt(matched)) matched++;
    if (matched === text.length) yield at + matched;
  }
}

const isJpegFrame = (marker: number) => marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);

function* jpeg(view: DataView): Iterable<Claim> {
  for (let at = 2; ; ) {
    const marker = view.getUint8(at + 1);
    // Decoders step over stray bytes, padding and markers that have no segment.
    if (view.getUint8(at) !== 0xff || marker === 0xff || marker < 2 || (marker >= 0xd0 && marker <= 0xd9))
      at++;
    else if (isJpegFrame(marker)) return yield [view.getUint16(at + 7), view.getUint16(at + 5)];
    else at += 2 + view.getUint16(at + 2);
  }
}

/** Browsers enlarge the screen to hold the first frame. */
function* gif(view: DataView): Iterable<Claim> {
  const word = (at: number) => view.getUint16(at, true);
  yield [word(6), word(8)];
  const flags = view.getUint8(10);
  let at = 13 + (flags & 0x80 ? 6 << (flags & 7) : 0);
  for (; view.getUint8(at) === 0x21; at++) for (at += 2; view.getUint8(at) > 0; ) at += view.getUint8(at) + 1;
  yield [word(at + 1) + word(at + 5), word(at + 3) + word(at + 7)];
}

const webp: Claims = (view) => {
  const bits = (at: number, skip: number, count: number) => (view.getUint32(at, true) >>> skip) % 2 ** count;
  const kind = String.fromCharCode(view.getUint8(15));
  if (kind === "X") return [[bits(24, 0, 24) + 1, bits(26, 8, 24) + 1]];
  return [kind === "L" ? [bits(21, 0, 14) + 1, bits(21, 14, 14) + 1] : [bits(26, 0, 14), bits(26, 16, 14)]];
};

const bmp: Claims = (view) => [
  view.getUint32(14, true) === 12
    ? [view.getUint16(18, true), view.getUint16(20, true)]
    : [Math.abs(view.getInt32(18, true)), Math.abs(view.getInt32(22, true))],
];

/** AVIF and HEIC give each image's size in an `ispe` box, inside `meta`. */
function* heif(view: DataView, bytes: Uint8Array): Iterable<Claim> {
  let at = 0;
  while (textOf(bytes.subarray(at + 4, at + 8)) !== "meta") at += Math.max(8, view.getUint32(at));
  for (const end of endsOf("ispe", bytes, at + view.getUint32(at)))
    yield [view.getUint32(end + 4), view.getUint32(end + 8)];
}

function* tiff(view: DataView): Iterable<Claim> {
  const isLittle = view.getUint8(0) === 0x49;
  const word = (at: number) => view.getUint16(at, isLittle);
  const directory = view.getUint32(4, isLittle);
  for (let i = 0; i < word(directory); i++) {
    const at = directory + 2 + i * 12;
    const value = word(at + 2) === 3 ? word(at + 8) : view.getUint32(at + 8, isLittle);
    if (word(at) === 256) yield [value, 0];
    if (word(at) === 257) yield [0, value];
  }
}

/** Searches the whole file, because a decoder may not step from one attribute to the next as their sizes say. */
function* exr(view: DataView, bytes: Uint8Array): Iterable<Claim> {
  for (const end of endsOf("dataWindow\0box2i\0", bytes, bytes.length)) {
    const span = (at: number) => Math.abs(view.getInt32(at + 8, true) - view.getInt32(at, true)) + 1;
    yield [span(end + 4), span(end + 8)];
  }
}

const radiance: Claims = (_, bytes) =>
  Array.from(textOf(bytes.subarray(0, 2 ** 15)).matchAll(/-Y\s+(\d+)\s+\+X\s+(\d+)\s/g), ([, y, x]) => [
    Number(x),
    Number(y),
  ]);

/** Each pattern is matched against a file's first bytes, written in hexadecimal. */
const FORMATS: readonly (readonly [RegExp, Claims])[] = [
  [/^89504e47.{16}49484452/, (view) => [[view.getUint32(16), view.getUint32(20)]]],
  [/^ffd8/, jpeg],
  [/^47494638/, gif],
  [/^52494646.{8}57454250/, webp],
  [/^ab4b5458203230/, (view) => [[view.getUint32(20, true), view.getUint32(24, true)]]],
  [/^424d/, bmp],
  [/^(49492a00|4d4d002a)/, tiff],
  [/^762f3101/, exr],
  [/^233f/, radiance],
  // TGA has no signature, only a palette type and an image type.
  [/^..0[01]0[1239ab]/, (view) => [[view.getUint16(12, true), view.getUint16(14, true)]]],
  [/^.{8}66747970/, heif],
];

/** The largest size that an image's header claims. Undefined for a damaged header, or an unknown format. */
export function dimensionsOf(bytes: Uint8Array): Dimensions | undefined {
  const start = Array.from(bytes.subarray(0, 16), (byte) => byte.toString(16).padStart(2, "0")).join("");
  const claims = FORMATS.find(([signature]) => signature.test(start))?.[1];
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let [width, height] = [0, 0];
  try {
    for (const [x, y] of claims?.(view, bytes) ?? [])
      [width, height] = [Math.max(width, x), Math.max(height, y)];
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
  return width > 0 && height > 0 ? { width, height } : undefined;
}
