import { mat4 } from "gl-matrix";
import type { Prim } from "../../usd/index.ts";
import { blackbodyColor } from "./blackbody.ts";
import { withoutScale } from "./rigid.ts";
import type { Emitter, Light, LightKind } from "./types.ts";

interface Shape {
  readonly face: Emitter["face"];
  /** What turns luminance into strength: the area, or projected solid angle, that the light shows. */
  readonly shown: number;
  /** The same, divided by UsdLux's size factor. */
  readonly normalized: number;
}

const ROOT_PI = Math.sqrt(Math.PI);
const area = (width: number, height: number, normalized: number): Shape => ({
  face: [width, height],
  shown: width * height,
  normalized,
});

const SHAPES: Record<LightKind, (size: Light["size"], scale: readonly [number, number, number]) => Shape> = {
  dome: () => ({ face: [0, 0], shown: 1, normalized: 1 }),
  distant({ angle = 0 }) {
    const half = Math.min((angle * Math.PI) / 360, Math.PI / 2);
    return { face: [0, 0], shown: Math.PI * Math.sin(half) ** 2, normalized: 1 };
  },
  rect: ({ width = 0, height = 0 }, [x, y]) => area(width * x, height * y, 1),
  disk: ({ radius = 0 }, [x, y]) => area(ROOT_PI * radius * x, ROOT_PI * radius * y, 1),
  sphere({ radius = 0 }, [x, y, z]) {
    const side = ROOT_PI * radius * Math.cbrt(x * y * z);
    return area(side, side, 1 / 4);
  },
  cylinder: ({ radius = 0, length = 0 }, [x, y, z]) => area(length * x, radius * (y + z), 1 / Math.PI),
};

/** The first DomeLight's top is always +Y. */
function hasPoleOnZ(prim: Prim): boolean {
  const axis = prim.typeName === "DomeLight_1" ? prim.get("poleAxis") : "Y";
  return (axis === "scene" ? prim.stage.metadata("upAxis") : axis) === "Z";
}

/** Undefined where the light's numbers or its transform can't be used. */
export function emitterOf(prim: Prim, light: Light, world: ArrayLike<number>): Emitter | undefined {
  const placed = withoutScale(world);
  if (!placed) return undefined;
  const { matrix, scale } = placed;
  if (hasPoleOnZ(prim)) mat4.rotateX(matrix, matrix, Math.PI / 2);

  const { kind, cone, texture, castsShadows, color, colorTemperature } = light;
  const { face, shown, normalized } = SHAPES[kind](light.size, scale);
  // A light of no size is meant as a point, not as darkness.
  const amount =
    light.intensity * 2 ** light.exposure * (light.normalize || shown === 0 ? normalized : shown);
  const warmth = colorTemperature === undefined ? ([1, 1, 1] as const) : blackbodyColor(colorTemperature);
  const channel = (i: 0 | 1 | 2) => Math.max(0, amount * color[i] * warmth[i]);
  const strength = [channel(0), channel(1), channel(2)] as const;
  if (![...strength, ...face].every(Number.isFinite)) return undefined;
  return { path: prim.path, kind, matrix, strength, face, cone, texture, castsShadows };
}
