const EDGES = [
  0,
  1,
  2,
  15,
  16,
  127,
  128,
  255,
  256,
  65535,
  65536,
  2 ** 24,
  2 ** 31 - 1,
  2 ** 31,
  2 ** 32 - 1,
  2 ** 32,
  2 ** 47,
  2 ** 53,
  -1,
  -2,
  -(2 ** 31),
];
const REALS = [Number.NaN, Infinity, -Infinity, 0, -1, 1e-30, 1e9, 1e38, 1e308];

export const joined = (...parts) => new Uint8Array(Buffer.concat(parts));

/** A whole number as little-endian bytes, wrapped to fit. */
export const uint = (value, size) => new Uint8Array(BigInt64Array.of(BigInt(value)).buffer, 0, size);

/** What a size, count or offset is likeliest to be mishandled as. */
export function oddNumber(dice, value, range) {
  return dice.pick([dice.pick(EDGES), dice.pick(EDGES), value + 1, value - 1, value * 2, dice.below(range)]);
}

function overwritten(bytes, at, part) {
  const copy = bytes.slice();
  copy.set(part.subarray(0, bytes.length - at), at);
  return copy;
}

const runOf = (dice, bytes) => bytes.subarray(dice.below(bytes.length)).subarray(0, 1 + dice.below(64));

const OVERWRITES = [
  (dice, byte) => uint(byte ^ (1 << dice.below(8)), 1),
  (dice) => uint(dice.below(256), 1),
  (dice, byte, bytes) => uint(oddNumber(dice, byte, bytes.length), dice.pick([1, 2, 4, 4, 8, 8])),
  (dice) => new Uint8Array(dice.pick([Float32Array, Float64Array]).of(dice.pick(REALS)).buffer),
  (dice, _, bytes) => runOf(dice, bytes),
];

/** One change that leaves everything else where it was. */
export function overwriteBytes(dice, bytes, at = dice.below(bytes.length)) {
  return at < bytes.length ? overwritten(bytes, at, dice.pick(OVERWRITES)(dice, bytes[at], bytes)) : bytes;
}

export function mutateBytes(dice, bytes) {
  if (dice.chance(0.7)) return overwriteBytes(dice, bytes);
  const at = dice.below(bytes.length);
  if (dice.chance(0.3)) return bytes.slice(0, at);
  const inserted = dice.chance(0.5) ? runOf(dice, bytes) : new Uint8Array();
  return joined(bytes.subarray(0, at), inserted, bytes.subarray(at + dice.below(16)));
}
