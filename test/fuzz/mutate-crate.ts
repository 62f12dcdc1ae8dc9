import { crateOf, tablesOf } from "./crate-tables.ts";
import { mutateBytes, oddNumber, overwriteBytes, uint } from "./mutate-bytes.ts";
import { oddName } from "./mutate-text.ts";

const HEADER_BYTES = 88;
const COLUMNS = [
  "strings",
  "fieldNames",
  "fieldSets",
  "pathIndices",
  "pathNames",
  "pathJumps",
  "specPaths",
  "specFieldSets",
  "specTypes",
];
const offsetOf = (rep) => Buffer.from(rep).readUIntLE(0, 6);

function changeOne(dice, items, change) {
  const at = dice.below(items.length);
  items[at] = change(items[at]);
}

function changeValue(dice, tables) {
  const stored = tables.reps.map(offsetOf).filter((at) => at >= HEADER_BYTES && at < tables.body.length);
  const near = (dice.pick(stored) ?? HEADER_BYTES) + dice.pick([0, 0, 1, 4, 8, 8, 12, 16, dice.below(200)]);
  tables.body = overwriteBytes(dice, tables.body, near);
}

function changeColumn(dice, tables) {
  const column = tables[dice.pick(COLUMNS)];
  changeOne(dice, column, (value = 0) => (dice.chance(0.7) ? dice.pick(column) : oddNumber(dice, value, 64)));
}

const CHANGES = [
  ...Array(4).fill(changeValue),
  ...Array(2).fill(changeColumn),
  (dice, { tokens }) => changeOne(dice, tokens, () => (dice.chance(0.5) ? dice.pick(tokens) : oddName(dice))),
  // A field takes another's value, type, flags or place.
  ...Array(2).fill((dice, { reps }) => changeOne(dice, reps, () => dice.pick(reps).slice())),
  (dice, { reps }) => dice.pick(reps).set([dice.below(64)], 6),
  (dice, { reps }) => dice.pick(reps).set([dice.below(16) << 4], 7),
  (dice, { reps, body }) =>
    dice.pick(reps).set(uint(oddNumber(dice, offsetOf(dice.pick(reps)), body.length), 6)),
  // A sample or a dictionary's entry becomes some field's value, which may be the one that holds it.
  (dice, { reps, body }) => {
    const types = new Set(reps.map((rep) => rep[6]));
    const places = [...body.keys()].filter(
      (at) => at >= HEADER_BYTES && types.has(body[at + 6]) && body[at + 5] === 0 && body[at + 7] % 32 === 0,
    );
    if (places.length > 0) body.set(dice.pick(reps), dice.pick(places));
  },
  (dice, { body }) => body.set([4 + dice.below(13)], 9),
];

/** Changes a crate's tables and packs them again, so that most changes get past the compression. */
export function mutateCrate(dice, original) {
  if (dice.chance(0.1)) return mutateBytes(dice, original);
  const tables = tablesOf(original);
  for (let left = 1 + dice.below(3); left > 0; left--) dice.pick(CHANGES)(dice, tables);
  if (dice.chance(0.8)) return crateOf(tables);
  return crateOf(tables, {
    size: (size) => (dice.chance(0.03) ? oddNumber(dice, size, original.length) : size),
    contents: (bytes) => (dice.chance(0.08) ? mutateBytes(dice, bytes) : bytes),
  });
}
