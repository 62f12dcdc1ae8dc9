import { singular } from "../../../languages/en/descriptions/grammar.ts";
import { isVisible } from "../../../scene/index.ts";
import { inherited, remembered } from "../../../scene/traversal/inherited.ts";
import type { Prim, TimeCode } from "../../../usd/index.ts";
import type { Narration } from "../../types.ts";
import type { Phrases } from "../catalogues/phrases.ts";
import type { Tally } from "./groups.ts";
import { inventoryAt } from "./inventory.ts";
import { capitalised } from "./naming.ts";
import { nonObjectSentence } from "./non-object-prims.ts";
import type { NamedObjectIndex } from "./object-index.ts";
import { holdsGeometry, isEquipment, isGeometry, onlyGeometryOf, roleOf } from "./roles.ts";
import { shapesAt } from "./shapes.ts";

const MAX_TAGS = 6;
const BRIEFLY_LISTED = 4;

/** The point instancer above a prim. Such a prim is part of a prototype, and has no position of its own. */
export const instancerAbove = inherited<Prim | undefined>(undefined, ({ parent }, above) =>
  parent && roleOf(parent) === "instancer" ? parent : above,
);

interface Known {
  /** The prim's only colour, if it has just one. */
  readonly colour: string | null;
  /** Its shape in that colour, where it has no plain one. */
  readonly form?: string | null;
  /** Lists fewer parts, and leaves out the tags and the whole, which a row's place in the tree gives. */
  readonly isBrief?: boolean;
}

