import { diceOf } from "./dice.ts";

// Times, offsets and slopes are exact in binary. Where they aren't, OpenUSD can round a sample's own time to
// just before it and give the previous value, which we deliberately don't copy. Nor do we copy its faults with
// sampled array edits and with samples under clips of splines, so those are not generated.

function choicesOf(seed) {
  const { below, chance, pick } = diceOf(seed);
  const between = (low, high) => low + below(high - low + 1);
  return {
    between,
    chance,
    pick,
    some: (items, share) => items.filter(() => chance(share)),
    maybe: (share, make) => (chance(share) ? make() : ""),
    several: (low, high, make) => Array.from({ length: between(low, high) }, (_, i) => make(i)),
  };
}

const real = (r) => r.between(-999, 999) / 100;
const tuple = (size) => (r) => `(${r.several(size, size, () => real(r))})`;
const list = (item) => (r) => `[${r.several(1, 2, () => item(r))}]`;
const quaternion = (r) => {
  const parts = r.several(4, 4, () => real(r) || 1);
  return `(${parts.map((part) => part / Math.hypot(...parts))})`;
};

const VALUES = {
  double: real,
  float: real,
  half: real,
  int: (r) => r.between(0, 99),
  bool: (r) => r.between(0, 1),
  string: (r) => `"cue ${r.between(0, 99)}"`,
  token: (r) => `"t${r.between(0, 9)}"`,
  asset: (r) => `@./image${r.between(0, 9)}.png@`,
  timecode: real,
  duration: real,
  float3: tuple(3),
  half2: tuple(2),
  double4: tuple(4),
  matrix2d: (r) => `(${tuple(2)(r)}, ${tuple(2)(r)})`,
  quatd: quaternion,
  quatf: quaternion,
  quath: quaternion,
  "float[]": list(real),
  "int[]": list((r) => r.between(0, 9)),
  "timecode[]": list(real),
  "point3f[]": list(tuple(3)),
  "quatf[]": list(quaternion),
};

const distinctTimes = (r, most) => [...new Set(r.several(1, most, () => r.between(-4, 20)))];
const offset = (r) =>
  r.maybe(0.5, () => `(offset = ${r.between(-8, 8) / 2}; scale = ${r.pick([0.5, 1, 2])})`);

function samples(r, { type, name }) {
  const entries = distinctTimes(r, 4).map((time) => `${time}: ${r.chance(0.12) ? "None" : VALUES[type](r)}`);
  return `${type} ${name}.timeSamples = { ${entries.join(", ")} }`;
}

function spline(r, { type, name }) {
  const knots = distinctTimes(r, 3).map((time) => `${time}: ${real(r)}; post ${r.pick(["linear", "held"])},`);
  return `${type} ${name}.spline = { ${knots.join(" ")} }`;
}

const animation = (r, attribute) => (attribute.hasSplines ? spline : samples)(r, attribute);

function opinion(r, attribute) {
  const { type, name } = attribute;
  const written = () =>
    type === "int[]" && r.chance(0.6) ? `edit [append ${r.between(0, 9)}]` : VALUES[type](r);
  const value = () => (r.chance(0.7) ? written() : r.pick(["None", "AnimationBlock"]));
  return `${type} ${name}${r.maybe(0.15, () => ` = ${value()}`)}\n${r.maybe(0.15, () => animation(r, attribute))}`;
}

function declaration(r, { type, name, hasSplines }) {
  const value = r.maybe(0.3, () => ` = ${r.chance(0.8) ? VALUES[type](r) : "None"}`);
  if (hasSplines) return `${type} ${name}${value}\n${type} ${name}.spline = {}`;
  const blocks = () =>
    `${type} ${name}.timeSamples = { ${distinctTimes(r, 9).map((time) => `${time}: None`)} }`;
  return r.chance(0.05) ? `uniform ${type} ${name}` : `${type} ${name}${value}\n${r.maybe(0.2, blocks)}`;
}

function timeMapping(r) {
  let [stage, clip, hasJumped] = [r.between(-4, 6), r.between(-2, 10), true];
  return r.several(1, 5, (i) => {
    hasJumped = !hasJumped && r.chance(0.3);
    if (i > 0 && !hasJumped) stage += r.pick([2, 4, 8]);
    clip += r.pick([-8, -4, 0, 2, 4, 8]);
    return `(${stage}, ${clip})`;
  });
}

