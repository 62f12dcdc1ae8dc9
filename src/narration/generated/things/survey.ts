import { boundsAt } from "../../../scene/index.ts";
import { remembered } from "../../../scene/inherited.ts";
import type { Prim, Stage } from "../../../usd/index.ts";
import type { Narration, Priority } from "../../types.ts";
import { phrasesFor } from "../phrases.ts";
import { countingAt } from "./groups.ts";
import { hierarchyOf } from "./hierarchy.ts";
import { capitalised, type Naming, namingOf } from "./naming.ts";
import { ownNamesOf } from "./own-names.ts";
import { holdsSolid } from "./roles.ts";
import { shapesAt } from "./shapes.ts";
import type { Survey } from "./types.ts";

const PRIORITY_WEIGHTS: Record<Priority, number> = { low: 0, standard: 4, high: 8 };

/** A survey, with what the sentences about things need besides. */
export interface NamedSurvey extends Survey {
  readonly naming: Naming;
}

/** Nothing is read from the stage's prims until it is needed. */
export function surveyOf(stage: Stage, narration: Narration): NamedSurvey {
  const phrases = phrasesFor(narration.lang);
  const own = ownNamesOf(stage, narration);
  const hierarchy = hierarchyOf(own);
  // Finding the timeline may visit every prim, so it waits for a question that needs it.
  const atStart = remembered(() => {
    const { start } = narration.timeline;
    return { shapeOf: shapesAt(start), boundsOf: boundsAt(start) };
  });
  const naming = namingOf(own, hierarchy, (prim) => atStart(stage.pseudoRoot).shapeOf(prim), phrases);
  const counting = remembered(() => countingAt(narration.timeline.start, naming));

  const sizeOf = remembered((prim) => {
    const bounds = holdsSolid(prim) ? atStart(stage.pseudoRoot).boundsOf(prim) : null;
    return bounds ? Math.hypot(...bounds.max.map((high, i) => high - (bounds.min[i] ?? 0))) : 0;
  });
  const sceneSize = remembered((root) =>
    root.children.reduce((most, prim) => Math.max(most, sizeOf(prim)), 0),
  );

  return {
    ...hierarchy,
    naming,
    get roots() {
      return hierarchy.partsOf(stage.pseudoRoot);
    },
    nameOf(prim) {
      const { text, lang, isAuthored } = naming.nameOf(prim);
      return { text: isAuthored ? text : capitalised(text), lang };
    },
    refer: (prim) => naming.definite(naming.nameOf(prim)),
    groupsOf: (prims) =>
      counting(stage.pseudoRoot)
        .tally(prims)
        .map(({ name, members, count }) => ({
          name: { text: capitalised(name.stem), lang: name.lang },
          members,
          count,
          text:
            count === 1
              ? { text: capitalised(name.text), lang: name.lang }
              : { text: naming.counted(name, count), lang: phrases.lang },
        })),
    importanceOf: remembered((prim: Prim) => {
      const share = Math.min(1, sizeOf(prim) / sceneSize(stage.pseudoRoot)) || 0;
      return PRIORITY_WEIGHTS[narration.words(prim).priority] + (own.hasWords(prim) ? 2 : 0) + share;
    }),
  };
}
