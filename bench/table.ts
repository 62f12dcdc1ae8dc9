import type { Row } from "./suite.ts";

const HEADINGS = ["Measure", "StageVoice", "Compared with", "Ratio", "Target", "Result"];

/** To three significant digits, which is already more than timings repeat to. */
export const figure = (value: number) => value.toLocaleString("en", { maximumSignificantDigits: 3 });

export const markdownTable = (headings: readonly string[], lines: readonly (readonly string[])[]) =>
  [headings, headings.map(() => "---"), ...lines].map((cells) => `| ${cells.join(" | ")} |`).join("\n");

function verdict({ ours, peer = Number.NaN, unit, target }: Row): string[] {
  if (!target) return ["", ""];
  const [value, most, suffix] =
    "ratio" in target ? [ours / peer, target.ratio, ""] : [ours, target.figure, ` ${unit}`];
  return [`at most ${figure(most)}${suffix}`, value <= most ? "met" : "**missed**"];
}

function cellsOf(row: Row): string[] {
  const { measure, ours, peer, unit } = row;
  const comparison = peer === undefined ? ["", ""] : [`${figure(peer)} ${unit}`, (ours / peer).toFixed(2)];
  return [measure, `${figure(ours)} ${unit}`, ...comparison, ...verdict(row)];
}

export const tableOf = (rows: readonly Row[]) => markdownTable(HEADINGS, rows.map(cellsOf));