/** Says what prims are at one time. */
export function identityAt(
  time: TimeCode,
  objectIndex: NamedObjectIndex,
  narration: Narration,
  phrases: Phrases,
) {
  const { naming } = objectIndex;
  const inventory = inventoryAt(time, objectIndex, phrases);
  const shapeOf = shapesAt(time);

  /** "a red sphere". */
  function shapePhrase(prim: Prim, colour: string | null): string | undefined {
    const shape = shapeOf(prim);
    return shape && naming.shapePhrase(shape, colour);
  }

  function introduced(name: string, prim: Prim, colour: string | null): string {
    const what = shapePhrase(prim, colour);
    if (what) return phrases.text("things.named", { name, what });
    return colour
      ? phrases.text("things.coloured", { name, colour })
      : phrases.text("things.alone", { what: name });
  }

  /** Whether a prim only groups other objects, and so has no shape or colour of its own. */
  const isPlainGroup = (prim: Prim) =>
    !isGeometry(prim) && !naming.nameOf(prim).kind && objectIndex.partsOf(prim).some(holdsGeometry);
  const alone = (what: string) => capitalised(phrases.text("things.alone", { what }));

  function copiesSentence(prim: Prim, copies: readonly Tally[], colour: string | null): string {
    const { kind, stem, isAuthored } = naming.nameOf(prim);
    const what = copies.length > 0 ? inventory.list(copies) : phrases.text("things.noCopies");
    const isSaid = kind || isAuthored || (copies.length === 1 && copies[0]?.name.stem === singular(stem));
    const sentence = colour
      ? phrases.text("things.coloured", { name: what, colour })
      : phrases.text("things.alone", { what });
    return isSaid
      ? capitalised(sentence)
      : phrases.text("things.headed", { name: objectIndex.nameOf(prim).text, sentence });
  }

  /** Everything is part of the scene, so that is worth saying only where nothing else in it has a name. */
  const prototypesOf = remembered((instancer) => new Set(instancer.relationship("prototypes")?.targets));

  const isContainer = remembered(
    (whole) =>
      !objectIndex.wholeOf(whole) &&
      !objectIndex.roots.some((root) => root !== whole && holdsGeometry(root)) &&
      objectIndex.partsOf(whole).some((part) => naming.ownName(part)),
  );

  /** An authored label has just been read, so it is repeated only where there is nothing else to say. */
  function introduction(prim: Prim, colour: string | null, form?: string | null): string {
    const { kind, isAuthored } = naming.nameOf(prim);
    const name = objectIndex.nameOf(prim).text.replace(/\.$/, "");
    if (form) return kind || isAuthored ? alone(form) : phrases.text("things.named", { name, what: form });
    if (isPlainGroup(prim)) return alone(name);
    const what = shapePhrase(prim, colour) ?? (kind && naming.shapePhrase(kind, colour));
    if (what && (kind || isAuthored)) return alone(what);
    return isAuthored && colour
      ? phrases.text("look.cover.all", { colours: colour })
      : introduced(name, prim, colour);
  }

  function objectSentences(prim: Prim, { colour, form, isBrief }: Known): string[] {
    const copies = inventory.copiesIn(prim);
    if (copies) return [copiesSentence(prim, copies, colour)];
    const parts = inventory.shownIn([prim]);
    const hidden = inventory.isShown(prim) ? inventory.hiddenIn(prim) : [];
    const { kind } = naming.nameOf(prim);
    const whole = objectIndex.wholeOf(prim);
    return [
      introduction(prim, colour, form),
      // With no name of its own, it is best known by what it is part of.
      ...(kind && whole && !isBrief && (kind === "gprim" || !isContainer(whole))
        ? [phrases.text("things.partOf", { whole: objectIndex.refer(whole) })]
        : []),
      ...(parts.length > 0
        ? [
            phrases.text("things.includes", {
              parts: inventory.list(parts, isBrief ? BRIEFLY_LISTED : undefined),
            }),
          ]
        : []),
      ...(hidden.length > 0 ? [phrases.text("things.hiddenParts", { parts: inventory.list(hidden) })] : []),
      // A small part may be of another colour.
      ...(colour && !form && isPlainGroup(prim)
        ? [phrases.text("look.cover.most", { colours: colour })]
        : []),
    ];
  }

  function pieceName(prim: Prim, object: Prim): string {
    const isAll = onlyGeometryOf(object) !== undefined && onlyGeometryOf(object) === onlyGeometryOf(prim);
    return phrases.text(isAll ? "things.shapeOf" : "things.pieceOf", { whole: objectIndex.refer(object) });
  }

  function opening(prim: Prim, known: Known): string[] {
    const { colour } = known;
    const [object, instancer] = [objectIndex.objectOf(prim), instancerAbove(prim)];
    if (isEquipment(prim) || roleOf(prim) === "material") {
      const what = naming.shapePhrase(roleOf(prim), colour);
      if (naming.nameOf(prim).kind) return [capitalised(phrases.text("things.alone", { what }))];
      return [phrases.text("things.named", { name: objectIndex.nameOf(prim).text, what })];
    }
    if (holdsGeometry(prim) && instancer) {
      const isPrototype = prototypesOf(instancer).has(prim.path);
      const whole = objectIndex.refer(object ?? instancer);
      return [
        introduced(phrases.text(isPrototype ? "things.model" : "things.inModels", { whole }), prim, colour),
      ];
    }
    if (object === prim && holdsGeometry(prim)) return objectSentences(prim, known);
    const parts = isGeometry(prim) ? [] : inventory.shownIn([prim]);
    if (parts.length > 0) return [phrases.text("things.wrapper", { parts: inventory.list(parts) })];
    if (object && holdsGeometry(prim)) return [introduced(pieceName(prim, object), prim, colour)];
    return [nonObjectSentence(prim, objectIndex, phrases)];
  }

  function tagSentences(prim: Prim): string[] {
    const tags = new Set(narration.words(prim, time).tags.flatMap((taxonomy) => taxonomy.tags));
    const names = [...tags].slice(0, MAX_TAGS).map((name) => phrases.text("things.quoted", { name }));
    return names.length > 0
      ? [phrases.text("things.tagged", { tags: phrases.list(names), count: names.length })]
      : [];
  }

  function sentences(prim: Prim, known: Known): string[] {
    const isEmpty = holdsGeometry(prim) && !inventory.hasShape(prim);
    const isHidden = holdsGeometry(prim)
      ? !inventory.isShown(prim)
      : roleOf(prim) === "light" && !isVisible(prim, time);
    return [
      ...opening(prim, known),
      ...(isHidden ? [phrases.text(isEmpty ? "things.noPoints" : "things.hidden")] : []),
      ...(objectIndex.isObject(prim) && !known.isBrief ? tagSentences(prim) : []),
    ];
  }

  /** Only the name, and a gprim's own shape: a missing layer may change the parts, look, size and motion. */
  function incompleteSentences(prim: Prim): string[] {
    const name = objectIndex.nameOf(prim).text.replace(/\.$/, "");
    const isOwnShape = roleOf(prim) === "gprim" || isEquipment(prim);
    const what = () => (isEquipment(prim) ? opening(prim, { colour: null }) : [introduction(prim, null)]);
    return [
      ...(objectIndex.isObject(prim)
        ? [...(isOwnShape ? what() : [alone(name)]), ...tagSentences(prim)]
        : []),
      phrases.text("things.incomplete"),
    ];
  }

  /** Whether an object is shown, and is neither a plain shape nor a set of copies. */
  const hasIrregularShape = (prim: Prim) =>
    inventory.isShown(prim) && !instancerAbove(prim) && !inventory.copiesIn(prim) && !shapeOf(prim);

  return { hasIrregularShape, sentences, incompleteSentences, inventory, shapePhrase, shapeOf };
}

export type Identity = ReturnType<typeof identityAt>;
