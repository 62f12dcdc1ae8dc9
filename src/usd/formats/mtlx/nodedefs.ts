import type { Element } from "./document.ts";

/** What follows the category in a standard nodedef's name. */
type Suffix = (type: string, inputType: (name: string) => string | undefined) => string;

/** `FA` marks the forms that take one float for all components. */
const floatForm =
  (...inputs: readonly string[]): Suffix =>
  (type, inputType) =>
    type !== "float" && inputs.some((name) => inputType(name) === "float") ? `_${type}FA` : `_${type}`;

const COMPARED = new Map(Object.entries({ integer: "I", boolean: "B" }));

const comparison =
  (input: string): Suffix =>
  (type, inputType) =>
    `_${type}${COMPARED.get(inputType(input) ?? "") ?? ""}`;

const byInput =
  (input: string, otherwise: string): Suffix =>
  (_, inputType) =>
    `_${inputType(input) ?? otherwise}`;

const COMBINED = new Map([
  ["color3 float", "CF"],
  ["vector3 float", "VF"],
  ["vector2 vector2", "VV"],
]);

/** The categories whose nodedefs aren't simply named for their output's type. */
const NAMING: readonly (readonly [categories: string, suffix: Suffix])[] = [
  ["add subtract multiply divide modulo power safepower min max", floatForm("in2")],
  ["invert contrast", floatForm("amount", "pivot")],
  ["clamp smoothstep", floatForm("low", "high")],
  ["remap range", floatForm("inlow", "inhigh", "outlow", "outhigh", "gamma")],
  ["noise2d noise3d fractal2d fractal3d", floatForm("amplitude")],
  ["ifgreater ifgreatereq ifequal", comparison("value1")],
  ["switch", comparison("which")],
  ["convert swizzle", (type, inputType) => `_${inputType("in") ?? "float"}_${type}`],
  ["extract separate3", byInput("in", "color3")],
  ["separate2 magnitude", byInput("in", "vector2")],
  ["separate4", byInput("in", "color4")],
  ["dotproduct distance", byInput("in1", "vector2")],
  ["normalmap", byInput("scale", "float")],
  ["displacement", byInput("displacement", "float")],
  [
    "mix",
    (type, inputType) => (type !== "float" && inputType("mix") === type ? `_${type}_${type}` : `_${type}`),
  ],
  [
    "combine2",
    (type, inputType) => `_${type}${COMBINED.get(`${inputType("in1")} ${inputType("in2")}`) ?? ""}`,
  ],
  ["gltf_image", (type) => `_${type}_${type}_1_0`],
  ["gltf_normalmap", (type) => `_${type}_1_0`],
  ["UsdTransform2d surface_unlit surface volume disney_principled ramp ramp_gradient blackbody", () => ""],
];

const SUFFIXES = new Map(
  NAMING.flatMap(([names, suffix]) => names.split(" ").map((name) => [name, suffix] as const)),
);

const OLD_VERSIONS = new Map([["standard_surface 1.0.0", "_100"]]);

/** The nodedef of a node that the document itself defines. */
export function localNodedefOf(node: Element): Element | undefined {
  const named = node.get("nodedef");
  if (named) return node.document.child(named);
  const version = node.get("version");
  const candidates = node.document
    .where("nodedef", (each) => each.get("node"), node.category)
    .filter((nodedef) => {
      if (version && nodedef.get("version") !== version) return false;
      const outputs = portsOf(nodedef, "output");
      const type = outputs.length > 1 ? "multioutput" : (outputs[0] ?? nodedef).type;
      return (
        type === node.type &&
        node.all("input").every((input) => (nodedef.child(input.name) ?? input).type === input.type)
      );
    });
  return candidates.find((nodedef) => nodedef.get("isdefaultversion") === "true") ?? candidates[0];
}

/** A nodedef's inputs or outputs, with those that it inherits first. */
export function portsOf(nodedef: Element, category: "input" | "output"): Element[] {
  const lineage = new Set([nodedef]);
  for (const derived of lineage) lineage.add(nodedef.document.child(derived.get("inherit")) ?? derived);
  return [...lineage].reverse().flatMap((each) => each.all(category));
}

/** The nodedef that a node graph implements. */
export function implementedBy(graph: Element): Element | undefined {
  const [link] = graph.document.where("implementation", (each) => each.get("nodegraph"), graph.name);
  return graph.document.child(graph.get("nodedef") ?? link?.get("nodedef"));
}

/** We carry no standard library, so a standard nodedef's name is worked out from how they are all named. */
export function shaderIdOf(node: Element): string {
  const type = node.type.toLowerCase();
  const plain =
    /^(multioutput|lightshader)$/.test(type) || node.category.endsWith(`_${type}`) ? "" : `_${type}`;
  const suffix = SUFFIXES.get(node.category)?.(type, (name) => node.child(name)?.type) ?? plain;
  const version = OLD_VERSIONS.get(`${node.category} ${node.get("version")}`) ?? "";
  const standard = `ND_${node.category}${suffix}${version}`;
  return node.get("nodedef") ?? localNodedefOf(node)?.name ?? standard;
}
