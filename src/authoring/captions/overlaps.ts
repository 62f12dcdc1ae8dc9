import { UsdError } from "../../usd/index.ts";

/** A text and when it is in force, in seconds from the timeline's start. The end may be infinite. */
export interface Span {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Each overlap repeats text, so cues that all overlap would grow with the square of their number. */
const MAX_REPEATED_CHARACTERS = 50_000_000;

/** A key for a time, rounded to a tenth of a microsecond so that floating-point errors don't split it in two. */
const momentOf = (seconds: number) => Math.round(seconds * 1e7);

interface Change {
  readonly time: number;
  readonly starting: Span[];
  readonly ending: Span[];
}

function changesOf(spans: readonly Span[]): Change[] {
  const changes = new Map<number, Change>();
  const at = (time: number) => {
    const change = changes.get(momentOf(time)) ?? { time, starting: [], ending: [] };
    changes.set(momentOf(time), change);
    return change;
  };
  for (const span of spans) {
    at(span.start).starting.push(span);
    at(span.end).ending.push(span);
  }
  return [...changes.values()].sort((a, b) => a.time - b.time);
}

function tooManyOverlaps(): UsdError {
  return new UsdError({
    code: "cue-invalid",
    message: "Too many cues overlap to be kept in one track. Check their end times.",
  });
}

/**
 * An attribute has one value at a time, so where cues overlap their texts share it, each on its own lines, the
 * earliest first. Each text is there for exactly its own time. The result is in order, and has no overlaps.
 */
export function withoutOverlaps(spans: readonly Span[]): Span[] {
  const changes = changesOf(spans);
  const result: Span[] = [];
  /** How many cues are saying each text. */
  const active = new Map<string, number>();
  let room = spans.reduce((sum, { text }) => sum + text.length, MAX_REPEATED_CHARACTERS);
  for (const [i, { time, starting, ending }] of changes.entries()) {
    for (const { text } of starting) active.set(text, (active.get(text) ?? 0) + 1);
    for (const { text } of ending) {
      const left = (active.get(text) ?? 0) - 1;
      if (left > 0) active.set(text, left);
      else active.delete(text);
    }
    const end = changes[i + 1]?.time;
    if (end === undefined || active.size === 0) continue;
    const text = [...active.keys()].join("\n");
    room -= text.length;
    if (room < 0) throw tooManyOverlaps();
    const carriedOn = starting.length === 0 && result.at(-1)?.text === text ? result.pop() : undefined;
    result.push({ start: carriedOn?.start ?? time, end, text });
  }
  return result;
}
