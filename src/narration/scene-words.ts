import type { Prim, Stage } from "../usd/index.ts";
import { bySpelling } from "./order.ts";
import { readableFileName } from "./readable-name.ts";
import type { SourceIndex } from "./sources.ts";
import type { Label, Text } from "./types.ts";

// Matched against the readable name, so `ROOT`, `World_01` and `SceneRoot` are all caught.
const GENERIC_NAME = /^(world|root|scene)( ?(world|root|scene|node))?( \d+)?$/i;

/** The prim whose words are the scene's: the default prim; with none, the only root prim. */
export function scenePrim({ defaultPrim, pseudoRoot }: Stage): Prim | undefined {
  if (defaultPrim?.isActive && defaultPrim.isDefined && !defaultPrim.isAbstract) return defaultPrim;
  return pseudoRoot.children.length === 1 ? pseudoRoot.children[0] : undefined;
}

export function sceneLabel(stage: Stage, label: Label | undefined): Text {
  if (label && !(label.source === "name" && GENERIC_NAME.test(label.text))) {
    return { text: label.text, lang: label.lang };
  }
  return { text: readableFileName(stage.identifier), lang: null };
}

export function languagesOf(stage: Stage, index: SourceIndex): string[] {
  const languages = new Set<string>();
  for (const prim of stage.traverse()) {
    for (const [field, instances] of index.of(prim)) {
      if (field === "priority") continue;
      for (const versions of instances.values()) {
        for (const { lang } of versions) if (lang !== null) languages.add(lang);
      }
    }
  }
  return [...languages].sort(bySpelling);
}
