import fc from "fast-check";

// Quarters are exact in binary, so that times land exactly on knots and on the seams of loops.
const quarters = (min, max) => fc.integer({ min: min * 4, max: max * 4 }).map((n) => n / 4);
const hundredths = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((n) => n / 100);
const sometimes = (arbitrary) => fc.oneof(fc.constant(""), fc.constant(""), arbitrary);
const text = (parts, ...arbitraries) =>
  fc.tuple(...arbitraries).map((values) => String.raw(parts, ...values));

const value = hundredths(-10, 10);
const algorithm = fc.constantFrom("", "", ", custom", ", autoEase");
const width = fc.oneof(fc.constant(0), hundredths(0, 2), hundredths(0, 9));

function knot(time, curve) {
  const slope = hundredths(-3, 3);
  const tangent = curve === "hermite" ? text`(${slope}${algorithm})` : text`(${width}, ${slope}${algorithm})`;
  const post = fc.oneof(fc.constantFrom("none", "held", "linear", "linear"), text`curve ${tangent}`);
  const pre = fc.oneof(fc.constant(""), text`; pre ${tangent}`);
  return text`${fc.constant(time)}: ${sometimes(text`${value} & `)}${value}${pre}; post ${post},`;
}

/**
 * Inner loops are deprecated, and usd-core disagrees with its own baking of them in three places, which are
 * avoided here: exactly on a knot, in the slope of linear extrapolation, and past an outermost knot that an
 * echo hides.
 */
function splineThrough([curve, wholeTimes, hasInnerLoop]) {
  const times = wholeTimes.map((time) => (hasInnerLoop ? time + 1 / 128 : time));
  const time = fc.constantFrom(...times, ...times, ...times, 3.3);
  const count = fc.nat(2);
  const span = fc
    .tuple(time, fc.integer({ min: 0, max: 6 }))
    .map(([start, length]) => `${start}, ${start + length * (17 / 16)}`);
  const looping = fc.constantFrom("repeat", "reset", "oscillate");
  const extrapolation = fc.oneof(
    fc.constantFrom("none", "held", ...(hasInnerLoop ? [] : ["linear", "linear"])),
    text`sloped(${hundredths(-2, 2)})`,
    text`loop ${looping}`,
    // OpenUSD refuses a loop boundary beside an inner loop.
    hasInnerLoop ? text`loop ${looping}` : text`loop ${looping}(${time})`,
  );
  const loop = hasInnerLoop
    ? text`loop: (${span}, ${count}, ${count}, ${quarters(-3, 3)}),`
    : fc.constant("");
  const knots = fc.tuple(...times.map((at) => knot(at, curve))).map((lines) => lines.join(" "));
  return text`{ ${fc.constant(curve)}, pre: ${extrapolation}, post: ${extrapolation}, ${loop} ${knots} }`;
}

const knotTimes = fc.uniqueArray(fc.integer({ min: -6, max: 10 }), { maxLength: 6 });
const spline = fc
  .tuple(fc.constantFrom("bezier", "bezier", "hermite"), knotTimes, fc.constantFrom(false, false, true))
  .chain(splineThrough);
const type = fc.constantFrom("double", "double", "float", "half", "timecode");

/** One attribute's statements in the root layer and in the layer under it. */
function attribute(name) {
  const fallback = sometimes(
    text`TYPE ${fc.constant(name)} = ${fc.oneof(value, fc.constantFrom("None", "AnimationBlock"))}`,
  );
  const animated = text`TYPE ${fc.constant(name)}.spline = ${spline}`;
  const layers = fc.tuple(
    text`${sometimes(fallback)}
${sometimes(animated)}`,
    text`${fallback}
${animated}`,
  );
  return fc.tuple(type, layers).map(([name, both]) => both.map((lines) => lines.replaceAll("TYPE", name)));
}

const stage = fc.record({
  attributes: fc.tuple(...["a", "b", "c"].map(attribute)),
  offset: sometimes(text`(offset = ${quarters(-4, 4)}; scale = ${fc.constantFrom(0.5, 1, 2)})`),
  rate: fc.constantFrom(24, 24, 12, 48),
  times: fc.array(fc.oneof(fc.integer({ min: -24, max: 30 }), quarters(-8, 12), hundredths(-40, 40)), {
    minLength: 40,
    maxLength: 40,
  }),
});

/** Splines of every kind in two layers, with the times at which to compare them. */
export function randomSplineStage(seed) {
  const [{ attributes, offset, rate, times }] = fc.sample(stage, { seed, numRuns: 1, unbiased: true });
  const layer = (metadata, index) =>
    `#usda 1.0\n(\n${metadata}\n)\ndef "Prim" {\n${attributes.map((lines) => lines[index]).join("\n")}\n}\n`;
  const files = {
    "root.usda": layer(`subLayers = [@weak.usda@ ${offset}]`, 0),
    "weak.usda": layer(`timeCodesPerSecond = ${rate}`, 1),
  };
  return { files, times };
}
