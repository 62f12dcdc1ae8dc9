import type { PointInstance } from "../../../worker/facts/types.ts";
import type { Messages } from "../messages/messages.ts";

/** People count from 1. */
export function instanceText({ index, count, prototype }: PointInstance, { text }: Messages): string {
  const label = prototype?.label?.text;
  const number = index + 1;
  return label ? text("instance", { number, count, label }) : text("instanceEmpty", { number, count });
}
