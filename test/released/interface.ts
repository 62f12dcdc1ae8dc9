import { readFileSync } from "node:fs";
import { join } from "node:path";

/** Each public name, such as `prims[].path`, with the types or choices that it has. */
export type Interface = Record<string, string[]>;

export const PROJECT = join(import.meta.dirname, "../..");
export const RELEASE = join(import.meta.dirname, "f5711f7");

export const readJson = (...path: string[]) => JSON.parse(readFileSync(join(...path), "utf8"));

export function add(to: Interface, name: string, ...kinds: string[]): void {
  to[name] = [...new Set([...(to[name] ?? []), ...kinds])].sort();
}

/** What a release had and today's build lacks. Additions don't count. */
export function removals(released: Interface, today: Interface): string[] {
  return Object.entries(released).flatMap(([name, kinds]) =>
    today[name]
      ? kinds.filter((kind) => !today[name].includes(kind)).map((kind) => `${name}: ${kind}`)
      : name,
  );
}
