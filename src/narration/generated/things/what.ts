import { isVisible } from "../../../scene/index.ts";
import { inherited } from "../../../scene/inherited.ts";
import type { Prim, TimeCode } from "../../../usd/index.ts";
import type { Narration } from "../../types.ts";
import type { Phrases } from "../phrases.ts";
import { singular } from "./english.ts";
import { inventoryAt } from "./inventory.ts";
import { capitalised } from "./naming.ts";
import { plumbingSentence } from "./plumbing.ts";
import { holdsSolid, isEquipment, isSolid, onlySolidOf, roleOf } from "./roles.ts";
import { shapesAt } from "./shapes.ts";
import type { NamedSurvey } from "./survey.ts";

const MOST_TAGS = 6;

/** The point instancer that a prim is below. Such a prim is only a model for copies, and has no place of its own. */
export const instancerAbove = inherited<Prim | undefined>(undefined, ({ parent }, above) =>
  parent && roleOf(parent) === "instancer" ? parent : above,
);

/** Says what prims are at one time. */
export function whatAt(time: TimeCode, survey: NamedSurvey, narration: Narration, phrases: Phrases) {
  const { naming } = survey;
  const inventory = inventoryAt(time, survey, phrases);
  const shapeOf = shapesAt(time);

  /** "a red sphere". */
  function figure(prim: Prim, colour: string | null): string | undefined {
    const shape = shapeOf(prim);
    return shape && naming.figure(shape, colour);
  }

  function introduced(name: string, prim: Prim, colour: string | null): string {
    const what = figure(prim, colour);
    if (what) return phrases.text("things.named", { name, what });
    return colour
      ? phrases.text("things.coloured", { name, colour })
      : phrases.text("things.alone", { what: name });
  }

  function thingSentences(prim: Prim, colour: string | null): string[] {
    const { kind, stem } = naming.nameOf(prim);
    const name = survey.nameOf(prim).text.replace(/\.$/, "");
    const parts = inventory.shownIn([prim]);
    const alone = (what: string) => capitalised(phrases.text("things.alone", { what }));
    const colourSentence = colour ? [phrases.text("look.cover.all", { colours: colour })] : [];
    if (inventory.copiesIn(prim)) {
      const what = parts.length > 0 ? inventory.list(parts) : phrases.text("things.noCopies");
      const isRepeated = kind || (parts.length === 1 && parts[0]?.name.stem === singular(stem));
      return [isRepeated ? alone(what) : phrases.text("things.named", { name, what }), ...colourSentence];
    }
    const whole = survey.wholeOf(prim);
    const hidden = isVisible(prim, time) ? inventory.hiddenIn(prim) : [];
    return [
      kind ? alone(figure(prim, colour) ?? naming.figure(kind, colour)) : introduced(name, prim, colour),
      // With no name of its own, it is best known by what it is part of.
      ...(kind && whole ? [phrases.text("things.partOf", { whole: survey.refer(whole) })] : []),
      ...(parts.length > 0 ? [phrases.text("things.includes", { parts: inventory.list(parts) })] : []),
      ...(hidden.length > 0 ? [phrases.text("things.hiddenParts", { parts: inventory.list(hidden) })] : []),
    ];
  }

  function pieceName(prim: Prim, thing: Prim): string {
    const isAll = onlySolidOf(thing) !== undefined && onlySolidOf(thing) === onlySolidOf(prim);
    return phrases.text(isAll ? "things.shapeOf" : "things.pieceOf", { whole: survey.refer(thing) });
  }

  function opening(prim: Prim, colour: string | null): string[] {
    const [thing, instancer] = [survey.thingOf(prim), instancerAbove(prim)];
    if (isEquipment(prim) || roleOf(prim) === "material") {
      const what = naming.figure(roleOf(prim), colour);
      if (naming.nameOf(prim).kind) return [capitalised(phrases.text("things.alone", { what }))];
      return [phrases.text("things.named", { name: survey.nameOf(prim).text, what })];
    }
    if (holdsSolid(prim) && instancer) {
      const isPrototype = instancer.relationship("prototypes")?.targets.includes(prim.path);
      const whole = survey.refer(thing ?? instancer);
      return [
        introduced(phrases.text(isPrototype ? "things.model" : "things.inModels", { whole }), prim, colour),
      ];
    }
    if (thing === prim && holdsSolid(prim)) return thingSentences(prim, colour);
    const parts = isSolid(prim) ? [] : inventory.shownIn([prim]);
    if (parts.length > 0) return [phrases.text("things.wrapper", { parts: inventory.list(parts) })];
    if (thing && holdsSolid(prim)) return [introduced(pieceName(prim, thing), prim, colour)];
    return [plumbingSentence(prim, survey, phrases)];
  }

  function tagSentences(prim: Prim): string[] {
    const tags = new Set(narration.words(prim, time).tags.flatMap((taxonomy) => taxonomy.tags));
    const names = [...tags].slice(0, MOST_TAGS).map((name) => phrases.text("things.quoted", { name }));
    return names.length > 0
      ? [phrases.text("things.tagged", { tags: phrases.list(names), count: names.length })]
      : [];
  }

  /** `colour` is the prim's only one, if it has just one. */
  function sentences(prim: Prim, colour: string | null): string[] {
    const isHidden = (holdsSolid(prim) || isEquipment(prim)) && !isVisible(prim, time);
    return [
      ...opening(prim, colour),
      ...(isHidden ? [phrases.text("things.hidden")] : []),
      ...(survey.isThing(prim) ? tagSentences(prim) : []),
    ];
  }

  return { sentences, inventory, figure };
}

export type What = ReturnType<typeof whatAt>;
