import type { Description, PrimDescription } from "../narration/index.ts";
import { oneLine } from "./printing.ts";

function rounded(value: number): number {
  return Number(value.toFixed(2));
}

function sceneLines({ scene, prims }: Description): string[] {
  const { label, description, generated, languages, start, end, timeCodesPerSecond } = scene;
  const seconds = rounded((end - start) / timeCodesPerSecond);
  const duration = seconds === 1 ? "1 second" : `${seconds} seconds`;
  return [
    label,
    description,
    prims.length > 0 && `Generated: ${generated}`,
    end > start && `Timeline: ${duration}, from time code ${rounded(start)} to ${rounded(end)}`,
    languages.length > 0 && `Languages: ${languages.join(", ")}`,
    prims.length === 0 && "The scene has no prims.",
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
export function formatOutline(description: Description, showsGenerated: (path: string) => boolean): string {
  const lines = sceneLines(description).map(oneLine);
  if (description.prims.length > 0) lines.push("");
  const ancestors: PrimDescription[] = [];
  for (const prim of description.prims) {
    const depth = prim.path.split("/").length - 2;
    const parent = ancestors[depth - 1];
    const indent = "  ".repeat(depth);
    ancestors[depth] = prim;
    lines.push(`${indent}- ${oneLine(heading(prim, parent))}`);
    for (const line of wordLines(prim, parent)) lines.push(`${indent}  ${oneLine(line)}`);
    if (showsGenerated(prim.path)) lines.push(`${indent}  Generated: ${oneLine(prim.generated)}`);
  }
  return `${lines.join("\n")}\n`;
}
