import { UsdError } from "../../diagnostic.ts";
import { decodeText } from "../decoding/decode-text.ts";
import type { MemoryBudget } from "../decoding/memory-budget.ts";
import { crateTokens } from "../usdc/crate.ts";

/** Arcs that come later in a longer text are missed, which at worst picks another root. */
const SEARCHED_BYTES = 2 ** 24;

const depthOf = (name: string) => name.split("/").length;
const baseName = (path: string) =>
  path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1).toLowerCase();
const stem = (path: string) => baseName(path).replace(/\.[^.]*$/, "");

/** Whatever could be an asset path, found without parsing. */
function* mentionsIn(bytes: Uint8Array, budget: MemoryBudget): Iterable<string> {
  if (String.fromCharCode(...bytes.subarray(0, 8)) === "PXR-USDC") yield* crateTokens(bytes, budget);
  else
    for (const [path] of decodeText(bytes.subarray(0, SEARCHED_BYTES)).text.matchAll(/(?<=@)[^@\n]+(?=@)/g))
      yield path;
}

/** Of the layers nearest the top, one that no other mentions, and then one named like the package. */
export function likeliestRoot(
  layers: readonly string[],
  read: (name: string) => Uint8Array,
  budget: MemoryBudget,
): string | undefined {
  const depth = layers.reduce((least, name) => Math.min(least, depthOf(name)), Infinity);
  const top = layers.filter((name) => depthOf(name) === depth);
  if (top.length < 2) return top[0];
  const unmentioned = new Set(top.map(baseName));
  for (const name of top) {
    const own = baseName(name);
    try {
      for (const path of mentionsIn(read(name), budget)) {
        if (baseName(path) !== own) unmentioned.delete(baseName(path));
      }
    } catch (error) {
      // A damaged layer is reported if the scene turns out to need it.
      if (!(error instanceof UsdError)) throw error;
    }
  }
  const free = top.filter((name) => unmentioned.has(baseName(name)));
  const named = stem(budget.file);
  return free.find((name) => stem(name) === named) ?? free[0] ?? top[0];
}
