import { type LightLevel, lightLevelsAt } from "../../../../scene/appearance/index.ts";
import { type Light, readLight } from "../../../../scene/index.ts";
import type { Prim, TimeCode } from "../../../../usd/index.ts";
import type { Context } from "../context.ts";
import { cachedByTime } from "../context.ts";
import { classify } from "./colour-names.ts";

/** In kelvin. */
const WARM = 4500;
const COOL = 7500;
/** A light is stronger than another only by this factor. */
const CLEARLY = 1.25;

const levels = cachedByTime(({ stage }, time) => lightLevelsAt(stage, time));

function colourSentence({ phrases }: Context, { color, colorTemperature = 6500, texture }: Light): string {
  if (texture) return phrases.text("light.image");
  const peak = Math.max(...color);
  const [r, g, b] = [color[0] / peak, color[1] / peak, color[2] / peak];
  const { family } = classify([r, g, b]);
  const isPale = Math.min(r, g, b) > 0.55;
  // A pale tint is warm or cool only if it lies between amber and blue, as daylight and lamps do.
  const tint =
    r >= g && g >= b && r - b > 0.12 ? "warm" : b >= g && g >= r && b - r > 0.12 ? "cool" : undefined;
  if (family !== "white" && family !== "beige" && !(isPale && tint)) {
    return phrases.text("light.coloured", { colour: phrases.text(`look.${family}`, { shade: "plain" }) });
  }
  const heat = colorTemperature <= WARM ? "warm" : colorTemperature >= COOL ? "cool" : undefined;
  return phrases.text("light.white", {
    warmth: heat && tint && heat !== tint ? "plain" : (heat ?? tint ?? "plain"),
  });
}

function rankOf({ strength, strengths }: LightLevel) {
  const [strongest = 0, second = 0] = strengths;
  if (strengths.length < 2) return undefined;
  if (strength === strongest && strength >= CLEARLY * second) return "light.strongest";
  return strength * 4 <= strongest ? "light.faint" : undefined;
}

function spreadOf({ kind, cone }: Light) {
  if (cone && cone.angle < 90) return { key: "light.beam", degrees: Math.round(cone.angle * 2) } as const;
  return cone ? undefined : ({ key: `light.${kind}`, degrees: 0 } as const);
}

/** Empty for a prim that is not a light. */
export function lightSentences(context: Context, prim: Prim, time: TimeCode): string[] {
  const { phrases } = context;
  const light = readLight(prim, time);
  if (!light) return [];
  if (!(light.intensity > 0 && Math.max(...light.color) > 0)) return [phrases.text("light.off")];
  const level = levels(context, time).get(prim.path);
  // A dome's image, which we don't read, scales its strength.
  const rank = level && light.kind !== "dome" ? rankOf(level) : undefined;
  const spread = spreadOf(light);
  return [
    ...(spread ? [phrases.text(spread.key, { degrees: spread.degrees })] : []),
    colourSentence(context, light),
    ...(rank ? [phrases.text(rank, { kind: light.kind })] : []),
  ];
}
