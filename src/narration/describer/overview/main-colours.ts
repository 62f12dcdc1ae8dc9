import type { Prim, TimeCode } from "../../../usd/index.ts";
import type { AppearanceDescriber } from "../aspects/appearance/appearance.ts";
import type { Context } from "../aspects/context.ts";

/** The colours of a larger scene would delay its overview, because every texture is read for them. */
const MAX_PRIMS = 2000;
const MAX_MATERIALS = 32;

/** The colours that cover most of several things, where they have materials. */
export async function mainColours(
  { stage, phrases }: Context,
  appearance: AppearanceDescriber,
  whole: Prim,
  time: TimeCode,
): Promise<string[]> {
  let [prims, materials] = [0, 0];
  for (const prim of stage.traverse()) {
    if (++prims > MAX_PRIMS || (prim.typeName === "Material" && ++materials > MAX_MATERIALS)) return [];
  }
  const { palette } = materials > 0 ? await appearance.lookOf(whole, time) : {};
  if (!palette) return [];
  const colours = [...palette.main, ...palette.accents].map(({ family, shade }) =>
    phrases.text(`look.${family}`, { shade }),
  );
  return [phrases.text("look.main", { count: colours.length, colours: phrases.list(colours) })];
}
