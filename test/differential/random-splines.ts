import { diceOf } from "./dice.ts";

const LOOPING = ["repeat", "reset", "oscillate"];
const KNOT_TIMES = Array.from({ length: 17 }, (_, index) => index - 6);

/** A multiple of `1 / parts` from `least` to `most`. */
const between = (dice, least, most, parts) =>
  (least * parts + dice.below((most - least) * parts + 1)) / parts;

function knot(dice, time, { isHermite, widest, size }) {
  const amount = (most) => between(dice, -most, most, 100) * size;
  const tangent = () => {
    const width = isHermite ? [] : [dice.chance(0.2) ? 0 : between(dice, 0, 1, 100) * widest];
    return `(${[...width, amount(3), ...dice.pick([[], [], ["custom"], ["autoEase"]])].join(", ")})`;
  };
  const value = dice.chance(0.3) ? `${amount(10)} & ${amount(10)}` : amount(10);
  const post = dice.chance(0.5) ? `curve ${tangent()}` : dice.pick(["none", "held", "linear", "linear"]);
  return `${time}: ${value}${dice.chance(0.7) ? `; pre ${tangent()}` : ""}; post ${post}`;
}

/**
 * Inner loops are deprecated, and usd-core disagrees with its own baking of them in three places, which the
 * odd fractions and the choice of modes avoid: exactly on a knot, past an outermost knot that the loop's edge
 * hides, and in the slope of linear extrapolation. It refuses a loop boundary beside an inner loop.
 */
function spline(dice, type) {
  const isHermite = dice.chance(0.3);
  const mayRegress = !isHermite && type !== "half" && dice.chance(0.6);
  const hasInnerLoop = (isHermite || mayRegress) && dice.chance(0.4);
  // Beside a vertical tangent usd-core's cubic formula is right to only five digits, so such curves are small.
  const shape = { isHermite, widest: mayRegress ? 9 : 0.9, size: mayRegress ? 2 ** -10 : 1 };
  const times = dice.chance(0.05)
    ? []
    : dice.some(KNOT_TIMES, 6).map((time) => time + (hasInnerLoop ? 1 / 128 : 0));
  const someTime = () => dice.pick([...times, ...times, 3.3]);
  const extrapolation = () =>
    dice.pick([
      dice.pick(["none", "held"]),
      `sloped(${between(dice, -2, 2, 100)})`,
      `loop ${dice.pick(LOOPING)}`,
      ...(hasInnerLoop ? [] : ["linear", `loop ${dice.pick(LOOPING)}(${someTime()})`]),
    ]);
  const start = someTime();
  const loop = [
    start,
    start + dice.below(7) * (17 / 16),
    dice.below(3),
    dice.below(3),
    between(dice, -3, 3, 4) * shape.size,
  ];
  const items = [
    isHermite ? "hermite" : "bezier",
    `pre: ${extrapolation()}`,
    `post: ${extrapolation()}`,
    ...(hasInnerLoop ? [`loop: (${loop.join(", ")})`] : []),
    ...times.map((time) => knot(dice, time, shape)),
  ];
  return `{ ${items.join(", ")} }`;
}

/** Splines of every kind in two layers, with the times at which to compare them. */
export function randomSplineStage(seed) {
  const dice = diceOf(seed);
  const attributes = ["a", "b", "c"].map((name) => [
    dice.pick(["double", "double", "float", "half", "timecode"]),
    name,
  ]);
  const layer = (metadata, share) => {
    const lines = attributes.flatMap(([type, name]) => [
      ...(dice.chance(share / 3) ? [`${type} ${name} = ${dice.pick([7, "None", "AnimationBlock"])}`] : []),
      ...(dice.chance(share) ? [`${type} ${name}.spline = ${spline(dice, type)}`] : []),
    ]);
    return `#usda 1.0\n(\n${metadata}\n)\ndef "Prim" {\n${lines.join("\n")}\n}\n`;
  };
  const offset = dice.chance(0.5)
    ? `(offset = ${between(dice, -4, 4, 4)}; scale = ${dice.pick([0.5, 1, 2])})`
    : "";
  const files = {
    "root.usda": layer(`subLayers = [@weak.usda@ ${offset}]`, 0.3),
    "weak.usda": layer(`timeCodesPerSecond = ${dice.pick([24, 24, 12, 48])}`, 1),
  };
  // Whole times and quarters land exactly on knots and on the seams of loops.
  const times = Array.from({ length: 40 }, () =>
    between(
      dice,
      ...dice.pick([
        [-24, 30, 1],
        [-8, 12, 4],
        [-40, 40, 100],
      ]),
    ),
  );
  return { files, times };
}
