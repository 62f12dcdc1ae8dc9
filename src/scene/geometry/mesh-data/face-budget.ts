import { asNumbers, type Path, type Prim, type Stage } from "../../../usd/index.ts";

/** Faces allowed for one curved surface, and shared out evenly among the gprims of a stage. */
const GPRIM_BUDGET = 20_000;
const STAGE_BUDGET = 400_000;
/** A stage with more prims than this gets the least detail. */
const MAX_PRIMS = 20_000;

interface GprimCounts {
  /** Native instances count each time, because each is drawn. */
  readonly gprims: number;
  /** For each prototype, how many instances its point instancers have. */
  readonly copies: ReadonlyMap<Path, number>;
}

const countsByStage = new WeakMap<Prim, GprimCounts>();

function countGprims(stage: Stage): GprimCounts {
  const copies = new Map<Path, number>();
  let [prims, gprims] = [0, 0];
  for (const prim of stage.traverse()) {
    if (++prims > MAX_PRIMS) return { gprims: Infinity, copies };
    if (prim.isA("Gprim")) gprims++;
    if (prim.typeName !== "PointInstancer") continue;
    // Particles are often born as time passes.
    const times = [stage.startTimeCode ?? 0, stage.endTimeCode ?? 0];
    const count = Math.max(...times.map((time) => asNumbers(prim.get("protoIndices", time))?.length ?? 0));
    for (const path of prim.relationship("prototypes")?.targets ?? []) {
      copies.set(path, (copies.get(path) ?? 0) + count);
    }
  }
  return { gprims, copies };
}

/** How many faces the gprim may be made of. It is the same at every time. */
export function faceBudgetOf(gprim: Prim): number {
  const { stage } = gprim;
  const counts = countsByStage.get(stage.pseudoRoot) ?? countGprims(stage);
  countsByStage.set(stage.pseudoRoot, counts);
  let copies = 1;
  for (let at: Prim | undefined = gprim; at && counts.copies.size > 0; at = at.parent) {
    copies *= counts.copies.get(at.path) || 1;
  }
  return Math.min(GPRIM_BUDGET, STAGE_BUDGET / Math.max(counts.gprims, copies));
}
