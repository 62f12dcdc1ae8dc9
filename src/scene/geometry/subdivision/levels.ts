import type { Prim } from "../../../usd/index.ts";

const MOST_LEVELS = 4;
/** Refined faces allowed for one mesh, and shared out evenly among those of a stage. */
const MESH_BUDGET = 20_000;
const STAGE_BUDGET = 400_000;
/** A stage with more prims than this is judged by its first ones. */
const MOST_PRIMS_COUNTED = 20_000;

const budgets = new WeakMap<Prim, number>();

/** Instances count each time, because each is drawn. */
function budgetOf({ stage }: Prim): number {
  let budget = budgets.get(stage.pseudoRoot);
  if (budget === undefined) {
    let [prims, meshes] = [0, 0];
    for (const { typeName } of stage.traverse()) {
      if (typeName === "Mesh") meshes++;
      if (++prims === MOST_PRIMS_COUNTED) break;
    }
    budget = Math.min(MESH_BUDGET, STAGE_BUDGET / meshes);
    budgets.set(stage.pseudoRoot, budget);
  }
  return budget;
}

/** The first level makes about a face for each corner, and each further one makes four times as many. */
export function levelsFor(mesh: Prim, cornerCount: number): number {
  const budget = budgetOf(mesh);
  let levels = 0;
  while (levels < MOST_LEVELS && cornerCount * 4 ** levels <= budget) levels++;
  return levels;
}
