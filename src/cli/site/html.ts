import { escapeUTF8 } from "entities";
import { type Direction, dirOfText } from "../../i18n/tags.ts";
import type { Text } from "../../narration/index.ts";
import type { Limits } from "../../usd/index.ts";
import { safeMarkup } from "../terminal/printing.ts";

/** Safe as text, and as the value of a quoted attribute. */
export const escaped = (text: string) => safeMarkup(escapeUTF8(text.replace(/\r\n?/g, "\n")));

/** An element that holds a scene's words, in their language where it is known. */
export function words({ text, lang }: Text, tag = "span"): string {
  return `<${tag}${lang ? ` lang="${escaped(lang)}"` : ""} dir="${dirOfText(lang)}">${escaped(text)}</${tag}>`;
}

/** Limits for the scene at `src` alone. They go in the page, since in its address any link could raise them. */
export function limitsAttributes(src: string, limits: Partial<Limits> = {}): string {
  const pairs = Object.entries(limits).map(([name, most]) => `${name}=${most}`);
  return pairs.length > 0 ? ` data-limits="${pairs.join(" ")}" data-limits-for="${escaped(src)}"` : "";
}

export const PAGE_STYLE = `
:root { color-scheme: light dark; --muted: #535b6d; --line: #c9ceda; --accent: #2450c8; --page: #fff; --text: #191d27; }
@media (prefers-color-scheme: dark) {
  :root { --muted: #a9b1c2; --line: #414a5e; --accent: #93b4ff; --page: #101319; --text: #eceff5; }
}
body { margin: 0; background: var(--page); color: var(--text); font: 1.125rem/1.55 system-ui, sans-serif; }
main { max-width: 46rem; margin: auto; padding: 2rem 1.25rem 4rem; overflow-wrap: anywhere; }
h1 { margin: 0 0 0.75rem; font-size: 2.25rem; line-height: 1.2; }
h2 { margin: 2.5rem 0 1rem; padding-bottom: 0.25rem; border-bottom: 2px solid var(--line); }
a { color: var(--accent); }
:focus-visible { outline: 3px solid var(--accent); outline-offset: 2px; }
span[dir] { white-space: pre-line; }
nav { display: flex; flex-wrap: wrap; gap: 0.5rem 1.5rem; }
ul { margin: 0; padding-inline-start: min(1.25rem, 3vw); }
li { margin-top: 0.75rem; }
li::marker, .muted { color: var(--muted); }
li p { margin: 0.125rem 0 0; }
li .muted { font-size: 1rem; }
table { width: 100%; border-collapse: collapse; }
th, td { padding-block: 0.5rem; padding-inline: 0 1rem; border-bottom: 1px solid var(--line); text-align: start; vertical-align: top; }
tr > :first-child { white-space: nowrap; font-variant-numeric: tabular-nums; }
td:nth-child(2) { width: 28%; }
`;

/** Left to right is a page's default. */
export const dirAttribute = (dir: Direction) => (dir === "rtl" ? ' dir="rtl"' : "");
