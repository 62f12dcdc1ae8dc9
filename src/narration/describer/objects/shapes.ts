import { isFacelessMesh, worldTransformsAt } from "../../../scene/index.ts";
import { dataKey } from "../../../scene/traversal/inherited.ts";
import { asNumber, asNumbers, asString, type Prim, type TimeCode } from "../../../usd/index.ts";
import { type Form, type FormedMesh, formOfMesh } from "./mesh-form.ts";
import { onlyGeometryOf } from "./roles.ts";

export type Shape =
  Form | "cube" | "roundedBox" | "ellipsoid" | "disc" | "capsule" | "curves" | "points" | "volume";

/** Types that need no measuring. */
const FIXED = new Map<string, Shape>([
  ["Plane", "sheet"],
  ["Capsule", "capsule"],
  ["Capsule_1", "capsule"],
  ["Cone", "cone"],
  ["BasisCurves", "curves"],
  ["NurbsCurves", "curves"],
  ["HermiteCurves", "curves"],
  ["Points", "points"],
  ["ParticleField3DGaussianSplat", "points"],
  ["Volume", "volume"],
]);

function formOf(prim: Prim, time: TimeCode): FormedMesh | undefined {
  const number = (name: string) => asNumber(prim.get(name, time)) ?? 0;
  const numbers = (name: string) => asNumbers(prim.get(name, time)) ?? [];
  function cylinder(radius: number): FormedMesh {
    const axis = "XYZ".indexOf(asString(prim.get("axis")) ?? "Z");
    return {
      form: "cylinder",
      axis,
      size: [0, 1, 2].map((i) => (i === axis ? number("height") : 2 * radius)),
    };
  }
  switch (prim.typeName) {
    case "Cube":
      return { form: "box", size: [1, 1, 1], axis: 0 };
    case "Sphere":
      return { form: "sphere", size: [1, 1, 1], axis: 0 };
    case "Cylinder":
      return cylinder(number("radius"));
    case "Cylinder_1":
      return number("radiusTop") === number("radiusBottom") ? cylinder(number("radiusTop")) : undefined;
    case "Mesh":
      // A rig may bend it out of the shape that its points have.
      if (prim.attribute("primvars:skel:jointIndices")?.hasAuthoredValue) return undefined;
      if (prim.attribute("skel:blendShapes")?.hasAuthoredValue) return undefined;
      return formOfMesh(numbers("points"), numbers("faceVertexCounts"), numbers("faceVertexIndices"));
    default:
      return undefined;
  }
}

const isSmoothed = (mesh: Prim) =>
  ["catmullClark", "loop"].includes(asString(mesh.get("subdivisionScheme")) ?? "") &&
  !asNumbers(mesh.get("creaseIndices"))?.length;

function proportioned(prim: Prim, { form, axis }: FormedMesh, sides: readonly number[]): Shape {
  const isEven = Math.min(...sides) > 0.93 * Math.max(...sides);
  if (form === "box") return isSmoothed(prim) ? "roundedBox" : isEven ? "cube" : "box";
  if (form === "sphere") return isEven ? "sphere" : "ellipsoid";
  const across = Math.min(...sides.filter((_, i) => i !== axis));
  return form === "cylinder" && (sides[axis] ?? 0) < 0.15 * across ? "disc" : form;
}

/** The plain shape that each prim has at one time, as it is scaled in the world. Its name is no evidence. */
export function shapesAt(time: TimeCode): (prim: Prim) => Shape | undefined {
  const transformOf = worldTransformsAt(time);
  const forms = new Map<string, FormedMesh | undefined>();
  function meshForm(mesh: Prim): FormedMesh | undefined {
    const key = dataKey(mesh);
    if (!forms.has(key)) forms.set(key, formOf(mesh, time));
    return forms.get(key);
  }
  return (top) => {
    const prim = onlyGeometryOf(top);
    if (!prim) return undefined;
    if (isFacelessMesh(prim, time)) return "points";
    const formed = prim.typeName === "Mesh" ? meshForm(prim) : formOf(prim, time);
    if (!formed) return FIXED.get(prim.typeName);
    const matrix = transformOf(prim);
    const scale = (i: number) =>
      Math.hypot(matrix[i * 4] ?? 0, matrix[i * 4 + 1] ?? 0, matrix[i * 4 + 2] ?? 0);
    const sides = formed.size.map((side, i) => side * scale(i));
    return proportioned(prim, formed, sides);
  };
}
