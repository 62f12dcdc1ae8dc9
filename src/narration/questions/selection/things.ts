import { memo } from "../../../cache/memoized.ts";
import { bareLanguage } from "../../../i18n/tags.ts";
import { type Box, emptyBox, include, isVisible, type Task } from "../../../scene/index.ts";
import type { Prim, TimeCode } from "../../../usd/index.ts";
import type { SpatialLayout } from "../../describer/aspects/spatial/spatial-layout.ts";
import type { Describer } from "../../describer/describer.ts";
import { countingAt } from "../../describer/objects/groups.ts";
import type { Name } from "../../describer/objects/naming.ts";
import type { NamedObjectIndex } from "../../describer/objects/object-index.ts";
import { holdsGeometry, isEquipment, onlyGeometryOf, roleOf } from "../../describer/objects/roles.ts";
import { readableName } from "../../readable-name.ts";
import type { Narration } from "../../types.ts";
import type { Vocabulary } from "../grammar/vocabulary.ts";
import { type ReadName, readName } from "./names.ts";

/** What a question can be about: an object, or copies that a point instancer makes. */
export interface Thing {
  readonly prim: Prim;
  readonly name: Name;
  /** Its label, its prim's name, and its own tags. */
  readonly names: readonly ReadName[];
  readonly whole: Thing | undefined;
  readonly parts: Thing[];
  readonly count: number;
  readonly isCopy: boolean;
  readonly isShown: boolean;
  /** Undefined where it isn't drawn. For many copies, it is around them all. */
  readonly box: Box | undefined;
}

/** Up to this many copies are each a thing with a place of its own. */
const MAX_SEPARATE_COPIES = 256;

export function wholesOf({ whole }: Thing): Thing[] {
  const wholes: Thing[] = [];
  for (let at = whole; at; at = at.whole) wholes.push(at);
  return wholes;
}

export const isInside = (prim: Prim, whole: Prim) =>
  prim === whole || !whole.parent || prim.path.startsWith(`${whole.path}/`);

/** Whether it stands for all the scene's objects together, and so is none of the listed things. */
export const isEverything = ({ prim }: Thing) => !prim.parent;

export function isPartOf(thing: Thing, whole: Thing): boolean {
  for (let at = thing.whole; at; at = at.whole) if (at === whole) return true;
  return isEverything(whole) && !isEverything(thing);
}

export const areNested = (a: Thing, b: Thing) => a === b || isPartOf(a, b) || isPartOf(b, a);
export const countOf = (things: readonly Thing[]) => things.reduce((sum, { count }) => sum + count, 0);

/** Those that are not part of another of them. */
export function outermost(things: readonly Thing[]): Thing[] {
  const all = new Set(things);
  return things.filter((thing) => !wholesOf(thing).some((whole) => all.has(whole)));
}

function copyBoxes({ spatialIndex }: SpatialLayout, instancer: Prim): Box[] {
  const boxes = new Map<string | undefined, Box>();
  for (const { copy, box } of spatialIndex.of(instancer))
    boxes.set(copy, include(boxes.get(copy) ?? emptyBox(), box));
  return [...boxes.values()];
}

/** A scene's things at one time, wholes before their parts. */
export function* listThings(
  describer: Describer,
  narration: Narration,
  vocabulary: Vocabulary,
  time: TimeCode,
): Task<Thing[]> {
  const { naming, ...objectIndex } = describer.objectIndex as NamedObjectIndex;
  const layout = describer.spatial.layoutAt(time);
  const { copiesIn } = countingAt(time, naming);
  const recall = memo<string, ReadName>();
  const read = (text: string, lang: string | null) => {
    const isOwn = bareLanguage(lang ?? "en") === bareLanguage(describer.context.phrases.lang);
    const stem = text.replace(/\d+/g, " ");
    return recall(`${isOwn} ${stem}`, () => readName(stem, isOwn ? vocabulary : undefined));
  };
  const tagsOf = (prim: Prim | undefined) =>
    prim?.parent ? narration.words(prim).tags.flatMap(({ tags }) => tags) : [];

  function namesOf(prim: Prim, name: Name): ReadName[] {
    const tags = tagsOf(prim);
    const inherited = tags.length > 0 ? tagsOf(prim.parent) : [];
    return [
      read(name.stem, name.lang),
      ...(name.isAuthored ? [read(readableName(prim.name), null)] : []),
      ...(isEquipment(prim) ? [read(roleOf(prim), null)] : []),
      ...tags.filter((tag) => !inherited.includes(tag)).map((tag) => read(readableName(tag), null)),
    ];
  }

  const things: Thing[] = [];
  const pending = objectIndex.roots
    .map((prim) => ({ prim, whole: undefined as Thing | undefined }))
    .reverse();
  function add(thing: Omit<Thing, "parts">): Thing {
    const added = { ...thing, parts: [] };
    things.push(added);
    thing.whole?.parts.push(added);
    return added;
  }
  for (let next = pending.pop(); next; next = pending.pop()) {
    yield;
    const { prim, whole } = next;
    const [name, box] = [naming.nameOf(prim), layout.spatialIndex.boxOf(prim)];
    const isShown = holdsGeometry(prim) ? box !== undefined : isVisible(prim, time);
    const own = { prim, whole, name, names: namesOf(prim, name), count: 1, isCopy: false, isShown, box };
    const parts = objectIndex.partsOf(prim);
    const copies = parts.length === 0 ? (copiesIn(prim) ?? []) : [];
    if (copies.length === 0) {
      const thing = add(own);
      for (const part of parts.toReversed()) pending.push({ prim: part, whole: thing });
      continue;
    }
    // Copies of one model stand in for their instancer, and go by its name too. Those of several are its parts.
    const holder = copies.length > 1 ? add(own) : whole;
    for (const { name, count } of copies) {
      const shared =
        copies.length > 1
          ? []
          : own.names.map((each) => ({
              ...each,
              heads: each.heads.map((head) => ({ ...head, isPlural: false })),
            }));
      const copy = {
        ...own,
        whole: holder,
        name,
        names: [read(name.stem, name.lang), ...shared],
        isCopy: true,
      };
      const boxes =
        copies.length === 1 && count <= MAX_SEPARATE_COPIES
          ? copyBoxes(layout, onlyGeometryOf(prim) ?? prim)
          : [];
      if (boxes.length === count) for (const box of boxes) add({ ...copy, box });
      else add({ ...copy, count });
    }
  }
  return things;
}
