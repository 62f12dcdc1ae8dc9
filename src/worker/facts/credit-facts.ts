import { CREDIT_FIELDS, creditsOf } from "../../narration/credits.ts";
import { scenePrim } from "../../narration/scene-words.ts";
import { type FactSection, fact, phrase } from "./fact.ts";

/** Shown with the scene's own prim and those at the top, one of which is selected when a scene opens. */
export const CREDITS: FactSection = {
  heading: "factsCredits",
  appliesTo: (prim) => prim === scenePrim(prim.stage) || !prim.parent?.parent,
  read({ prim }) {
    const credits = creditsOf(prim.stage);
    return CREDIT_FIELDS.map((field) => {
      const text = credits[field];
      return fact(phrase("factCredit", { field }), text && phrase("factStated", { text }));
    });
  },
};
