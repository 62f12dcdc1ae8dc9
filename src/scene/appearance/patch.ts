import type { Prim, TimeCode } from "../../usd/index.ts";
import { DEFAULT_SURFACE } from "../shading/inputs/defaults.ts";
import type { Surface, SurfaceInput, SurfaceInputName } from "../shading/inputs/types.ts";
import { readSurface } from "../shading/surface.ts";
import type { Vector3 } from "../space/box.ts";
import { texelAt } from "./texel.ts";
import type { Thumbnails } from "./thumbnails.ts";

/** In linear light. */
export type Rgb = Vector3;

export type Finish = "glowing" | "transparent" | "shiny" | "metallic";

/** An area of a surface with one colour and finish. */
export interface Patch {
  /** Only its ratio to the others of its prim means anything. */
  readonly weight: number;
  /** Undefined where none is authored, or it can't be read. */
  readonly colour: Rgb | undefined;
  readonly finishes: readonly Finish[];
}

/** The primvars at one point of a surface. */
export type SurfacePoint = (primvar: string) => readonly number[] | undefined;

/** The shading models' fallback greys. Authored colours have single precision, so none equals these. */
const FALLBACK_GREYS = [0.18, 0.8];

const rgbOf = ([r = 0, g = r, b = g]: readonly number[]): Rgb => [r, g, b];

/** Undefined where the input is a map or a primvar, which is read only for colour and cut-outs. */
const plain = ({ value, texture, primvar }: SurfaceInput) => (texture || primvar ? undefined : value);

function finishesOf(surface: Surface, opacity: number): Finish[] {
  const amount = (name: keyof Surface) => Math.max(...(plain(surface[name]) ?? [Number.NaN]));
  const reflects = amount("useSpecularWorkflow")
    ? amount("specularColor") > 0
    : amount("specularIntensity") > 0;
  const isCoated = amount("clearcoat") >= 0.5 && amount("clearcoatRoughness") <= 0.25;
  // glTF's defaults are fully metallic and fully rough, which looks like matt paint.
  const isMatt = amount("roughness") >= 0.95;
  const finishes: [Finish, boolean][] = [
    ["glowing", amount("emissiveColor") >= 0.5],
    ["transparent", amount("transmission") >= 0.5 || (opacity <= 0.75 && amount("opacityThreshold") === 0)],
    ["shiny", (amount("roughness") <= 0.25 && reflects) || isCoated],
    ["metallic", amount("metallic") >= 0.7 && !isMatt && amount("useSpecularWorkflow") === 0],
  ];
  return finishes.flatMap(([finish, applies]) => (applies ? finish : []));
}

/** A surface's colour and finish at one point. Undefined where opacity cuts it away. */
export async function patchAt(
  surface: Surface,
  point: SurfacePoint,
  thumbnails: Thumbnails,
): Promise<Omit<Patch, "weight"> | undefined> {
  async function read({ value, texture, primvar }: SurfaceInput) {
    if (!texture) return primvar === undefined ? value : point(primvar);
    const uv = point(texture.uvPrimvar);
    const texel = uv && (await texelAt(texture, uv, thumbnails));
    const tint = primvar === undefined ? undefined : point(primvar);
    return tint ? texel?.map((part, i) => part * (tint[i] ?? 1)) : texel;
  }
  const [opacity = 1] = (await read(surface.opacity)) ?? [];
  const [threshold = 0] = surface.opacityThreshold.value;
  const isPresence = surface.opacityIsPresence.value[0] === 1;
  if (opacity < threshold || (isPresence && opacity < 0.05)) return undefined;

  const finishes = finishesOf(surface, opacity);
  const glow = finishes.includes("glowing") ? surface.emissiveColor.value : undefined;
  if (glow) return { finishes, colour: rgbOf(glow.map((part) => part / Math.max(...glow))) };

  const isGlass = (plain(surface.transmission)?.[0] ?? 0) >= 0.5;
  const values = await read(isGlass ? surface.transmissionColor : surface.diffuseColor);
  if (!values?.every(Number.isFinite)) return { finishes, colour: undefined };
  const isFallback = FALLBACK_GREYS.some((grey) => values.every((part) => part === grey));
  const isClear = finishes.includes("transparent") && (opacity < 0.05 || Math.min(...values) > 0.75);
  // A glow from a map may outshine the colour under it, as on a screen.
  const isOutshone = surface.emissiveColor.texture !== undefined && Math.max(...values) < 0.03;
  return { finishes, colour: isFallback || isClear || isOutshone ? undefined : rgbOf(values) };
}

const DESCRIBED: readonly SurfaceInputName[] = [
  "diffuseColor",
  "emissiveColor",
  "transmissionColor",
  "roughness",
  "metallic",
  "clearcoat",
];

/** A material's surface, without its plain values if part of the network can't be read: they may then be fallbacks. */
export function describableSurface(material: Prim, time: TimeCode): Surface {
  let isApproximate = false;
  const surface = {
    ...readSurface(material, time, () => {
      isApproximate = true;
    }),
  };
  for (const name of isApproximate ? DESCRIBED : []) {
    if (!surface[name].texture && surface[name].primvar === undefined) surface[name] = DEFAULT_SURFACE[name];
  }
  return surface;
}
