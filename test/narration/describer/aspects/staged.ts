import { createMotionDescriber } from "../../../../src/narration/describer/aspects/motion/index.ts";
import { createSpatialDescriber } from "../../../../src/narration/describer/aspects/spatial/index.ts";
import { phrasesFor } from "../../../../src/narration/describer/catalogues/phrases.ts";
import { objectIndexOf } from "../../../../src/narration/describer/objects/object-index.ts";
import { narrated } from "../../narrated.ts";

/** Places and motions in a scene that is in metres and lasts 4 seconds, at 10 time codes a second. */
export async function staged(prims, { lang = "en", upAxis = "Y", extra = "" } = {}) {
  const metadata = `metersPerUnit = 1\nupAxis = "${upAxis}"\nstartTimeCode = 0\nendTimeCode = 40\ntimeCodesPerSecond = 10`;
  const { stage, narration } = await narrated(`(\n${metadata}\n${extra}\n)\n${prims.join("\n")}`, { lang });
  const [objectIndex, phrases] = [objectIndexOf(stage, narration), phrasesFor(lang)];
  const context = { stage, objectIndex, phrases, units: "metric", timeline: narration.timeline };
  const [spatial, motion] = [createSpatialDescriber(context), createMotionDescriber(context)];
  return {
    stage,
    context,
    objectIndex,
    spatial,
    motion,
    where: (path, time = 0) => spatial.sentences(stage.primAt(path), time).join(" "),
    does: (path) => motion.sentences(stage.primAt(path)).join(" "),
  };
}

const OP_TYPES = { translate: "double3", scale: "float3" };

/** An op's value is a list, a number, or samples as text: "{ 0: 1, 9: 2 }". */
export function prim(type, name, ops = {}, body = "") {
  const lines = Object.entries(ops).map(([op, value]) => {
    const ending =
      typeof value === "string"
        ? `.timeSamples = ${value}`
        : ` = ${Array.isArray(value) ? `(${value})` : value}`;
    return `${OP_TYPES[op] ?? "float"} xformOp:${op}${ending}`;
  });
  const order = JSON.stringify(Object.keys(ops).map((op) => `xformOp:${op}`));
  return `def ${type} "${name}" {\n${lines.join("\n")}\nuniform token[] xformOpOrder = ${order}\n${body}\n}`;
}

export const block = (name, translate, scale) => prim("Cube", name, { translate, scale }, "double size = 1");
export const ball = (name, translate, radius = 0.1) =>
  prim("Sphere", name, { translate }, `double radius = ${radius}`);
export const group = (name, parts, ops = {}) => prim("Xform", name, ops, parts.join("\n"));

export const crowd = (name, count, positions) =>
  `def PointInstancer "${name}" {
    rel prototypes = </${name}/Marble>
    int[] protoIndices = [${Array(count).fill(0)}]
    point3f[] positions${positions}
    ${ball("Marble", [0, 0, 0])}
  }`;

/** One mesh of four-sided faces, each given by its corners, anticlockwise from its front. */
export const sheet = (name, faces, body = "") =>
  `def Mesh "${name}" {
    point3f[] points = [${faces.flat().map((corner) => `(${corner})`)}]
    int[] faceVertexCounts = [${faces.map(() => 4)}]
    int[] faceVertexIndices = [${faces.flat().map((_, i) => i)}]
    ${body}
  }`;

/** The faces of a room about the origin, turned inwards. */
export function roomFaces(width, height, depth) {
  const [x, y, z] = [width / 2, height, depth / 2];
  const wall = ([ax, az], [bx, bz]) => [
    [ax, 0, az],
    [bx, 0, bz],
    [bx, y, bz],
    [ax, y, az],
  ];
  const level = (at) => [
    [-x, at, z],
    [x, at, z],
    [x, at, -z],
    [-x, at, -z],
  ];
  return {
    floor: level(0),
    ceiling: level(y).reverse(),
    back: wall([-x, -z], [x, -z]),
    right: wall([x, -z], [x, z]),
    front: wall([x, z], [-x, z]),
    left: wall([-x, z], [-x, -z]),
  };
}
