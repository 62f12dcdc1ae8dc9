import { isUnsupportedMaterial } from "../../../../scene/shading/surface.ts";
import {
  isComponent,
  isForeignSetting,
  type UnsupportedKind,
  unsupportedKindOf,
} from "../../../../scene/unsupported/unsupported-content.ts";
import { asString, type Prim, type TimeCode } from "../../../../usd/index.ts";
import { capitalised } from "../../objects/naming.ts";
import type { Context } from "../context.ts";

/** A text is quoted up to this many characters. */
const MAX_QUOTED = 80;
/** Up to this many of one kind are named in the overview. */
const MAX_NAMED = 2;

/** These would be run by another program. The other kinds would be drawn. */
const UNPLAYED: readonly UnsupportedKind[] = ["behaviour", "sound", "anchor"];

function textOf(prim: Prim, time: TimeCode): string | undefined {
  const texts = ["content", "textData", "markup", "text"].map((name) =>
    asString(prim.get(name, time))?.replace(/\s+/g, " ").trim(),
  );
  const text = texts.find(Boolean);
  return text && text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text;
}

/** Tells of content that is neither drawn nor played, so that it is never passed over. */
export function createUnsupportedDescriber({ objectIndex, phrases }: Context) {
  function nounOf(kind: UnsupportedKind, prims: readonly Prim[], time: TimeCode): string {
    const [only] = prims.length === 1 ? prims : [];
    const text = only && kind === "text" ? textOf(only, time) : undefined;
    if (text) return phrases.text("unsupported.quoted", { text });
    if (only && kind === "unknown") return phrases.text("unsupported.typed", { type: only.typeName });
    return phrases.text(`unsupported.${kind}`, { count: prims.length });
  }

  /** A component has no name of its own, and goes by that of the prim that holds it. */
  function namedNounOf(kind: UnsupportedKind, prims: readonly Prim[], time: TimeCode): string {
    const what = nounOf(kind, prims, time);
    if (prims.length > MAX_NAMED || UNPLAYED.includes(kind) || kind === "text") return what;
    const names = prims.map((prim) => objectIndex.nameOf((isComponent(prim) && prim.parent) || prim).text);
    return phrases.text("unsupported.named", { what, names: phrases.list([...new Set(names)]) });
  }

  /** One sentence for what is not drawn, and one for what is not played. */
  function told(key: "scene" | "has", prims: readonly Prim[], time: TimeCode): string[] {
    const byKind = new Map<UnsupportedKind, Prim[]>();
    for (const prim of prims) {
      const kind = unsupportedKindOf(prim);
      if (kind && !byKind.get(kind)?.push(prim)) byKind.set(kind, [prim]);
    }
    return (["drawn", "played"] as const).flatMap((how) => {
      const kinds = [...byKind].filter(([kind]) => UNPLAYED.includes(kind) === (how === "played"));
      const parts = kinds.map(([kind, alike]) => (key === "scene" ? namedNounOf : nounOf)(kind, alike, time));
      return parts.length > 0 ? phrases.text(`unsupported.${key}`, { parts: phrases.list(parts), how }) : [];
    });
  }

  function alone(prim: Prim, kind: UnsupportedKind, time: TimeCode): string {
    const how = UNPLAYED.includes(kind) ? "played" : "drawn";
    return capitalised(phrases.text("unsupported.alone", { what: nounOf(kind, [prim], time), how }));
  }

  return {
    /** The whole description of a prim that is nothing but unsupported content or settings. Empty for any other. */
    identity(prim: Prim, time: TimeCode): string[] {
      const holdsOnlyComponents = prim.children.every((child) => isComponent(child) || child.isA("Material"));
      const told = [prim, ...(holdsOnlyComponents ? prim.children : [])].flatMap((each) => {
        const kind = each.isA("Xform") ? undefined : unsupportedKindOf(each);
        return kind ? alone(each, kind, time) : [];
      });
      if (told.length > 0) return [...new Set(told)];
      return isForeignSetting(prim) ? [phrases.text("unsupported.settings")] : [];
    },
    /** What is to be added to any other prim's description. */
    sentences(prim: Prim, time: TimeCode): string[] {
      if (prim.isA("Material"))
        return isUnsupportedMaterial(prim, time) ? [phrases.text("unsupported.material")] : [];
      const kind = unsupportedKindOf(prim);
      const own = kind && kind !== "anchor" ? [phrases.text("unsupported.itself")] : [];
      return [
        ...own,
        ...told("has", [...(kind === "anchor" ? [prim] : []), ...prim.children.filter(isComponent)], time),
      ];
    },
    overview: (content: readonly Prim[], materialCount: number, time: TimeCode) => [
      ...told("scene", content, time),
      ...(materialCount > 0 ? [phrases.text("unsupported.materials", { count: materialCount })] : []),
    ],
    /** Whether any of it would be seen. */
    showsAnything: (content: readonly Prim[]) =>
      content.some((prim) => !UNPLAYED.includes(unsupportedKindOf(prim) ?? "anchor")),
  };
}
