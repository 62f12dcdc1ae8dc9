import { vec3 } from "gl-matrix";
import { type Attribute, asString, type Prim } from "../../../usd/index.ts";

/** The colour space of an attribute's value: its own, else that of the nearest prim with one. */
export function colorSpaceOf(holder: Attribute | undefined): string | undefined {
  let space = asString(holder?.metadata("colorSpace"));
  for (let prim: Prim | undefined = holder?.prim; prim && !space; prim = prim.parent) {
    space = asString(prim.get("colorSpace:name"));
  }
  return space || undefined;
}

/** MaterialX's and OpenUSD's names start with their curve. Those near sRGB's are taken as sRGB's. */
export function isGammaEncoded(space: string): boolean {
  return /^(srgb|g\d\d|gamma\d|rec709_display|adobergb)/i.test(space);
}

/** To Rec. 709 primaries, column after column. */
const PRIMARIES: readonly (readonly [space: RegExp, matrix: number[]])[] = [
  [/ap1|acescg/i, [1.70505, -0.13026, -0.024, -0.62179, 1.1408, -0.12897, -0.08326, -0.01055, 1.15297]],
  [/p3/i, [1.22494, -0.04206, -0.01964, -0.22494, 1.04206, -0.07864, 0, 0, 1.09827]],
];

/** A colour in linear Rec. 709, which is what we draw in. Alpha is kept. */
export function toLinear(color: readonly number[], space: string | undefined): readonly number[] {
  if (space === undefined || color.length < 3) return color;
  const gamma = Number(/^g(?:amma)?(\d\d)/.exec(space)?.[1]) / 10;
  const decode = (c: number) => {
    if (gamma) return Math.max(c, 0) ** gamma;
    return c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4;
  };
  const rgb = color.slice(0, 3).map(isGammaEncoded(space) ? decode : Number);
  const matrix = PRIMARIES.find(([name]) => name.test(space))?.[1];
  if (matrix) vec3.transformMat3(rgb, rgb, matrix);
  return [...rgb.map((c) => Math.max(c, 0)), ...color.slice(3)];
}
