import { diceOf } from "./dice.ts";

// Few names, so that arcs often meet each other.
const ROOTS = ["A", "B", "C", "D"];
const CHILDREN = ["X", "Y", "Z"];
const SETS = ["v", "w"];
const VARIANTS = ["a", "b"];
const EDITS = ["", "", "prepend ", "prepend ", "append ", "add ", "delete "];

/** Up to five layers that mix every arc, with labels and timed captions that say where they were written. */
export function randomArcStage(seed) {
  const dice = diceOf(seed);
  const names = ["root.usda", ...Array.from({ length: 1 + dice.below(4) }, (_, i) => `layer${i}.usda`)];
  // Each stage favours two kinds of arc, because one that is dense with them all grows past any reader.
  const kinds = ["references", "payload", "inherits", "specializes", "variants", "instanceable", "relocates"];
  const favoured = [dice.pick(kinds), dice.pick(kinds)];
  const shareOf = (kind) => (favoured.includes(kind) ? 0.2 : dice.pick([0.02, 0.05, 0.1]));
  const shares = Object.fromEntries(kinds.map((kind) => [kind, shareOf(kind)]));
  const files = names.map((name, i) => [
    name,
    new LayerWriter(dice, shares, name, names.slice(i + 1)).write(),
  ]);
  return {
    files: Object.fromEntries(files),
    times: [-3, 4.5, 17],
    switches: [dice.below(99), dice.below(99)],
  };
}

class LayerWriter {
  private written = 0;

  constructor(
    private dice,
    private shares,
    private name,
    private laterLayers,
  ) {}

  write() {
    const { dice } = this;
    const sublayers = () =>
      dice.some(this.laterLayers, 2).map((layer) => `${this.asset(layer)}${this.offset()}`);
    const metadata = [
      ...this.maybe(0.85, () => `defaultPrim = "${ROOTS.at(-1)}"`),
      ...this.maybe(
        0.2,
        () => `${dice.pick(["timeCodesPerSecond", "framesPerSecond"])} = ${dice.pick([12, 48])}`,
      ),
      ...this.maybe(0.3, () => `expressionVariables = { string CHOICE = "${dice.pick(VARIANTS)}" }`),
      ...this.maybe(this.laterLayers.length && 0.35, () => `subLayers = [${sublayers()}]`),
      ...this.maybe(this.shares.relocates * 4, () => `relocates = { ${this.relocates()} }`),
    ];
    const prims = dice.some(ROOTS, 4).flatMap((name) => this.prim(`/${name}`, 0));
    return ["#usda 1.0", "(", ...metadata, ")", ...prims, ""].join("\n");
  }

  private maybe(share, write) {
    return this.dice.chance(share) ? [write()].flat() : [];
  }

  private path(depth = this.dice.pick([0, 0, 0, 1, 1, 2]), root = this.dice.pick(ROOTS)) {
    return ["", root, ...Array.from({ length: depth }, () => this.dice.pick(CHILDREN))].join("/");
  }

  /** Often a path in the same model as `from`. */
  private near(from) {
    return this.dice.chance(0.35) ? this.path(1 + this.dice.below(2), from.split("/")[1]) : this.path();
  }

  /** A prim that sorts later. Cycles through classes can make a stage endless, and usd-core never finishes those. */
  private arcTarget(from) {
    const paths = Array.from({ length: 6 }, () => this.near(from));
    return `<${paths.find((path) => path > from && !path.startsWith(from)) ?? "/Nowhere"}>`;
  }

  private asset(layer) {
    return this.dice.chance(0.06) ? `@\`if(defined("CHOICE"), "${layer}")\`@` : `@${layer}@`;
  }

  private offset() {
    return this.maybe(
      0.25,
      () => ` (offset = ${this.dice.pick([-4, 0, 6])}; scale = ${this.dice.pick([0.5, 1, 2])})`,
    );
  }

  private relocates() {
    const sources = new Set(this.dice.some([1, 1, 2], 2).map((depth) => this.path(depth)));
    return [...sources].map((source) => {
      const renamed = source.replace(/\w+$/, "Moved");
      return `<${source}>: <${this.dice.pick([renamed, renamed, this.near(source), ""])}>`;
    });
  }

  private reference(from) {
    const { dice, laterLayers } = this;
    if (dice.chance(0.02)) return `<${this.near(from)}>`;
    if (laterLayers.length === 0 || dice.chance(0.25)) return `${this.arcTarget(from)}${this.offset()}`;
    const root = dice.pick(ROOTS.filter((name) => name >= from[1]));
    const prim = this.maybe(0.75, () => `<${this.path(undefined, root)}>`);
    return `${this.asset(dice.pick(laterLayers))}${prim}${this.offset()}`;
  }

