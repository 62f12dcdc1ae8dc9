import type { Limits } from "../../../../usd/index.ts";

/** Reads an attribute such as `prims=2000000 depth=512`. The engine refuses a bad name or number. */
export function parseLimits(text: string | null | undefined): Partial<Limits> {
  const pairs = text?.match(/[^\s,]+/g)?.map((pair) => pair.split("=")) ?? [];
  return Object.fromEntries(pairs.map(([name, most]) => [name, Number(most)]));
}
