// Generated text layers. Each is the same on every run.

const GROUP_SIZE = 100;
const NOUNS = ["crate", "kettle", "lantern", "barrel", "stool", "basket", "anvil"];

const times = (count: number, line: (i: number) => string) =>
  Array.from({ length: count }, (_, i) => line(i));
const labelOf = (i: number) => `${NOUNS[i % NOUNS.length]} ${i}`;

/** On a square grid, two units apart. */
function positionOf(i: number, count: number): string {
  const side = Math.ceil(Math.sqrt(count));
  return `(${2 * (i % side)}, 0, ${2 * Math.floor(i / side)})`;
}

const placed = (i: number, count: number) => `  double3 xformOp:translate = ${positionOf(i, count)}
  uniform token[] xformOpOrder = ["xformOp:translate"]`;

const world = (body: readonly string[], endTimeCode = 0) => `#usda 1.0
(
  defaultPrim = "World"
  metersPerUnit = 1
  upAxis = "Y"
${endTimeCode > 0 ? `  startTimeCode = 0\n  endTimeCode = ${endTimeCode}\n  timeCodesPerSecond = 24\n` : ""})
def Xform "World" {
${body.join("\n")}
}
`;

function inGroups(prims: readonly string[]): string[] {
  return times(Math.ceil(prims.length / GROUP_SIZE), (group) => {
    const members = prims.slice(group * GROUP_SIZE, (group + 1) * GROUP_SIZE);
    return `def Xform "Group_${group}" {\n${members.join("\n")}\n}`;
  });
}

const labelledCube = (i: number, count: number, more = "") => `def Cube "Item_${i}" (
  prepend apiSchemas = ["AccessibilityAPI:default"]
) {
  string accessibility:default:label = "The ${labelOf(i)}"
  string accessibility:default:description = "A wooden ${labelOf(i)}, standing on the floor."
  double size = 1
${placed(i, count)}${more}
}`;

/** `/World/Group_g/Item_i`: cubes with a label, a description and a place, a hundred to a group. */
export const labelledPrims = (count: number) => world(inGroups(times(count, (i) => labelledCube(i, count))));

/** The same cubes, each with one caption. A cue starts every second, and lasts for one. */
export function captionedPrims(count: number): string {
  const caption = (i: number) =>
    `\n  string semantics:captions:default.timeSamples = { ${24 * i}: "The ${labelOf(i)} shakes.", ${24 * (i + 1)}: "" }`;
  return world(inGroups(times(count, (i) => labelledCube(i, count, caption(i)))), 24 * count);
}

/** Those cubes again, each with a hundred cues in its caption. A cue starts every second. */
export function manyCues(count: number): string {
  const cubes = count / GROUP_SIZE;
  const sample = (i: number) => `${24 * i}: "The ${labelOf(i)} shakes."`;
  const caption = (cube: number) =>
    `\n  string semantics:captions:default.timeSamples = { ${times(GROUP_SIZE, (i) => sample(i * cubes + cube)).join(", ")} }`;
  return world(inGroups(times(cubes, (i) => labelledCube(i, cubes, caption(i)))), 24 * count);
}

/** `/World/Scatter`: a point instancer with a cube and a sphere as its prototypes. */
export const pointInstances = (count: number) =>
  world([
    `def PointInstancer "Scatter" {
  rel prototypes = [</World/Scatter/Box>, </World/Scatter/Ball>]
  int[] protoIndices = [${times(count, (i) => String(i % 2)).join(", ")}]
  point3f[] positions = [${times(count, (i) => positionOf(i, count)).join(", ")}]
  def Cube "Box" { double size = 1; }
  def Sphere "Ball" { double radius = 0.5; }
}`,
  ]);

/** `/World/Group_g/Item_i`: instanceable references to one prototype, which holds a cube. */
export function nativeInstances(count: number): string {
  const instance = (i: number) => `def Xform "Item_${i}" (
  instanceable = true
  references = </Crate>
) {
${placed(i, count)}
}`;
  return `${world(inGroups(times(count, instance)))}class Xform "Crate" {
  def Cube "Box" { double size = 1; }
}
`;
}
