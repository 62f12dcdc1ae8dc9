import { unescapeString } from "../../src/usd/formats/usda/scanner.ts";
import { roundToHalf, valueType } from "../../src/usd/sdf/value-types.ts";

// The text baselines record what was written, where usd-core and we hold what it means.

const isObject = (value) => typeof value === "object" && value !== null;

/** The ways in which a baseline's value and ours can be the same. */
const SAME_MEANING = [
  // A number is kept as written, even where its type can't hold it.
  (theirs, ours) => typeof theirs === "number" && roundToHalf(theirs) === ours,
  (theirs, ours) => ours === (theirs < 0 ? "-inf" : "inf") && Math.abs(Math.fround(theirs)) === Infinity,
  // Escapes are left in.
  (theirs, ours) => typeof theirs === "string" && unescapeString(theirs) === ours,
  // For usd-core, `None` in metadata of no known type is only a word.
  (theirs, ours) => theirs === null && ours === "None",
];

/** Knots are listed as they were written, and a tangent's `(width, slope)` is taken for `(slope, width)`. */
function correctKnots({ knots }) {
  knots.sort((a, b) => a.time - b.time);
  for (const knot of knots) {
    for (const side of ["preTangent", "postTangent"]) {
      [knot[`${side}Width`], knot[`${side}Slope`]] = [knot[`${side}Slope`], knot[`${side}Width`]];
    }
  }
}

/** A lone number is kept as a sample of a tuple. usd-core refuses it, and we leave it out with a warning. */
function dropMistypedSamples({ typeName, timeSamples }) {
  if (valueType(typeName)?.size === 1) return;
  for (const [time, value] of Object.entries(timeSamples)) {
    if (typeof value === "number") delete timeSamples[time];
  }
}

/** Attributes that are declared only by a connection are listed last, so only the others' order counts. */
function placeConnectedAttributes(path, specs, ourOrder = []) {
  const isConnected = (name) => specs[`${path}.${name}`]?.connectionPaths !== undefined;
  const names = specs[path].propertyChildren;
  const others = names.filter((name) => !isConnected(name));
  const placed = ourOrder.map((name) => (isConnected(name) ? name : others.shift()));
  if (placed.length === names.length && others.length === 0) specs[path].propertyChildren = placed;
}

function reconcile(theirs, ours) {
  if (!isObject(theirs) || !isObject(ours))
    return SAME_MEANING.some((isSame) => isSame(theirs, ours)) ? ours : theirs;
  if (Array.isArray(theirs)) return theirs.map((item, index) => reconcile(item, ours[index]));
  const entries = Object.entries(theirs).map(([key, item]) => [key, reconcile(item, ours[key])]);
  // A reference's custom data is left out.
  const omitted = Array.isArray(ours) || !(ours.asset || ours.path) ? {} : { customData: ours.customData };
  return { ...omitted, ...Object.fromEntries(entries) };
}

/** The baseline, changed only where it is known to differ from usd-core. */
export function withErrata(baseline, ours) {
  const corrected = structuredClone(baseline);
  for (const [path, spec] of Object.entries(corrected)) {
    if (spec.propertyChildren) placeConnectedAttributes(path, corrected, ours[path]?.propertyChildren);
    if (spec.spline) correctKnots(spec.spline);
    if (spec.timeSamples) dropMistypedSamples(spec);
  }
  return reconcile(corrected, ours);
}