  private list(field, item) {
    // Offsets that change nothing would make two items the same.
    const items = new Set(
      this.dice.some([0, 1], 2).map(() => item().replace(" (offset = 0; scale = 1)", "")),
    );
    return `${this.dice.pick(EDITS)}${field} = [${[...items].join(", ")}]`;
  }

  private prim(path, nesting) {
    const specifier = this.dice.pick(["def", "def", "def Xform", "def Cube", "over", "class"]);
    return this.body(`${specifier} "${path.split("/").at(-1)}"`, path, nesting);
  }

  private body(heading, path, nesting) {
    const { dice, shares } = this;
    const sets = nesting < 3 ? this.maybe(shares.variants, () => dice.some(SETS, 2)) : [];
    const selection = (set) =>
      `string ${set} = "${dice.pick([...VARIANTS, ...VARIANTS, "", `\`\${CHOICE}\``])}"`;
    const metadata = [
      ...["references", "payload"].flatMap((arc) =>
        this.maybe(shares[arc], () => this.list(arc, () => this.reference(path))),
      ),
      ...["inherits", "specializes"].flatMap((arc) =>
        this.maybe(shares[arc], () => this.list(arc, () => this.arcTarget(path))),
      ),
      ...this.maybe(
        sets.length,
        () => `${dice.pick(["", "prepend ", "append "])}variantSets = ${JSON.stringify(sets)}`,
      ),
      ...this.maybe(
        sets.length ? 0.7 : shares.variants,
        () => `variants = { ${dice.some(SETS, 2).map(selection).join("; ")} }`,
      ),
      ...this.maybe(shares.instanceable, () => `instanceable = ${dice.chance(0.9)}`),
      ...this.maybe(0.02, () => `active = ${dice.chance(0.5)}`),
      ...this.maybe(0.08, () =>
        this.list("apiSchemas", () => `"AccessibilityAPI:${dice.pick(["default", "size"])}"`),
      ),
      ...this.maybe(0.08, () => `customData = { string ${dice.pick(SETS)} = ${this.words()} }`),
    ];
    const hasChildren = path.split("/").length < 4 && nesting < 4;
    const children = this.maybe(hasChildren && 0.75 - nesting * 0.12, () => dice.some(CHILDREN, 3));
    const variants = (set) => [
      `variantSet "${set}" = {`,
      ...dice.some(VARIANTS, 2).flatMap((variant) => this.body(`"${variant}"`, path, nesting + 2)),
      "}",
    ];
    const inside = [
      ...this.properties(path),
      ...this.maybe(0.06, () => `reorder nameChildren = ${JSON.stringify(dice.some(CHILDREN, 3))}`),
      ...children.flatMap((name) => this.prim(`${path}/${name}`, nesting + 1)),
      ...sets.flatMap(variants),
    ];
    const indent = (lines) => lines.map((line) => `    ${line}`);
    return [
      ...(metadata.length ? [`${heading} (`, ...indent(metadata), ") {"] : [`${heading} {`]),
      ...indent(inside),
      "}",
    ];
  }

  private words() {
    return `"${this.name} ${this.written++}"`;
  }

  private properties(path) {
    const { dice } = this;
    const orBlock = (value) => (dice.chance(0.1) ? "None" : value);
    const samples = (value) =>
      `{ ${dice
        .some([0, 4, 9, 20], 3)
        .map((time) => `${time}: ${orBlock(value())}`)
        .join(", ")} }`;
    return [
      ...this.maybe(0.5, () => `string accessibility:default:label = ${orBlock(this.words())}`),
      ...this.maybe(0.06, () => `string semantics:captions:action = ${this.words()}`),
      ...this.maybe(
        0.2,
        () => `string semantics:captions:action.timeSamples = ${samples(() => this.words())}`,
      ),
      ...this.maybe(0.1, () => `double size.timeSamples = ${samples(() => dice.below(9))}`),
      ...this.maybe(0.05, () => `timecode cue = ${dice.below(9)}`),
      ...this.maybe(0.12, () => this.list("rel friend", () => `<${this.near(path)}>`)),
      ...this.maybe(0.05, () => this.list("double size.connect", () => `<${this.near(path)}.size>`)),
    ];
  }
}
