import { detailOf, kindOf } from "./tokens.ts";
import type { Moment, Token } from "./types.ts";

/** Without its accent, the French for "at" is "has". */
const LEADS = /^(at|have|to|of|the|relation:(in|on|near|between))$/;

/** Takes "at 3 seconds", "on frame 48", "after 0:10" or "at the end" out of a question, wherever it stands. */
export function takeMoment(tokens: Token[]): Moment | undefined {
  const meaningAt = (index: number) => tokens[index]?.meaning ?? "";

  function take(from: number, to: number, moment: Moment): Moment {
    let first = from;
    while (LEADS.test(meaningAt(first - 1))) first--;
    const rest = [1, 2, 3].map((ahead) => meaningAt(to + ahead)).join();
    tokens.splice(first, to - first + (/^(of|relation:in),the,(animation|scene)$/.test(rest) ? 4 : 1));
    return moment;
  }

  /** The number at an index as a time, with the tokens that its unit adds. */
  function timeAt(index: number) {
    const token = tokens[index];
    if (!token || kindOf(token) !== "number") return undefined;
    const [before, after, amount] = [meaningAt(index - 1), meaningAt(index + 1), Number(detailOf(token))];
    const time = { from: index, to: index, unit: "seconds" as "seconds" | "frame", amount, hasUnit: true };
    if (after === "time:minutes") return { ...time, to: index + 1, amount: amount * 60 };
    if (after === "time:seconds" || tokens[index + 1]?.text === "s") return { ...time, to: index + 1 };
    if (before === "time:seconds") return { ...time, from: index - 1 };
    // "Image" is French for a frame.
    if (before === "time:frame" || before === "scene")
      return { ...time, from: index - 1, unit: "frame" as const };
    return { ...time, hasUnit: before === "at" && after !== "word" };
  }

  for (const [i, token] of tokens.entries()) {
    if (/^time:(start|middle|end|now|next)/.test(token.meaning))
      return take(i, i, { unit: detailOf<"now">(token) });
    const time = timeAt(i);
    if (!time) continue;
    const { from, to, unit, amount } = time;
    const last = /^(and|to|have)$/.test(meaningAt(to + 1)) ? timeAt(to + 2) : undefined;
    if (last && (time.hasUnit || last.hasUnit))
      return take(from, last.to, { unit, amount, until: last.amount });
    if (!time.hasUnit) continue;
    // The French for "before" is also "front".
    if (/^(time:before|side:front)$/.test(meaningAt(from - 1)))
      return take(from - 1, to, { unit, amount: 0, until: amount });
    if (meaningAt(from - 1) === "time:after") return take(from - 1, to, { unit, amount, until: Infinity });
    return take(from, to, { unit, amount });
  }
  return undefined;
}
