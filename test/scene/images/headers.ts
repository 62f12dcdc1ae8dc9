/** Bytes from text, from numbers of one byte, and from the arrays that `big` and `little` give. */
export const bytesOf = (...parts) =>
  Uint8Array.from(
    parts.flatMap((part) => (typeof part === "string" ? [...Buffer.from(part, "latin1")] : part)),
  );

export const little = (size, ...numbers) =>
  numbers.flatMap((number) => Array.from({ length: size }, (_, i) => (number >> (8 * i)) & 255));
export const big = (size, ...numbers) => numbers.flatMap((number) => little(size, number).reverse());

export const pngChunk = (type, data) => [...bytesOf(big(4, data.length), type, [...data], big(4, 0))];

/** The start of an 8-bit RGB file. */
export const pngHeader = (width, height) =>
  bytesOf("\x89PNG\r\n\x1a\n", pngChunk("IHDR", [...big(4, width, height), 8, 2, 0, 0, 0]));
