import { singular } from "../../../languages/en/descriptions/grammar.ts";
import { isVisible } from "../../../scene/index.ts";
import { asNumbers, type Prim, type TimeCode } from "../../../usd/index.ts";
import type { Phrases } from "../catalogues/phrases.ts";
import { countingAt, countOf, merged, type Tally } from "./groups.ts";
import { mayBeIncomplete } from "./incomplete-prims.ts";
import { capitalised, type Name } from "./naming.ts";
import { isSpeakable } from "./noise.ts";
import type { NamedObjectIndex } from "./object-index.ts";
import { asPartOf, withMaterialsJoined } from "./part-tallies.ts";
import { geometryChildren, holds, holdsGeometry, isGeometry, onlyGeometryOf, roleOf } from "./roles.ts";

/** A listener loses the thread of a longer list. */
const MAX_LISTED = 7;
/** Objects of one name are much alike, so only this many of them are examined. */
const SAMPLED = 8;

/** Of the names in one list that are no nouns. */
const MAX_QUOTED = 3;

/** Whether the file calls it something that is neither a label nor a noun. */
export const isMerelyNamed = ({ isThing, isAuthored }: Name) => !isThing && !isAuthored;

/** Says what a whole is made of at one time. */
export function inventoryAt(time: TimeCode, objectIndex: NamedObjectIndex, phrases: Phrases) {
  const { naming } = objectIndex;
  const { tally, copiesIn } = countingAt(time, naming);

  const isEmpty = (prim: Prim) => prim.typeName === "Mesh" && !asNumbers(prim.get("points", time))?.length;
  const hasShape = holds((prim) => isGeometry(prim) && !isEmpty(prim));
  const isShown = holds(
    (prim) => isGeometry(prim) && isVisible(prim, time) && !isEmpty(prim) && copiesIn(prim)?.length !== 0,
  );

  /** A group called "Wheels" that holds only wheels is better told as "4 wheels". */
  function unbundled(group: Prim): readonly Prim[] {
    const { stem, isAuthored } = naming.nameOf(group);
    const isOneOfThem = (part: Prim) => holdsGeometry(part) && naming.ownName(part)?.stem === singular(stem);
    const [first, second] = isAuthored || isGeometry(group) ? [] : geometryChildren(group);
    const parts = first && second && isOneOfThem(first) ? objectIndex.partsOf(group) : [];
    return parts.length > 1 && parts.every(isOneOfThem) ? parts : [group];
  }

  /** A part that is named after its whole is the main body of that whole, so its own parts stand in for it. */
  function geometryParts(whole: Prim): Prim[] {
    const stem = naming.ownName(whole)?.stem;
    function isNamesake(part: Prim): boolean {
      const name = naming.nameOf(part);
      // So are "glasses" in "sun glasses", and "fish stylized" in "fish".
      const isVariant = isMerelyNamed(name)
        ? name.stem.startsWith(`${stem} `)
        : !name.kind && !name.isAuthored && stem?.endsWith(` ${name.stem}`);
      return !copiesIn(part) && (name.stem === stem || isVariant === true);
    }
    const before: Prim[][] = [];
    const after: Prim[][] = [];
    let parts = objectIndex.partsOf(whole).filter(holdsGeometry);
    while (stem) {
      const at = parts.findIndex(isNamesake);
      const body = parts[at];
      if (!body || parts.findLastIndex(isNamesake) !== at) break;
      before.push(parts.slice(0, at));
      after.push(parts.slice(at + 1));
      parts = objectIndex.partsOf(body).filter(holdsGeometry);
    }
    return [...before, parts, ...after.reverse()].flat().flatMap(unbundled);
  }

  /** The regions of a single mesh that were named for what they are, not for the material that they take. */
  function regionsOf(whole: Prim): Prim[] {
    const isPart = (prim: Prim) =>
      roleOf(prim) === "subset" &&
      !prim.relationship("material:binding") &&
      prim.get("familyName") !== "materialBind";
    const mesh = isShown(whole) && objectIndex.isObject(whole) ? onlyGeometryOf(whole) : undefined;
    return mesh?.children.filter((prim) => isPart(prim) && naming.ownName(prim)) ?? [];
  }

  /** The most important first. Names in the file come before ours. */
  function ranked(tallies: readonly Tally[]): Tally[] {
    const weigh = ({ members, name }: Tally) =>
      Math.max(0, ...members.slice(0, SAMPLED).map(objectIndex.importanceOf)) -
      (name.kind ? 1 : isMerelyNamed(name) ? 0.25 : 0);
    if (tallies.length < 2) return [...tallies];
    return tallies
      .map((entry) => ({ entry, weight: weigh(entry) }))
      .sort((a, b) => b.weight - a.weight)
      .map(({ entry }) => entry);
  }

  /** The visible parts of some wholes, all together. */
  function shownIn(wholes: readonly Prim[], isLeftOut?: (part: Prim) => boolean): Tally[] {
    if (wholes.every(({ children }) => children.length === 0) && !wholes.some(copiesIn)) return [];
    const within = (whole: Prim) => {
      const parts = geometryParts(whole).filter((part) => isShown(part) && !isLeftOut?.(part));
      const copies = isShown(whole) ? copiesIn(parts.length === 1 && parts[0] ? parts[0] : whole) : undefined;
      if (copies) return copies;
      const stem = naming.ownName(whole)?.stem;
      const tallies = tally(parts.length > 0 ? parts : regionsOf(whole));
      return withMaterialsJoined(tallies.map((each) => asPartOf(stem, each)));
    };
    return ranked(merged(wholes.flatMap(within)));
  }

  /** The outermost visible objects that no missing layer can change. */
  function loadedIn(whole: Prim): Tally[] {
    const loaded: Prim[] = [];
    const incomplete = [whole];
    for (const each of incomplete) {
      for (const part of objectIndex.partsOf(each)) (mayBeIncomplete(part) ? incomplete : loaded).push(part);
    }
    return ranked(tally(loaded.filter(isShown).flatMap(unbundled)));
  }

  const hiddenIn = (whole: Prim) =>
    tally(geometryParts(whole).filter((part) => !isShown(part) && hasShape(part)));

  /** A name with its count. Scopes are only groups, so scopes called "ring" are not counted as rings. */
  function counted({ name, count, members }: Tally): string {
    const gathers = (prim: Prim) => prim.typeName === "Scope" && objectIndex.partsOf(prim).length > 1;
    return count > 1 && members.some(gathers)
      ? phrases.text("things.countedGroups", { count, name: capitalised(name.stem) })
      : naming.counted(name, count);
  }

  /** A lone quoted name goes first: after "8 items named “A”", a bare “B” would be heard as one of the eight. */
  const isBare = ({ name, count }: Tally) => count === 1 && naming.isQuoted(name);

  /** "items named “A” and “B”". */
  function named(tallies: readonly Tally[]): string[] {
    const isGroup = ({ members: [prim] }: Tally) => prim && objectIndex.partsOf(prim).length > 1;
    const values = {
      count: tallies.length,
      names: phrases.list(tallies.map(({ name }) => naming.quoted(name))),
    };
    return tallies.length > 0
      ? [phrases.text(tallies.every(isGroup) ? "things.groups" : "things.items", values)]
      : [];
  }

  /** Those that are worth naming in a list of at most `max` entries. */
  function listable(tallies: readonly Tally[], max = MAX_LISTED): Tally[] {
    const quoted = tallies
      .filter(({ name }) => isMerelyNamed(name) && isSpeakable(name.stem))
      .slice(0, MAX_QUOTED);
    const worthy = tallies.filter((each) => !isMerelyNamed(each.name) || quoted.includes(each));
    const told = worthy.filter(({ name }) => name.kind !== "gprim");
    // Beside anything that has a name or a shape, unnamed objects are just "other things".
    if (told.length === 0) return tallies.length === 1 ? worthy : [];
    return told.slice(0, told.length === tallies.length && told.length <= max ? max : max - 1);
  }

  /** `worded` has the words for those entries that the caller can say more of. */
  function list(tallies: readonly Tally[], max?: number, worded?: ReadonlyMap<Tally, string>): string {
    const listed = listable(tallies, max);
    const count = countOf(tallies) - countOf(listed);
    const isLone = (entry: Tally) => entry.count === 1 && isMerelyNamed(entry.name);
    const rest = listed.filter((entry) => !isLone(entry));
    // With no comma between them, the article in "a seat and stool feet" is heard as the feet's too.
    const last = rest.length === 2 && tallies.length === 2 ? rest[1] : undefined;
    if (rest[0]?.count === 1 && last?.count === 1 && naming.isPlural(last.name)) rest.reverse();
    return phrases.list([
      ...[...rest.filter(isBare), ...rest.filter((entry) => !isBare(entry))].map(
        (entry) => worded?.get(entry) ?? counted(entry),
      ),
      ...named(listed.filter(isLone)),
      ...(count > 0 ? [phrases.text(listed.length > 0 ? "things.others" : "things.pieces", { count })] : []),
    ]);
  }

  /** Any objects, counted by name, with the most important first. */
  const talliesOf = (objects: readonly Prim[]) => ranked(tally(objects));

  return { talliesOf, isShown, hasShape, shownIn, loadedIn, hiddenIn, copiesIn, counted, listable, list };
}

export type Inventory = ReturnType<typeof inventoryAt>;
