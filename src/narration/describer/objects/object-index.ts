import type { Task } from "../../../scene/index.ts";
import { remembered } from "../../../scene/traversal/inherited.ts";
import type { Prim, Stage } from "../../../usd/index.ts";
import type { Narration, Priority } from "../../types.ts";
import { phrasesFor } from "../catalogues/phrases.ts";
import { countingAt, type Tally } from "./groups.ts";
import { hierarchyOf } from "./hierarchy.ts";
import { mayBeIncomplete } from "./incomplete-prims.ts";
import { capitalised, type Naming, namingOf } from "./naming.ts";
import { ownNamesOf } from "./own-names.ts";
import { holdsGeometry } from "./roles.ts";
import { shapesAt } from "./shapes.ts";
import { Survey } from "./survey.ts";
import type { Group, ObjectIndex } from "./types.ts";

export const PRIORITY_WEIGHTS: Record<Priority, number> = { low: 0, standard: 4, high: 8 };

/** Fewer siblings than this are quick to index, so they need no preparation. */
const MANY_PRIMS = 2000;

/** An object index, with the naming and preparation that the describer also needs. */
export interface NamedObjectIndex extends ObjectIndex {
  readonly naming: Naming;
  readonly survey: Survey;
  // These tasks fill the caches in steps. Otherwise the first query of a large stage fills them all at once.
  prepareNames(): Task;
  prepareSizes(): Task;
  /** For the prim, and each whole that it is in. */
  prepareParts(prim: Prim): Task;
}

/** Nothing is read from the stage's prims until it is needed. */
export function objectIndexOf(stage: Stage, narration: Narration): NamedObjectIndex {
  const phrases = phrasesFor(narration.lang);
  const own = ownNamesOf(stage, narration);
  const hierarchy = hierarchyOf(own);
  // Finding the timeline may visit every prim, so it waits for a question that needs it.
  const atStart = remembered(() => {
    const { start } = narration.timeline;
    return { shapeOf: shapesAt(start) };
  });
  const naming = namingOf(own, hierarchy, (prim) => atStart(stage.pseudoRoot).shapeOf(prim), phrases);
  const counting = remembered(() => countingAt(narration.timeline.start, naming));

  const survey = new Survey(stage, () => narration.timeline);
  const settingOf = (prim: Prim) => survey.findings.setting.kindOf(prim);

  function* prepareNames(): Task {
    for (const { children } of stage.traverse()) {
      yield;
      if (children.length < MANY_PRIMS) continue;
      // One pass for each, because a prim's membership and name depend on its siblings' geometry and names.
      for (const ask of [holdsGeometry, own.of, hierarchy.objectOf, naming.nameOf]) {
        for (const child of children) yield void ask(child);
      }
    }
  }

  function* prepareSizes(): Task {
    yield* survey.prepare();
  }

  function* prepareParts(prim: Prim): Task {
    yield* hierarchy.partsTask(stage.pseudoRoot);
    for (let at = hierarchy.objectOf(prim); at; at = hierarchy.wholeOf(at)) yield* hierarchy.partsTask(at);
  }

  function groupOf({ name, members, count }: Tally): Group {
    const isLowerBound =
      count > 1 && members.some((member) => mayBeIncomplete(hierarchy.wholeOf(member) ?? stage.pseudoRoot));
    const group = { name: { text: capitalised(name.stem), lang: name.lang }, members, count, isLowerBound };
    if (count === 1) return { ...group, text: { text: capitalised(name.text), lang: name.lang } };
    const things = naming.counted(name, count);
    const text = isLowerBound ? phrases.text("motion.atLeast", { things }) : things;
    return { ...group, text: { text, lang: phrases.lang } };
  }

  return {
    ...hierarchy,
    prepareParts,
    naming,
    prepareNames,
    prepareSizes,
    get roots() {
      return hierarchy.partsOf(stage.pseudoRoot);
    },
    nameOf(prim) {
      const { text, lang, isAuthored } = naming.nameOf(prim);
      return { text: isAuthored ? text : capitalised(text), lang };
    },
    refer: (prim) => naming.definite(naming.nameOf(prim)),
    isUnnamed: (prim) => naming.nameOf(prim).kind !== undefined,
    isPlural: (prim) => naming.isPlural(naming.nameOf(prim)),
    groupsOf: (prims) => counting(stage.pseudoRoot).tally(prims).map(groupOf),
    survey,
    settingOf,
    importanceOf: remembered((prim: Prim) => {
      const share = survey.findings.prominenceOf(prim) - (settingOf(prim) ? 1 : 0);
      return PRIORITY_WEIGHTS[narration.words(prim).priority] + (own.hasWords(prim) ? 2 : 0) + share;
    }),
  };
}
