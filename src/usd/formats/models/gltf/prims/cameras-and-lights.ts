import type { PrimSpec } from "../../../../sdf/spec.ts";
import { applySchema, setAttribute } from "../../prims.ts";
import type { Json } from "../source/json.ts";

/** In millimetres. glTF gives only an angle, so the film is a full frame's. */
const FILM_HEIGHT = 24;
const USUAL_ASPECT = 3 / 2;
/** In metres, for a camera that sees to infinity. */
const FAR = 1e6;
/** An orthographic camera's apertures are in tenths of a unit, and glTF gives half of each. */
const APERTURE_PER_MAGNIFICATION = 20;
/** In metres. glTF's lights are points, which not every renderer has. */
const LIGHT_RADIUS = 0.01;

const setFloat = (prim: PrimSpec, name: string, value: number) =>
  setAttribute(prim, name, "float", Math.fround(value));

export function writeCamera(prim: PrimSpec, camera: Json): void {
  const isOrthographic = camera.text("type") === "orthographic";
  const lens = camera.child(isOrthographic ? "orthographic" : "perspective");
  const range = [lens.number("znear"), lens.number("zfar", FAR)];
  setAttribute(prim, "clippingRange", "float2", range.map(Math.fround));
  if (isOrthographic) {
    setAttribute(prim, "projection", "token", "orthographic");
    setFloat(prim, "horizontalAperture", Math.abs(lens.number("xmag")) * APERTURE_PER_MAGNIFICATION);
    setFloat(prim, "verticalAperture", Math.abs(lens.number("ymag")) * APERTURE_PER_MAGNIFICATION);
    return;
  }
  setFloat(prim, "focalLength", FILM_HEIGHT / 2 / Math.tan(lens.number("yfov") / 2));
  setFloat(prim, "horizontalAperture", FILM_HEIGHT * (lens.number("aspectRatio", 0) || USUAL_ASPECT));
  setFloat(prim, "verticalAperture", FILM_HEIGHT);
}

export const lightTypeOf = (light: Json) =>
  light.text("type") === "directional" ? "DistantLight" : "SphereLight";

/** Normalised, a distant light's intensity is in lux, and a sphere's is four times its candelas. */
export function writeLight(prim: PrimSpec, light: Json): void {
  const isDistant = lightTypeOf(light) === "DistantLight";
  setAttribute(prim, "inputs:color", "color3f", light.numbers("color", [1, 1, 1]).map(Math.fround));
  setAttribute(prim, "inputs:normalize", "bool", true);
  setFloat(prim, "inputs:intensity", light.number("intensity", 1) * (isDistant ? 1 : 4));
  if (isDistant) return;
  setFloat(prim, "inputs:radius", LIGHT_RADIUS);
  setAttribute(prim, "treatAsPoint", "bool", true);
  if (light.text("type") !== "spot") return;
  const spot = light.child("spot");
  const [inner, outer] = [spot.number("innerConeAngle", 0), spot.number("outerConeAngle", Math.PI / 4)];
  applySchema(prim, "ShapingAPI");
  setFloat(prim, "inputs:shaping:cone:angle", (outer * 180) / Math.PI);
  setFloat(prim, "inputs:shaping:cone:softness", outer > 0 ? 1 - inner / outer : 0);
}
