import { type Face, facesOf } from "./meshes.ts";
import { inAxes, type Style } from "./style.ts";
import { COLOURS, type Colour, type Solid, type Thing, type Vector } from "./world.ts";

export const tuple = (values: readonly number[]) =>
  `(${values.map((value) => Number(value.toFixed(6))).join(", ")})`;
export const prim = (head: string, ...lines: string[]) => `${head}\n{\n${lines.join("\n")}\n}`;

export const materialOf = (colour: Colour) => `Material_${Object.keys(COLOURS).indexOf(colour)}`;
export const coloursOf = ({ colour, accent }: Thing) => (accent ? [colour, accent] : [colour]);

/** Writes geometry and materials as text. `home` is the prim that holds the materials. */
export function primWriter(style: Style) {
  const { contentUp } = style;
  const point = (at: Vector) => tuple(inAxes(at, contentUp, style.contentUnit));
  const schemas = style.hasMaterials ? ' (prepend apiSchemas = ["MaterialBindingAPI"])' : "";
  const look = (colour: Colour, home: string) =>
    style.hasMaterials
      ? `rel material:binding = <${home}/Looks/${materialOf(colour)}>`
      : `color3f[] primvars:displayColor = [${tuple(COLOURS[colour])}]`;

  function mesh(name: string, faces: readonly Face[], colour: Colour, home: string): string {
    const corners = faces.flat().map(point);
    const points = [...new Set(corners)];
    return prim(
      `def Mesh "${name}"${schemas}`,
      `point3f[] points = [${points.join(", ")}]`,
      `int[] faceVertexCounts = [${faces.map(({ length }) => length).join(", ")}]`,
      `int[] faceVertexIndices = [${corners.map((corner) => points.indexOf(corner)).join(", ")}]`,
      'uniform token subdivisionScheme = "none"',
      look(colour, home),
    );
  }

  function builtIn({ shape, size, offset }: Solid, colour: Colour, home: string): string {
    const [type, ...lines] = {
      box: ["Cube", "double size = 1"],
      sphere: ["Sphere", "double radius = 0.5"],
      cylinder: [
        "Cylinder",
        "double radius = 0.5",
        "double height = 1",
        `uniform token axis = "${contentUp}"`,
      ],
    }[shape];
    return prim(
      `def ${type} "${type}"${schemas}`,
      ...lines,
      `double3 xformOp:translate = ${point(offset)}`,
      `float3 xformOp:scale = ${tuple(inAxes(size, contentUp, style.contentUnit).map(Math.abs))}`,
      'uniform token[] xformOpOrder = ["xformOp:translate", "xformOp:scale"]',
      look(colour, home),
    );
  }

  function looks(home: string, colours: readonly Colour[]): string {
    const material = (colour: Colour) =>
      prim(
        `def Material "${materialOf(colour)}"`,
        `token outputs:surface.connect = <${home}/Looks/${materialOf(colour)}/Shader.outputs:surface>`,
        prim(
          'def Shader "Shader"',
          'uniform token info:id = "UsdPreviewSurface"',
          `color3f inputs:diffuseColor = ${tuple(COLOURS[colour])}`,
          "token outputs:surface",
        ),
      );
    return style.hasMaterials ? prim('def Scope "Looks"', ...[...new Set(colours)].map(material)) : "";
  }

  function geometry({ solids, colour, accent }: Thing, name: string, home: string): string {
    const [solid, second] = solids;
    if (style.hasBuiltIns && solid && !second && !accent) return builtIn(solid, colour, home);
    const faces = solids.flatMap(facesOf);
    if (!accent) return mesh(style.names === "plain" ? name : "Mesh", faces, colour, home);
    const part = (own: Face[], each: Colour, i: number) =>
      mesh(`${name}_${materialOf(each)}_${i}`, own, each, home);
    return `${part(faces.slice(1), colour, 0)}\n${part(faces.slice(0, 1), accent, 1)}`;
  }

  return { point, geometry, looks };
}
