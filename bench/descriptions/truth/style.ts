import type { Random } from "./random.ts";
import type { Thing, Vector } from "./world.ts";

/** The habits of an exporter, none of which changes what the scene shows. */
export function chooseStyle(random: Random) {
  return {
    up: random.pick(["Y", "Z"] as const),
    /** Where the content's axes and units differ from the stage's, a wrapper converts them. */
    contentUp: random.pick(["Y", "Z"] as const),
    unit: random.pick([1, 0.01]),
    contentUnit: random.pick([1, 0.01]),
    wrappers: random.pick([
      ["World"],
      ["Root", "Geom"],
      ["Sketchfab_model", "a3f09c1be2d44b7f9c01_fbx", "RootNode"],
    ]),
    names: random.pick(["plain", "prefixed", "ids"] as const),
    hasMaterials: random.chance(0.6),
    instancing: random.pick(["none", "none", "native", "points"] as const),
    isBaked: random.chance(0.5),
    rate: random.pick([24, 30]),
    start: random.pick([0, 1, 101]),
    /** Whether a plain shape is a `Cube`, `Sphere` or `Cylinder`, rather than a mesh. */
    hasBuiltIns: random.chance(0.25),
  };
}
export type Style = ReturnType<typeof chooseStyle>;

/** A point in the axes and units of a file. */
export const inAxes = ([x, y, z]: Vector, up: "Y" | "Z", unit = 1): Vector =>
  up === "Y" ? [x / unit, y / unit, z / unit] : [x / unit, -z / unit, y / unit];

export function nameOf({ noun }: Thing, index: number, number: number, { names }: Style): string {
  if (!noun) return names === "plain" ? `Mesh_${index}` : `Object_${index}`;
  const word = noun.replace(/^./, (letter) => letter.toUpperCase());
  if (names === "prefixed") return `SM_${word}_${String(number + 1).padStart(2, "0")}`;
  if (names === "ids") return `${noun}_${(0x9e3779b1 * (index + 7)).toString(16).padStart(10, "a")}d4c07f`;
  return number === 0 ? word : `${word}_${String(number).padStart(3, "0")}`;
}
