import { thingNamed } from "../../../languages/en/descriptions/grammar.ts";
import { isWord } from "../../../languages/en/lexicon/index.ts";
import { AssetPath, asStrings, fileNameOf, type Prim } from "../../../usd/index.ts";
import type { Context } from "../aspects/context.ts";
import { capitalised } from "../objects/naming.ts";
import { cleanName, isSpeakable } from "../objects/noise.ts";
import { roleOf } from "../objects/roles.ts";
import { type Statement, statements } from "./word-budget.ts";

/** Of the prims whose names are read, and of the names that are said of each sort. */
const MAX_READ = 5000;
const MAX_SAID = 3;

/** What texture files are called for the shader input that they feed. */
const MAP_SUFFIX =
  /[\s_-]*(base_?colou?r|albedo|diffuse|colou?r|normal|(occlusion|metallic|metalness|roughness)+|emissive|texture|tex|map)([\s_-].*)?$/i;

/** The joints that every human rig has tell nothing that its shape doesn't. */
const HUMAN =
  /^(spine|hip|pelvis|neck|chest|torso|shoulder|clavicle|bone|back|head|eye|jaw|(fore)?arm|elbow|wrist|hand|finger|thumb|index|pinky|thigh|leg|knee|shin|calf|ankle|foot|heel|toe)$/;

/** Materials of these names, such as "Body" and "Purple light", are found on anything. */
const COMMONPLACE = /^(body|side|base|top|orange|gr[ae]y)$|\b(light|dark)$/i;

function namesIn(prims: Iterable<Prim>) {
  const found = {
    material: [] as string[],
    texture: [] as string[],
    joint: [] as string[],
    animation: [] as string[],
  };
  let left = MAX_READ;
  for (const prim of prims) {
    if (left-- === 0) break;
    const role = roleOf(prim);
    const file = role === "shader" && prim.get("inputs:file");
    if (file instanceof AssetPath)
      found.texture.push(
        fileNameOf(file.authored)
          .replace(/\.\w+$/, "")
          .replace(MAP_SUFFIX, ""),
      );
    if (role === "material" && prim.children.length > 0) found.material.push(prim.name);
    if (role === "skeleton")
      found.joint = [...(asStrings(prim.get("joints")) ?? [])].map((path) => path.replace(/.*\//, ""));
    const takes = prim.variantSets.find(({ name }) => name === "animation")?.variants;
    if (takes) found.animation = [...takes];
    else if (role === "animation" && found.animation.length === 0) found.animation = [prim.name];
  }
  return found;
}

/** The names of materials, textures, joints and animations: all that some files say of what they show. */
export function otherNames({ stage, phrases }: Context, said: string, rank: number): Statement[] {
  const found = namesIn(stage.traverse());
  const heard = said.toLowerCase();
  const quoted = (stems: readonly string[]) =>
    [...new Set(stems)]
      .slice(0, MAX_SAID)
      .map((stem) => phrases.text("things.quoted", { name: capitalised(stem) }));
  const things = (names: readonly string[]) =>
    names
      .map(cleanName)
      .flatMap(({ stem, isThing }) =>
        isThing && !heard.includes(stem.toLowerCase().replace(/.* /, "")) ? stem : [],
      );
  const sentence = (key: "material" | "texture" | "joint" | "animation", names: readonly string[]) => {
    const values = { count: names.length, total: found[key].length, names: phrases.list(names) };
    return names.length > 0 ? [phrases.text(`things.${key}Names`, values)] : [];
  };

  const materials = things(found.material).filter((stem) => !COMMONPLACE.test(stem));
  const limbs = things(found.joint).flatMap((stem) => {
    const { noun = "", kinds = [] } = thingNamed(stem) ?? {};
    return kinds.includes("body part") && !HUMAN.test(noun) ? noun : [];
  });
  const takes = found.animation
    .map((name) => cleanName(name).stem)
    .filter((stem) => isSpeakable(stem) && stem.split(" ").every(isWord) && !/\b(take|action)\b/.test(stem));
  return [
    ...statements(sentence("material", quoted(materials)), rank),
    ...statements(materials.length > 0 ? [] : sentence("texture", quoted(things(found.texture))), rank),
    ...statements(sentence("animation", quoted(takes)), rank),
    ...statements(sentence("joint", quoted(limbs)), rank + 1),
  ];
}
