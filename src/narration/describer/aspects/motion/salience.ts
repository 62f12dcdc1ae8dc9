import type { Prim } from "../../../../usd/index.ts";
import type { MotionKind, SceneEvent } from "./types.ts";

/** Events that say little, and so are told only after the others. */
const MINOR: readonly MotionKind[] = ["moveLimbs", "stir", "shift", "stand", "deform"];

export const isMinor = ({ event }: SceneEvent): boolean => MINOR.includes(event.kind);

/** The events for an overview: each object's first that says much, then each one's second, and so on. */
export function foremost(events: readonly SceneEvent[]): SceneEvent[] {
  const turns = new Map<Prim | undefined, number>();
  const majors = new Set(events.filter((each) => !isMinor(each)).map(({ members }) => members[0]));
  return events
    .filter((each) => !isMinor(each) || !majors.has(each.members[0]))
    .map((each) => {
      const turn = turns.get(each.members[0]) ?? 0;
      turns.set(each.members[0], turn + 1);
      return { each, turn };
    })
    .sort((a, b) => a.turn - b.turn)
    .map(({ each }) => each);
}
