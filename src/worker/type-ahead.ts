import type { Narration } from "../narration/index.ts";
import type { Path, Prim, Stage } from "../usd/index.ts";
import { nextRow } from "./reading-order.ts";
import type { RowQuery } from "./types.ts";

const fold = (text: string) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();

/** The next row, on any page and wrapping round, whose label starts with what was typed. */
export function findRow(stage: Stage, narration: Narration, query: RowQuery): Path | null {
  const from = stage.primAt(query.from);
  if (!from) return null;
  const after = (prim: Prim) => nextRow(prim, query.expanded) ?? stage.pseudoRoot.children[0] ?? prim;
  const search = (prefix: string, start: Prim) => {
    const seen = new Set<Prim>();
    for (let prim = start; !seen.has(prim); prim = after(prim)) {
      const label = query.labels.get(prim.path) ?? narration.label(prim);
      if (fold(label.text).startsWith(prefix)) return prim.path;
      seen.add(prim);
    }
    return null;
  };
  const typed = fold(query.typed);
  const [letter = "", ...others] = typed;
  // A longer prefix may still fit the current row; one letter, pressed again and again, moves on each time.
  const whole = others.length > 0 ? search(typed, from) : null;
  return whole ?? (others.every((other) => other === letter) ? search(letter, after(from)) : null);
}
