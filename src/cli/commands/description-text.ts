import type { Animations } from "../../narration/animations.ts";
import { CREDIT_FIELDS, type CreditField } from "../../narration/credits.ts";
import type { Description, PrimDescription } from "../../narration/index.ts";
import { oneLine, safeForTerminal } from "../terminal/printing.ts";

type Scene = Description["scene"] & { readonly animations: Animations | null };

const CREDIT_NAMES: Record<CreditField, string> = {
  title: "Title",
  author: "Author",
  license: "Licence",
  copyright: "Copyright",
  source: "Source",
};

function rounded(value: number): number {
  return Number(value.toFixed(2));
}

function animationLines({ path, set, names, chosen }: Animations): string[] {
  return [
    `Animation: ${chosen}. Choose another with --variant '${path}{${set}=NAME}'`,
    `All ${names.length} animations: ${names.join(", ")}`,
  ];
}

function sceneLines(scene: Scene, ifEmpty?: string): string[] {
  const { label, description, generated, languages, start, end, timeCodesPerSecond } = scene;
  const seconds = rounded((end - start) / timeCodesPerSecond);
  const duration = seconds === 1 ? "1 second" : `${seconds} seconds`;
  return [
    label,
    description,
    !ifEmpty && `Generated: ${generated}`,
    end > start && `Timeline: ${duration}, from time code ${rounded(start)} to ${rounded(end)}`,
    ...(scene.animations ? animationLines(scene.animations) : []),
    languages.length > 0 && `Languages: ${languages.join(", ")}`,
    ...CREDIT_FIELDS.map(
      (field) => scene.credits[field] && `${CREDIT_NAMES[field]}: ${scene.credits[field]}`,
    ),
    ifEmpty,
  ].filter((line) => typeof line === "string");
}

function heading(prim: PrimDescription, parent: PrimDescription | undefined): string {
  const notes = [
    prim.type,
    prim.priority !== "standard" && `${prim.priority} priority`,
    !prim.visible && parent?.visible !== false && "invisible",
  ].filter(Boolean);
  return notes.length > 0 ? `${prim.label} (${notes.join(", ")})` : prim.label;
}

/** What a prim takes from its ancestors is not repeated: it was said there. */
function wordLines(prim: PrimDescription, parent: PrimDescription | undefined): string[] {
  const details = Object.entries(prim.details).map(
    ([purpose, { label, description }]) =>
      `Detail (${purpose}): ${[label, description].filter(Boolean).join(": ")}`,
  );
  const captions = Object.entries(prim.captions)
    .filter(([, { from }]) => from === prim.path)
    .map(([instance, { text }]) => `Caption${instance === "default" ? "" : ` (${instance})`}: ${text}`);
  const inherited = new Map(Object.entries(parent?.tags ?? {}));
  const tags = Object.entries(prim.tags).flatMap(([taxonomy, all]) => {
    const known = new Set(inherited.get(taxonomy));
    const own = all.filter((tag) => !known.has(tag));
    return own.length > 0 ? `Tags (${taxonomy}): ${own.join(", ")}` : [];
  });
  return [...(prim.description === null ? [] : [prim.description]), ...details, ...captions, ...tags];
}

/** Indentation and hyphens only: a screen reader would spell out the characters that draw a tree. */
export async function* descriptionText(
  scene: Scene,
  prims: AsyncIterable<PrimDescription>,
  showsGenerated: (path: string) => boolean,
  lacksLayers: boolean,
): AsyncIterable<string> {
  const printed = (lines: readonly string[]) => safeForTerminal(`${lines.join("\n")}\n`);
  const ancestors: PrimDescription[] = [];
  for await (const prim of prims) {
    if (ancestors.length === 0) yield printed([...sceneLines(scene).map(oneLine), ""]);
    const depth = prim.path.split("/").length - 2;
    const parent = ancestors[depth - 1];
    const indent = "  ".repeat(depth);
    ancestors[depth] = prim;
    const lines = [`${indent}- ${oneLine(heading(prim, parent))}`];
    for (const line of wordLines(prim, parent)) lines.push(`${indent}  ${oneLine(line)}`);
    if (showsGenerated(prim.path)) lines.push(`${indent}  Generated: ${oneLine(prim.generated)}`);
    yield printed(lines);
  }
  const ifEmpty = lacksLayers
    ? "The scene is incomplete, and no prims have loaded."
    : "The scene has no prims.";
  if (ancestors.length === 0) yield printed(sceneLines(scene, ifEmpty).map(oneLine));
}
