import { asAssetPath, asBoolean, asNumber, asNumbers, type Prim, type TimeCode } from "../../usd/index.ts";
import type { Light, LightKind } from "./types.ts";

const KINDS = new Map<string, { kind: LightKind; sizes: readonly (keyof Light["size"])[] }>([
  ["DistantLight", { kind: "distant", sizes: ["angle"] }],
  ["SphereLight", { kind: "sphere", sizes: ["radius"] }],
  ["RectLight", { kind: "rect", sizes: ["width", "height"] }],
  ["DiskLight", { kind: "disk", sizes: ["radius"] }],
  ["CylinderLight", { kind: "cylinder", sizes: ["radius", "length"] }],
  ["DomeLight", { kind: "dome", sizes: [] }],
  ["DomeLight_1", { kind: "dome", sizes: [] }],
]);

export const isLight = (prim: Prim) => KINDS.has(prim.typeName);

/** Before USD 21.02, a light's attributes had no `inputs:` prefix. */
export function lightInput(prim: Prim, name: string, time: TimeCode) {
  const [current, old] = [prim.attribute(`inputs:${name}`), prim.attribute(name)];
  return (!current?.hasAuthoredValue && old?.hasAuthoredValue ? old : current)?.get(time);
}

/** Undefined for a prim that is not a light of a kind that we draw. */
export function readLight(prim: Prim, time: TimeCode): Light | undefined {
  const type = KINDS.get(prim.typeName);
  if (!type) return undefined;
  const input = (name: string) => lightInput(prim, name, time);
  const number = (name: string, fallback = 0) => asNumber(input(name)) ?? fallback;
  const [r = 1, g = 1, b = 1] = asNumbers(input("color")) ?? [];
  const isInfinite = type.kind === "distant" || type.kind === "dome";
  const angle = isInfinite ? 180 : number("shaping:cone:angle", 180);
  const softness = Math.min(Math.max(number("shaping:cone:softness"), 0), 1);
  return {
    kind: type.kind,
    color: [r, g, b],
    colorTemperature: asBoolean(input("enableColorTemperature"))
      ? number("colorTemperature", 6500)
      : undefined,
    intensity: number("intensity", 1),
    exposure: number("exposure"),
    normalize: asBoolean(input("normalize")) ?? false,
    size: Object.fromEntries(type.sizes.map((name) => [name, Math.abs(number(name))])),
    cone: angle < 180 ? { angle: Math.max(angle, 0), softness } : undefined,
    texture: (type.kind === "dome" && asAssetPath(input("texture:file"))?.identifier) || undefined,
    castsShadows: asBoolean(input("shadow:enable")) ?? true,
  };
}
