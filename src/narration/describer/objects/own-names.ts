import { memoized } from "../../../cache/memoized.ts";
import { remembered } from "../../../scene/traversal/inherited.ts";
import type { Prim, Stage } from "../../../usd/index.ts";
import { creditsOf } from "../../credits.ts";
import { hasAuthoredWords } from "../../prim-words.ts";
import { scenePrim } from "../../scene-words.ts";
import type { Narration } from "../../types.ts";
import { type CleanName, cleanName, NO_NAME } from "./noise.ts";
import { geometryChildren, holds, holdsGeometry, isGeometry } from "./roles.ts";
import { cornerName, misnamesWhole, titleRoleOf } from "./whole-names.ts";
import { isMaterialPiece, isWrapper, withoutMaterial } from "./wrappers.ts";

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

const skeletonOf = (name: string) => name.replace(/[^A-Za-z\d]+/g, "_").replace(/^_|_$/g, "");

/** Exporters keep a name that USD can't spell, such as "Cube.001", as the display name. It is still only a name. */
function isRespelt(displayName: string, { name }: Prim): boolean {
  const [original, spelt] = [skeletonOf(displayName), skeletonOf(name)];
  return /_|\.\d{3}$/.test(displayName) || original === spelt || original === spelt.replace(/_\d+$/, "");
}

export function ownNamesOf(stage: Stage, narration: Narration): OwnNames {
  const clean = memoized((name: string) => cleanName(shortened(name)));
  const hasWords = (prim: Prim) => hasAuthoredWords(prim, narration);

  /** `tractorFullAsset` packages its child `tractor`, whose name is the plainer. */
  function unpackaged(prim: Prim, name: CleanName): CleanName {
    if (!/ (asset|model)$/.test(name.stem)) return name;
    const inside = geometryChildren(prim).map((child) => clean(child.name));
    return inside.find(({ stem }) => stem !== "" && name.stem.startsWith(`${stem} `)) ?? name;
  }

  const stated = remembered((prim): OwnName => {
    const { text: whole, lang, source } = narration.label(prim);
    const text = shortened(whole);
    if (
      source === "accessibility" ||
      (source === "displayName" && !isRespelt(text, prim) && clean(text).stem)
    ) {
      const stem = text.replace(/(?<=\S)\s+\d+$/, "");
      return { ...NO_NAME, stem, marked: text, lang, isAuthored: true };
    }
    if (isWrapper(prim) || isMaterialPiece(prim)) return { ...NO_NAME, lang, isAuthored: false };
    const plain = withoutMaterial(prim);
    const name = clean(source === "name" || plain !== prim.name ? plain : text);
    if (misnamesWhole(prim, name) && !hasWords(prim)) return { ...NO_NAME, lang, isAuthored: false };
    return { ...(cornerName(prim) ?? unpackaged(prim, name)), lang, isAuthored: false };
  });

  const holdsObject = holds((prim) => {
    if (!holdsGeometry(prim)) return false;
    const { stem, isPrimitive } = stated(prim);
    return stem !== "" || isPrimitive || (isGeometry(prim) && prim.typeName !== "Mesh");
  });

  /** Where nothing in a scene has a name, or the author described it as a whole, it goes by its title or its file's name. */
  const of = remembered((prim): OwnName => {
    const name = stated(prim);
    if (name.stem !== "" || prim !== scenePrim(stage)) return name;
    const { text, lang } = narration.scene.label;
    const title = clean(text);
    if (!hasWords(prim) && holdsObject(prim)) {
      const role = titleRoleOf(prim, title, (part) => stated(part).stem);
      if (role !== "name") return role ? { ...title, lang, isAuthored: false } : name;
    }
    return title.stem || text === creditsOf(stage).title
      ? { ...title, stem: text, marked: text, isThing: false, lang, isAuthored: false }
      : name;
  });
  return { of, hasWords };
}
