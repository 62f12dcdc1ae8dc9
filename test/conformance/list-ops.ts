import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { composeListOps, ListOp } from "../../src/usd/sdf/list-op.ts";
import { differences } from "../differential/differences.ts";

const UNNAMED_ITEM = "unnamed";

/** One case for each chain of list ops, which is given strongest first. */
export function listOpCases(suite) {
  const folder = join(suite, "list-op-chains");
  return readdirSync(folder)
    .filter((file) => file.endsWith(".json"))
    .flatMap((file) =>
      JSON.parse(readFileSync(join(folder, file), "utf8")).map(
        ({ description, chain, combined_reduced }) => ({
          name: `list-op-chains/${file}: ${description}`,
          run: async () => compare(chain.map(toListOp), toListOp(combined_reduced)),
        }),
      ),
    );
}

function toListOp(fields) {
  return new ListOp(
    Object.fromEntries(Object.entries(fields).map(([key, items]) => [key.replace(/_items$/, ""), items])),
  );
}

/**
 * The engine applies list ops in turn and never merges them, so a chain must do to a weaker list what its
 * merged form does. An item that no op names shows the difference between prepending and appending.
 */
function compare(chain, merged) {
  const named = [...new Set([...chain, merged].flatMap(({ edits }) => Object.values(edits).flat()))];
  const weakerLists = [[], [UNNAMED_ITEM], [UNNAMED_ITEM, ...named], [...named.toReversed(), UNNAMED_ITEM]];
  return weakerLists.flatMap((explicit) => {
    const [expected, actual] = [[merged], chain].map((ops) =>
      composeListOps([...ops, new ListOp({ explicit })]),
    );
    return differences(expected, actual, `over [${explicit}]`, 0);
  });
}
