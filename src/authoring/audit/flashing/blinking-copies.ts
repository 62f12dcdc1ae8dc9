import { type Attribute, asNumbers } from "../../../usd/index.ts";
import { type Change, MAX_CHANGES } from "./changes.ts";

/** For each of a point instancer's copies that comes and goes often, when it does. */
export function blinkingCopies(invisibleIds: Attribute): Change[][] {
  const changes = new Map<number, Change[]>();
  let before: Set<number> | undefined;
  for (const time of invisibleIds.timeSamples) {
    const hidden = new Set(asNumbers(invisibleIds.get(time)));
    const earlier = before ?? hidden;
    for (const id of new Set([...earlier, ...hidden])) {
      if (earlier.has(id) === hidden.has(id)) continue;
      const own = changes.get(id) ?? [];
      own.push({ from: time, to: time });
      changes.set(id, own);
    }
    before = hidden;
  }
  return [...changes.values()].filter((own) => own.length > MAX_CHANGES);
}
