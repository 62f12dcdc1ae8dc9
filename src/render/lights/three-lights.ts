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

type LampType = new () => Light;

/** The three.js light that comes nearest. A disk is a square of its area, and a cylinder a point. */
export function lampTypeOf({ kind, cone, face }: Emitter): LampType {
  if (kind === "dome") return AmbientLight;
  if (kind === "distant") return DirectionalLight;
  if (kind !== "rect" && kind !== "disk") return cone ? SpotLight : PointLight;
  return (cone && cone.angle < 90) || face[0] * face[1] === 0 ? SpotLight : RectAreaLight;
}

let areaTables: Promise<void> | undefined;

/** The tables that area lights need are large, so they are fetched only for a scene that has one. */
export async function prepareLamps(emitters: readonly Emitter[]): Promise<void> {
  if (!emitters.some((emitter) => lampTypeOf(emitter) === RectAreaLight)) return;
  areaTables ??= import("three/addons/lights/RectAreaLightUniformsLib.js").then(
    ({ RectAreaLightUniformsLib }) => RectAreaLightUniformsLib.init(),
  );
  await areaTables;
}

/** Makes a light of the emitter's type stand for it. */
export function setLamp(lamp: Light, emitter: Emitter, gain: number): void {
  const { path, matrix, strength, face, cone } = emitter;
  const peak = Math.max(...strength);
  lamp.name = path;
  lamp.color.fromArray(strength.map((channel) => channel / (peak || 1)));
  lamp.intensity = peak * gain;
  lamp.matrix.fromArray(matrix).decompose(lamp.position, lamp.quaternion, lamp.scale);

  if (lamp instanceof AmbientLight) lamp.intensity *= Math.PI;
  if (lamp instanceof RectAreaLight) {
    [lamp.width, lamp.height] = face;
    lamp.intensity /= lamp.width * lamp.height;
  }
  if (lamp instanceof SpotLight) {
    lamp.angle = MathUtils.degToRad(
      Math.min(cone?.angle ?? 90, emitter.kind === "rect" || emitter.kind === "disk" ? 90 : 180),
    );
    // The shader's blend is undefined where it has no width.
    lamp.penumbra = Math.max(cone?.softness ?? 1, 0.01);
  }
  if (lamp instanceof SpotLight || lamp instanceof DirectionalLight) {
    lamp.add(lamp.target);
    lamp.target.position.set(0, 0, -1);
  }
}
