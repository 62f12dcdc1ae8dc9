import {
  AmbientLight,
  DirectionalLight,
  type Light,
  MathUtils,
  PointLight,
  RectAreaLight,
  SpotLight,
} from "three";
import type { Emitter } from "../../scene/index.ts";

type LightClass = new () => Light;

/** The closest three.js light. A disk becomes a square of the same area, and a cylinder a point. */
export function lightClassOf({ kind, cone, face }: Emitter): LightClass {
  if (kind === "dome") return AmbientLight;
  if (kind === "distant") return DirectionalLight;
  if (kind !== "rect" && kind !== "disk") return cone ? SpotLight : PointLight;
  return (cone && cone.angle < 90) || face[0] * face[1] === 0 ? SpotLight : RectAreaLight;
}

let areaTables: Promise<void> | undefined;

/** The tables that area lights need are large, so they are fetched only for a scene that has one. */
export async function prepareLights(emitters: readonly Emitter[]): Promise<void> {
  if (!emitters.some((emitter) => lightClassOf(emitter) === RectAreaLight)) return;
  areaTables ??= import("three/addons/lights/RectAreaLightUniformsLib.js").then(
    ({ RectAreaLightUniformsLib }) => RectAreaLightUniformsLib.init(),
  );
  await areaTables;
}

/** Copies the emitter's settings to a light of the matching class. */
export function configureLight(light: Light, emitter: Emitter, gain: number): void {
  const { path, matrix, strength, face, cone } = emitter;
  const peak = Math.max(...strength);
  light.name = path;
  light.color.fromArray(strength.map((channel) => channel / (peak || 1)));
  light.intensity = peak * gain;
  light.matrix.fromArray(matrix).decompose(light.position, light.quaternion, light.scale);

  if (light instanceof AmbientLight) light.intensity *= Math.PI;
  if (light instanceof RectAreaLight) {
    [light.width, light.height] = face;
    light.intensity /= light.width * light.height;
  }
  if (light instanceof SpotLight) {
    light.angle = MathUtils.degToRad(
      Math.min(cone?.angle ?? 90, emitter.kind === "rect" || emitter.kind === "disk" ? 90 : 180),
    );
    // The shader's blend is undefined where it has no width.
    light.penumbra = Math.max(cone?.softness ?? 1, 0.01);
  }
  if (light instanceof SpotLight || light instanceof DirectionalLight) {
    light.add(light.target);
    light.target.position.set(0, 0, -1);
  }
}
