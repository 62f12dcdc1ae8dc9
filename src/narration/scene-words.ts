import type { Prim, Stage } from "../usd/index.ts";
import { creditsOf } from "./credits.ts";
import { bySpelling } from "./order.ts";
import { readableFileName, readableName } from "./readable-name.ts";
import type { SourceIndex } from "./sources.ts";
import type { Label, Text } from "./types.ts";

// Matched against the readable name, so `ROOT`, `World_01` and `SceneRoot` are all caught.
const GENERIC_NAME =
  /^((world|root|scene|stage|node|object|model|mesh|group|geom?|xform|default|main|untitled|prim|capture|sketchfab|osg|aux|gltf|geometry|export|low|high|poly|[ap]m|\d) ?)+$/i;

/** The prim whose words are the scene's: the default prim; with none, the only root prim. */
export function scenePrim({ defaultPrim, pseudoRoot }: Stage): Prim | undefined {
  if (defaultPrim?.isActive && defaultPrim.isDefined && !defaultPrim.isAbstract) return defaultPrim;
  return pseudoRoot.children.length === 1 ? pseudoRoot.children[0] : undefined;
}

export function sceneLabel(stage: Stage, label: Label | undefined): Text {
  if (label && (label.source === "accessibility" || !GENERIC_NAME.test(readableName(label.text)))) {
    return { text: label.text, lang: label.lang };
  }
  return { text: creditsOf(stage).title ?? readableFileName(stage.identifier), lang: null };
}

/** `special` has the prims whose words are not plain. The others can add only the root layer's language. */
export function languagesOf(stage: Stage, special: readonly Prim[], index: SourceIndex): string[] {
  const languages = new Set<string>();
  function add(prim: Prim): void {
    for (const versions of index.of(prim)) {
      for (const { field, lang } of versions) if (field !== "priority" && lang !== null) languages.add(lang);
    }
  }
  for (const prim of special) add(prim);
  for (const prim of stage.traverse()) {
    if (index.rootLanguage === null || languages.has(index.rootLanguage)) break;
    add(prim);
  }
  return [...languages].sort(bySpelling);
}
