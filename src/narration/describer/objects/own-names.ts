import { memoized } from "../../../cache/memoized.ts";
import { remembered } from "../../../scene/traversal/inherited.ts";
import type { Prim, Stage } from "../../../usd/index.ts";
import { hasAuthoredWords } from "../../prim-words.ts";
import { scenePrim } from "../../scene-words.ts";
import type { Narration } from "../../types.ts";
import { type CleanName, cleanName } from "./noise.ts";
import { geometryChildren } from "./roles.ts";

/** What a prim is called by its own label or name, without help from its neighbours. */
export interface OwnName extends CleanName {
  readonly lang: string | null;
  /** Someone wrote it for people to read, so it is left as it is. */
  readonly isAuthored: boolean;
}

export interface OwnNames {
  of(prim: Prim): OwnName;
  /** It has a label or a description of its own. */
  hasWords(prim: Prim): boolean;
}

const MAX_NAME_LENGTH = 200;

/** A name is repeated in other objects' sentences, and the rules of grammar are slow on a very long one. */
function shortened(name: string): string {
  return name.length > MAX_NAME_LENGTH ? `${name.slice(0, MAX_NAME_LENGTH).replace(/\p{Cs}$/u, "")}…` : name;
}

export function ownNamesOf(stage: Stage, narration: Narration): OwnNames {
  const clean = memoized((name: string) => cleanName(shortened(name)));

  /** `tractorFullAsset` packages its child `tractor`, whose name is the plainer. */
  function unpackaged(prim: Prim): CleanName {
    const name = clean(prim.name);
    if (!/ (asset|model)$/.test(name.stem)) return name;
    const inside = geometryChildren(prim).map((child) => clean(child.name));
    return inside.find(({ stem }) => stem !== "" && name.stem.startsWith(`${stem} `)) ?? name;
  }

  const hasWords = (prim: Prim) => hasAuthoredWords(prim, narration);

  const of = remembered((prim): OwnName => {
    const { text: whole, lang, source } = narration.label(prim);
    const text = shortened(whole);
    // Exporters keep a name that USD can't spell, such as "Cube.001", as the display name.
    const isAuthored = source === "accessibility" || (source === "displayName" && !/_|\.\d{3}$/.test(text));
    if (isAuthored && (source === "accessibility" || clean(text).stem !== "")) {
      return { stem: text.replace(/(?<=\S)\s+\d+$/, ""), marked: text, lang, isAuthored, isPrimitive: false };
    }
    const name = source === "name" ? unpackaged(prim) : clean(text);
    const standsForScene = name.stem === "" && prim === scenePrim(stage) && hasWords(prim);
    const { stem, marked, isPrimitive } = standsForScene ? clean(narration.scene.label.text) : name;
    return { stem, marked, lang, isAuthored: false, isPrimitive };
  });
  return { of, hasWords };
}
