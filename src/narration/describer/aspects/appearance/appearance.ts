import { memoized } from "../../../../cache/memoized.ts";
import { createThumbnails, type Finish, patchesAt } from "../../../../scene/appearance/index.ts";
import type { Prim, TimeCode } from "../../../../usd/index.ts";
import type { Context } from "../context.ts";
import { cachedByTime } from "../context.ts";
import { finishesOf, type Palette, paletteOf, type Swatch } from "./palette.ts";
import { zonesOf } from "./zones.ts";

/** Describes the colours and finish of gprims, groups and materials. */
export interface AppearanceDescriber {
  /** The colour of a prim that has only one: "dark green". In French, as it follows "de couleur". */
  colourOf(prim: Prim, time: TimeCode): Promise<string | null>;
  /** What `colourOf` leaves unsaid: mixed colours, and the finish. */
  sentences(prim: Prim, time: TimeCode): Promise<string[]>;
  /** Where the colours of a prim that has several are: "The top is pink." It draws the prim, so it waits to be asked. */
  zoneSentences(prim: Prim, time: TimeCode): Promise<string[]>;
  /** Its colours and finish as data. */
  lookOf(prim: Prim, time: TimeCode): Promise<{ palette: Palette | undefined; finishes: readonly Finish[] }>;
}

const soleColour = (palette: Palette | undefined) =>
  palette?.cover === "all" && palette.main.length === 1 ? palette.main[0] : undefined;

export function createAppearanceDescriber(context: Context): AppearanceDescriber {
  const { stage, phrases } = context;
  const thumbnails = createThumbnails(stage);
  const readers = cachedByTime((_, time) => {
    const patchesOf = patchesAt(time, thumbnails, context.scheduler);
    return memoized(async (prim: Prim) => {
      const patches = await patchesOf(prim);
      return { palette: paletteOf(patches), finishes: finishesOf(patches) };
    });
  });
  const name = ({ family, shade }: Swatch) => phrases.text(`look.${family}`, { shade });

  function mixedColours({ cover, main, accents }: Palette): string {
    const [colours = "", others = ""] = [main, accents].map((swatches) => phrases.list(swatches.map(name)));
    return phrases.text(others ? "look.accented" : `look.cover.${cover}`, { colours, others });
  }

  return {
    lookOf: (prim, time) => readers(context, time)(prim),
    async colourOf(prim, time) {
      const colour = soleColour((await readers(context, time)(prim)).palette);
      return colour ? name(colour) : null;
    },
    async zoneSentences(prim, time) {
      const { palette } = await readers(context, time)(prim);
      const zones = palette && (await zonesOf(context, thumbnails, prim, time));
      if (!palette || !zones) return [];
      // An extremity of the colour that most of the object has is no news.
      const usual = palette.main.length === 1 ? palette.main[0]?.family : undefined;
      const [top, bottom, ...ends] = [zones.top, zones.bottom, ...zones.ends].map((swatch) =>
        swatch && swatch.family !== usual ? name(swatch) : undefined,
      );
      const [colour, other] = ends.filter((end) => end !== undefined);
      const key = other === undefined ? "look.end" : other === colour ? "look.bothEnds" : "look.ends";
      return [
        top && phrases.text("look.top", { colour: top }),
        bottom && phrases.text("look.bottom", { colour: bottom }),
        colour && phrases.text(key, { colour, other: other ?? "" }),
      ].filter((sentence) => sentence !== undefined);
    },
    async sentences(prim, time) {
      const { palette, finishes } = await readers(context, time)(prim);
      const sentences = palette && !soleColour(palette) ? [mixedColours(palette)] : [];
      if (finishes.length === 0) return sentences;
      const words = finishes.map((finish) => phrases.text(`look.${finish}`));
      return [...sentences, phrases.text("look.finish", { finishes: phrases.list(words) })];
    },
  };
}