/**
 * A name decides a set's form, since OpenUSD garbles `times` that come from another layer than `active`,
 * and blends across a gap from the wrong sample if the clip before it has samples beyond its turn.
 */
function clipFields(r, name) {
  const listed = () => [
    `asset[] assetPaths = [${r.several(3, 3, () => `@./c.0${r.between(0, 6)}.usda@`)}]`,
    `double2[] active = [${distinctTimes(r, 3).map((time) => `(${time}, ${r.between(0, 2)})`)}]`,
    name === "default" ? `double2[] times = [${timeMapping(r)}]` : "",
  ];
  const template = () => [
    `string templateAssetPath = "./${r.pick(["c.##.usda", "c.#.#.usda"])}"`,
    `double templateStartTime = ${r.between(0, 2)}\ndouble templateEndTime = ${r.between(2, 7)}`,
    `double templateStride = ${name === "gaps" ? 1 : r.pick([0.5, 1, 2])}`,
    r.maybe(name === "gaps" ? 0 : 0.4, () => `double templateActiveOffset = ${r.pick([-0.5, 0, 0.25, 1])}`),
  ];
  const fields = [
    ...(["b", "gaps"].includes(name) ? template() : [listed().join("\n")]),
    'string primPath = "/Clip"',
    r.maybe(0.5, () => "asset manifestAssetPath = @./manifest.usda@"),
    name === "gaps" ? "bool interpolateMissingClipValues = true" : "",
  ];
  return r.some(fields, r.chance(0.8) ? 1 : 0.5).join("\n");
}

function clipMetadata(r, share) {
  const names = ["b", "gaps", "default", "a"];
  const sets = () => r.some(names, 0.5).map((name) => `dictionary ${name} = {\n${clipFields(r, name)}\n}`);
  const order = () => `${r.pick(["", "prepend", "append", "delete"])} clipSets = ["${r.pick(names)}"]`;
  return `${r.maybe(share, () => `clips = {\n${sets().join("\n")}\n}`)}\n${r.maybe(0.1, order)}`;
}

/** A stage whose values come from clips, samples, defaults and blocks in several layers, with times to ask at. */
export function randomClipStage(seed) {
  const r = choicesOf(seed);
  const attributes = r.several(3, 5, (i) => ({ name: `a${i}`, type: r.pick(Object.keys(VALUES)) }));
  attributes.push({ name: "radius", type: "double", hasSplines: r.chance(0.5) });
  const body = (write, share) =>
    r
      .some(attributes, share)
      .map((attribute) => write(r, attribute))
      .join("\n");
  const prim = (name, metadata, inside = "") =>
    `def ${r.maybe(0.1, () => "Sphere")} "${name}" (\n${metadata}\n) {\n${body(opinion, 0.7)}\n${inside}\n}\n`;
  const model = (name, metadata = "") =>
    prim(
      name,
      `${metadata}\n${clipMetadata(r, 0.45)}`,
      r.maybe(0.8, () => prim("Child", clipMetadata(r, 0.15))),
    );
  const clip = (write) => `def "Clip" {\n${body(write, 0.7)}\ndef "Child" {\n${body(write, 0.7)}\n}\n}`;
  const reference = (target) => `references = @./ref.usda@<${target}> ${offset(r)}`;
  const instanceable = () => r.maybe(0.3, () => "instanceable = true");
  const rate = () => r.maybe(0.2, () => `timeCodesPerSecond = ${r.pick([12, 48])}`);

  const layers = {
    "root.usda": [
      `(\nsubLayers = [@./sub.usda@ ${offset(r)}]\n)`,
      model("A", `${reference("/Model")}\n${instanceable()}`),
      model("B", `${reference("/Model")}\n${instanceable()}`),
      prim("C", reference("/Model/Child")),
    ].join("\n"),
    "sub.usda": `(\n${rate()}\n)\n${model("A")}`,
    "ref.usda": `(\n${rate()}\nsubLayers = [@./base.usda@ ${offset(r)}]\n)\n${model("Model")}`,
    "base.usda": model("Model"),
    "manifest.usda": clip(declaration),
  };
  for (const frame of r.some(["00", "01", "02", "03", "04", "05", "06", "1.0", "1.5", "2.0", "3.5"], 0.85)) {
    layers[`c.${frame}.usda`] = clip(animation);
  }
  const files = Object.entries(layers).map(([name, text]) => [name, `#usda 1.0\n${text}\n`]);
  return { files: Object.fromEntries(files), times: r.several(12, 12, () => r.between(-24, 120) / 4) };
}
