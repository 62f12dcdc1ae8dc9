import { detailOf, kindOf } from "./tokens.ts";
import type { Moment, Token } from "./types.ts";

/** Without its accent, the French for "at" is "has". */
const LEADS: readonly (string | undefined)[] = [
  "at",
  "have",
  "to",
  "the",
  "relation:in",
  "relation:on",
  "relation:near",
];

/** Takes "at 3 seconds", "on frame 48" or "at the end" out of a question, wherever it stands. */
export function takeMoment(tokens: Token[]): Moment | undefined {
  function take(from: number, to: number, moment: Moment): Moment {
    let [first, last] = [from, to];
    while (LEADS.includes(tokens[first - 1]?.meaning)) first--;
    const rest = tokens.slice(last + 1, last + 4).map(({ meaning }) => meaning);
    if (/^(of|relation:in),the,(animation|scene)$/.test(rest.join())) last += 3;
    tokens.splice(first, last - first + 1);
    return moment;
  }

  for (const [i, token] of tokens.entries()) {
    const [before, after] = [tokens[i - 1], tokens[i + 1]];
    if (/^time:(start|middle|end|now)/.test(token.meaning))
      return take(i, i, { unit: detailOf<"now">(token) });
    if (kindOf(token) !== "number") continue;
    const amount = Number(detailOf(token));
    if (after?.meaning === "time:minutes") return take(i, i + 1, { unit: "seconds", amount: amount * 60 });
    if (after?.meaning === "time:seconds" || after?.text === "s")
      return take(i, i + 1, { unit: "seconds", amount });
    if (before?.meaning === "time:seconds") return take(i - 1, i, { unit: "seconds", amount });
    // "Image" is French for a frame.
    if (before?.meaning === "time:frame" || before?.meaning === "scene")
      return take(i - 1, i, { unit: "frame", amount });
    if (before?.meaning === "at" && after?.meaning !== "word") return take(i, i, { unit: "seconds", amount });
  }
  return undefined;
}
