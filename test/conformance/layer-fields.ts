import { LIST_EDITS } from "../../src/usd/formats/usda/lists.ts";
import { isIdentityOffset } from "../../src/usd/sdf/layer-offset.ts";
import { ListOp } from "../../src/usd/sdf/list-op.ts";
import { ANIMATION_BLOCKED, AssetPath, BLOCKED } from "../../src/usd/sdf/value.ts";

const KEYWORDS = new Map([...LIST_EDITS].map(([keyword, edit]) => [edit, keyword]));
const objectOf = (entries, convert) =>
  Object.fromEntries(Array.from(entries, ([key, value]) => [key, convert(value)]));

function arcFields({ assetPath, primPath, layerOffset, customData }) {
  return {
    asset: assetPath || undefined,
    path: primPath || undefined,
    layerOffset: isIdentityOffset(layerOffset) ? undefined : layerOffset,
    customData: customData && plain(customData),
  };
}

function splineFields({ curve, pre, post, loop, knots }) {
  const extrapolation = ({ mode, slope }) => (mode === "held" ? null : { mode, slope });
  return {
    curveType: curve,
    preExtrapolation: extrapolation(pre),
    postExtrapolation: extrapolation(post),
    loopParameters: loop
      ? {
          protoStart: loop.start,
          protoEnd: loop.end,
          numPreLoops: loop.loopsBefore,
          numPostLoops: loop.loopsAfter,
          valueOffset: loop.valueOffset,
        }
      : null,
    knots: knots.map((knot) => ({
      time: knot.time,
      value: plain(knot.value),
      preValue: plain(knot.preValue ?? 0),
      preTangentSlope: knot.preTangent.slope,
      preTangentWidth: knot.preTangent.width,
      postTangentSlope: knot.postTangent.slope,
      postTangentWidth: knot.postTangent.width,
      nextInterpolationMode: knot.interpolation,
    })),
    knotCustomData: objectOf(
      knots.filter((knot) => knot.customData).map((knot) => [knot.time, knot.customData]),
      plain,
    ),
  };
}

function plain(value) {
  if (value === BLOCKED) return null;
  if (value === ANIMATION_BLOCKED) return "AnimationBlock";
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (typeof value === "number" && !Number.isFinite(value))
    return String(value).toLowerCase().replace("inity", "");
  if (typeof value !== "object") return value;
  if (value instanceof AssetPath) return value.authored;
  if (value instanceof Map) return objectOf(value, (entry) => plain(entry.value ?? entry));
  if (value instanceof ListOp) {
    const lists = Object.entries(value.edits).filter(([, items]) => items.length > 0);
    return objectOf(
      lists.map(([edit, items]) => [KEYWORDS.get(edit) ?? edit, items]),
      plain,
    );
  }
  if (value.valueAt)
    return objectOf(
      Array.from(value.times, (time, index) => [time, value.valueAt(index)]),
      plain,
    );
  if (value.knots) return splineFields(value);
  if (value.layerOffset) return arcFields(value);
  if ("source" in value) return [value.source, value.target];
  return Symbol.iterator in value ? Array.from(value, plain) : value;
}

/** Every spec's fields by path, fully decoded, in the shape of the suite's baselines. */
export function layerFields(layer) {
  const specs = {};
  const fieldsOf = (spec) =>
    objectOf(
      spec.fieldNames().map((name) => [name, spec.get(name)]),
      plain,
    );
  const namesIn = (group) => (group.size > 0 ? [...group.keys()] : undefined);
  const visit = (prim) => {
    specs[prim.path] = {
      ...fieldsOf(prim),
      primChildren: namesIn(prim.children),
      propertyChildren: namesIn(prim.properties),
      variantSetChildren: namesIn(prim.variantSets),
    };
    for (const [name, property] of prim.properties) specs[`${prim.path}.${name}`] = fieldsOf(property);
    for (const [set, variants] of prim.variantSets)
      specs[`${prim.path}{${set}=}`] = { variantChildren: namesIn(variants) };
    for (const group of [prim.children, ...prim.variantSets.values()]) group.forEach(visit);
  };
  visit(layer.pseudoRoot);
  return specs;
}
