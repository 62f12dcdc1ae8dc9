import { QUOTING_GRAMMAR } from "../../../i18n/grammar.ts";
import { bareLanguage } from "../../../i18n/tags.ts";
import { remembered } from "../../../scene/traversal/inherited.ts";
import type { Prim } from "../../../usd/index.ts";
import type { Phrases } from "../catalogues/phrases.ts";
import type { Hierarchy } from "./hierarchy.ts";
import type { OwnName, OwnNames } from "./own-names.ts";
import { holdsGeometry, isEquipment, onlyGeometryOf, type Role, roleOf } from "./roles.ts";
import type { Shape } from "./shapes.ts";

/** What something is called when it has no name. */
export type Kind = Shape | Role;

export interface Name extends Pick<OwnName, "stem" | "lang" | "isAuthored" | "isThing"> {
  /** The stem and its marks, with a number only where a sibling has the same stem. */
  readonly text: string;
  /** Set where the file gives no name, so that the kind is used as one. */
  readonly kind?: Kind;
}

export const capitalised = (text: string) =>
  /^[A-Z\d]/.test(text) ? text : text.replace(/^\p{Ll}/u, (letter) => letter.toUpperCase());

/** What prims are called, alone and inside sentences. */
export function namingOf(
  own: OwnNames,
  { objectOf, partsOf }: Hierarchy,
  shapeOf: (prim: Prim) => Shape | undefined,
  phrases: Phrases,
) {
  const stemCounts = remembered((parent) => {
    const counts = new Map<string, number>();
    for (const { stem } of parent.children.map(own.of)) counts.set(stem, (counts.get(stem) ?? 0) + 1);
    return counts;
  });

  function ownName(prim: Prim): Name | undefined {
    const { stem, marked, lang, isAuthored, isThing } = own.of(prim);
    if (stem === "") return undefined;
    const isOneOfSeveral =
      !isAuthored && marked !== stem && prim.parent && (stemCounts(prim.parent).get(stem) ?? 0) > 1;
    const text = isAuthored || isOneOfSeveral ? marked : marked.replace(/( \d+)+$/, "");
    return { stem, lang, isAuthored, isThing, text };
  }

  /** The name of the single gprim that a prim wraps, or for a light, camera or sound that of its wrapper. */
  function borrowedName(prim: Prim): Name | undefined {
    const { parent } = prim;
    if (isEquipment(prim))
      return parent?.parent && parent.children.length === 1 ? ownName(parent) : undefined;
    const geometry = onlyGeometryOf(prim);
    return geometry && ownName(geometry);
  }

  function kindName(prim: Prim): Name {
    const isSplit = objectOf(prim) === prim && holdsGeometry(prim) && partsOf(prim).length === 0;
    const geometry = onlyGeometryOf(prim);
    const kind = shapeOf(prim) ?? (isSplit && !geometry ? "gprim" : roleOf(geometry ?? prim));
    const text = phrases.text(`things.kind.${kind}`, { count: 1 });
    return { stem: text, text, lang: phrases.lang, isAuthored: false, isThing: true, kind };
  }

  const nameOf: (prim: Prim) => Name = remembered((prim) => {
    const inherited = () => {
      const object = ["group", "gprim"].includes(roleOf(prim)) ? objectOf(prim) : undefined;
      return object && object !== prim ? nameOf(object) : undefined;
    };
    // A camera called "Camera" has only the name that its tool gave it.
    const meaningful = (name: Name | undefined) =>
      isEquipment(prim) && name?.stem === roleOf(prim) ? undefined : name;
    return meaningful(ownName(prim)) ?? inherited() ?? meaningful(borrowedName(prim)) ?? kindName(prim);
  });

  const ownLanguage = bareLanguage(phrases.lang);
  /** A name in another language than the sentence's is quoted. One in no stated language is taken for English. */
  const grammarOf = ({ lang }: Name) =>
    bareLanguage(lang ?? "en") === ownLanguage ? phrases.grammar : QUOTING_GRAMMAR;

  const nounOf = (name: Name) =>
    name.isThing || name.isAuthored
      ? grammarOf(name).nounOf({
          stem: name.stem,
          isAuthored: name.isAuthored,
          isKind: name.kind !== undefined,
        })
      : undefined;

  function quoted(name: Name): string {
    const grammar = grammarOf(name);
    const text = name.text.replace(/\.$/, "");
    return grammar.hasDeterminer(name.text)
      ? grammar.midSentence(text)
      : phrases.text("things.quoted", { name: capitalised(text) });
  }

  function definite(name: Name): string {
    const noun = nounOf(name);
    if (noun === undefined) return quoted(name);
    // "Left wheel" takes an article, and "wheel 2" takes none.
    const text = phrases.grammar.midSentence(name.text);
    if (!name.text.endsWith(name.stem)) return text;
    return phrases.text("things.definite", { ...phrases.grammar.featuresOf(noun), noun: text });
  }

  /** Whether a verb agrees in the plural with the name's definite form. A name in quotes is singular. */
  function isPlural(name: Name): boolean {
    const grammar = grammarOf(name);
    const isInflected = nounOf(name) !== undefined || grammar.hasDeterminer(name.text);
    return isInflected && grammar.isPluralSubject(definite(name));
  }

  /** "a king", "2 rooks". */
  function counted(name: Name, count: number): string {
    if (name.kind && count !== 1) {
      return phrases.text("things.counted", {
        count,
        nouns: phrases.text(`things.kind.${name.kind}`, { count }),
      });
    }
    if (name.kind) return phrases.text(`things.one.${name.kind}`);
    const noun = nounOf(name);
    if (count === 1) {
      return noun
        ? phrases.text("things.indefinite", { ...phrases.grammar.featuresOf(noun), noun })
        : quoted(name);
    }
    const nouns = noun && phrases.grammar.pluralOf(noun);
    return nouns
      ? phrases.text("things.counted", { count, nouns })
      : phrases.text("things.countedNamed", { count, name: capitalised(name.stem) });
  }

  /** "a red sphere". */
  function shapePhrase(kind: Kind, colour: string | null): string {
    const one = phrases.text(`things.one.${kind}`);
    if (!colour) return one;
    const noun = phrases.text(`things.kind.${kind}`, { count: 1 });
    return phrases.text("things.figure", { ...phrases.grammar.featuresOf(colour), one, noun, colour });
  }

  const isQuoted = (name: Name) => !name.kind && nounOf(name) === undefined;

  return { nameOf, quoted, isQuoted, isPlural, ownName, kindName, definite, counted, shapePhrase };
}

export type Naming = ReturnType<typeof namingOf>;
