import { asNumber, asNumbers, type Prim, type TimeCode } from "../../usd/index.ts";
import type { Camera, Rectangle, RenderFraming } from "./types.ts";

/** Apertures are in tenths of a stage unit. */
const APERTURE_UNIT = 0.1;

/** Undefined for a prim that is not a camera. */
export function readCamera(prim: Prim, time: TimeCode): Camera | undefined {
  if (!prim.isA("Camera")) return undefined;
  const number = (name: string) => asNumber(prim.get(name, time)) ?? 0;
  const [near = 1, far = 1e6] = asNumbers(prim.get("clippingRange", time)) ?? [];
  return {
    projection: prim.get("projection", time) === "orthographic" ? "orthographic" : "perspective",
    focalLength: number("focalLength"),
    aperture: [number("horizontalAperture"), number("verticalAperture")],
    apertureOffset: [number("horizontalApertureOffset"), number("verticalApertureOffset")],
    clippingRange: [near, far],
    clippingPlanes: Array.from(asNumbers(prim.get("clippingPlanes", time)) ?? []),
  };
}

/** Why nothing can be seen through the camera, if that is so. */
export function cameraFault(camera: Camera): string | undefined {
  const [near, far] = camera.clippingRange;
  if (!camera.aperture.every((side) => side > 0)) return "its aperture is not above zero";
  if (camera.projection === "perspective" && !(camera.focalLength > 0))
    return "its focal length is not above zero";
  if (!(near < far)) return "its clipping range is empty";
  const lens = [...camera.aperture, ...camera.apertureOffset, camera.focalLength];
  return lens.every(Number.isFinite) ? undefined : "one of its numbers is not finite";
}

/** The side of the aperture that each policy changes, given whether the aperture is wider than the image. */
const POLICIES = new Map<string, (isWider: boolean) => "width" | "height">([
  ["expandAperture", (isWider) => (isWider ? "height" : "width")],
  ["cropAperture", (isWider) => (isWider ? "width" : "height")],
  ["adjustApertureWidth", () => "width"],
  ["adjustApertureHeight", () => "height"],
]);

/** `adjustPixelAspectRatio` leaves the aperture alone: the pixels stretch to cover it. */
function conformed([width, height]: Camera["aperture"], framing: RenderFraming): Camera["aperture"] {
  const aspect = (framing.pixelAspectRatio * framing.resolution[0]) / framing.resolution[1];
  const side = POLICIES.get(framing.conformPolicy)?.(width / height > aspect);
  return [side === "width" ? height * aspect : width, side === "height" ? width / aspect : height];
}

/** The edges of the image, one unit in front of the camera. */
export function windowOf(camera: Camera, framing?: RenderFraming): Rectangle {
  const [width, height] = framing ? conformed(camera.aperture, framing) : camera.aperture;
  const [x, y] = camera.apertureOffset;
  const unit = camera.projection === "orthographic" ? APERTURE_UNIT : 1 / camera.focalLength;
  return [(x - width / 2) * unit, (y - height / 2) * unit, (x + width / 2) * unit, (y + height / 2) * unit];
}
