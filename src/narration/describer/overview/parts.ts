import type { Prim, Stage } from "../../../usd/index.ts";
import type { Phrases } from "../catalogues/phrases.ts";
import type { Tally } from "../objects/groups.ts";
import { type Inventory, isMerelyNamed } from "../objects/inventory.ts";
import { capitalised } from "../objects/naming.ts";
import { countRoles } from "../objects/non-object-prims.ts";
import type { NamedObjectIndex } from "../objects/object-index.ts";
import { holdsGeometry, isEquipment, roleOf } from "../objects/roles.ts";
import type { Shape } from "../objects/shapes.ts";

/** How many objects have their parts listed in the overview, and how many are examined to choose them. */
const MAX_DETAILED = 3;
const MAX_TRIED = 6;
/** Above this many objects, their shapes aren't compared, because that would delay the overview. */
const MAX_COMPARED = 5000;

interface OverviewContext {
  readonly objectIndex: NamedObjectIndex;
  readonly inventory: Inventory;
  readonly phrases: Phrases;
  readonly shapeOf: (prim: Prim) => Shape | undefined;
  list(tallies: readonly Tally[]): string;
}

/** Whether a list of these would name anything. */
export const hasNames = (parts: readonly Tally[], inventory: Inventory) =>
  inventory.listable(parts).some(({ name }) => name.kind !== "gprim");

const contentKey = (parts: readonly Tally[]) =>
  parts
    .map(({ name, count }) => `${count} ${name.stem}`)
    .sort()
    .join();

/** The wholes that have named parts. Those with the same parts share a sentence. */
function wholesToDetail(level: readonly Tally[], inventory: Inventory, isTop = false) {
  const alike = new Map<string, { wholes: Tally[]; parts: Tally[] }>();
  for (const whole of level.slice(0, MAX_TRIED)) {
    const children = whole.members.reduce((sum, member) => sum + member.children.length, 0);
    const isOpened = whole.members.length === whole.count && (whole.count === 1 || children <= MAX_COMPARED);
    const parts = isOpened ? inventory.shownIn(whole.members) : [];
    if (!hasNames(parts, inventory) || (level.length > 1 && !inventory.listable(level).includes(whole)))
      continue;
    // The parts of a part are worth telling only if one of them has a noun.
    if (!isTop && parts.every(({ name }) => isMerelyNamed(name))) continue;
    const key = whole.count === 1 ? contentKey(parts) : whole.name.stem;
    const entry = alike.get(key) ?? { wholes: [], parts };
    alike.set(key, entry);
    entry.wholes.push(whole);
  }
  return [...alike.values()];
}

/** "Each is a sphere", of many objects whose name doesn't say so. */
function sameShape([only, ...others]: readonly Tally[], { shapeOf, phrases }: OverviewContext): string[] {
  if (!only || others.length > 0 || only.name.kind || only.count < 2 || only.count > MAX_COMPARED) return [];
  const [shape, ...otherShapes] = new Set(only.members.map(shapeOf));
  if (!shape || otherShapes.length > 0 || only.name.stem.endsWith(shape)) return [];
  return [phrases.text("things.eachIs", { what: phrases.text(`things.one.${shape}`) })];
}

/** What the wholes include, breadth first. */
export function partsSentences(top: readonly Tally[], context: OverviewContext): string[] {
  const { objectIndex, inventory, phrases } = context;
  const sentences: string[] = [];
  let level = top;
  while (sentences.length < MAX_DETAILED) {
    const opened = wholesToDetail(level, inventory, level === top).slice(0, MAX_DETAILED - sentences.length);
    for (const { wholes, parts: tallies } of opened) {
      const parts =
        wholes.length === 1 && wholes[0]?.count === 1 ? context.list(tallies) : inventory.list(tallies);
      const isRepeated = wholes.some(({ count }) => count > 1);
      if (level.length === 1 && (isRepeated || level === top)) {
        sentences.push(phrases.text(isRepeated ? "things.theyInclude" : "things.includes", { parts }));
        continue;
      }
      const names = wholes.map((whole) =>
        isRepeated ? inventory.list([whole]) : objectIndex.naming.definite(whole.name),
      );
      const values = {
        wholes: phrases.list(names),
        count: names.length,
        isPlural: String(wholes.some(({ name }) => objectIndex.naming.isPlural(name))),
        parts,
      };
      sentences.push(
        capitalised(phrases.text(isRepeated ? "things.together" : "things.wholeIncludes", values)),
      );
    }
    const [only, ...others] = opened;
    if (!only) return [...sentences, ...sameShape(level, context)];
    // Only a single object is followed further down. Below several, or a repeated one, the parts are too detailed.
    if (others.length > 0 || only.wholes.length > 1) break;
    level = only.parts.length === 1 ? only.parts : only.parts.filter(({ count }) => count === 1);
    if (level.length < only.parts.length && wholesToDetail(level, inventory).length === 0) break;
  }
  return sentences;
}

/** What there is besides objects to see: lights, cameras and sounds; in a library of materials, those. */
export function extrasSentences(stage: Stage, phrases: Phrases): string[] {
  const hasGeometry = holdsGeometry(stage.pseudoRoot);
  const extras: Prim[] = [];
  for (const prim of stage.traverse()) {
    if (isEquipment(prim) || (!hasGeometry && ["material", "skeleton"].includes(roleOf(prim))))
      extras.push(prim);
  }
  return extras.length > 0
    ? [phrases.text("things.extras", { parts: phrases.list(countRoles(extras, phrases)) })]
    : [];
}
