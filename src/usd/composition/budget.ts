import { fileNameOf } from "../asset-path.ts";
import { UsdError } from "../diagnostic.ts";
import { checkLimit, type Limits, overLimit } from "../limits.ts";
import type { Path } from "../sdf/path.ts";
import { checkDepth } from "./depth.ts";

/**
 * What each kind of work costs, in steps. A step is about one look at a node or a task. A shared index pays `shared`.
 */
export const WORK_COSTS = {
  node: 8,
  arc: 40,
  /** Ranking two specializes traces both back to where they were authored. */
  ranking: 6,
  layer: 20,
  layerInStack: 2,
  problem: 40,
  clipTime: 20,
  shared: 4,
} as const;

/** What the things that a stage keeps weigh, roughly in bytes. */
export const BYTES = {
  prim: 200,
  node: 260,
  spec: 60,
  problem: 400,
  clip: 250,
  clipTime: 100,
  shared: 8,
} as const;

// The budget for each prim of the limit. Prims inside instances use none, so at the default a stage fits in 1 GB.
const STEPS_PER_PRIM = 100;
const BYTES_PER_PRIM = 300;
/** A low limit on prims should not also forbid those few prims their arcs. */
const MIN_BUDGET_PRIMS = 10_000;
const ORDINARY_ATTEMPT = 2000;

/**
 * What one composition of a stage may still use. Arcs can multiply time and memory without making any prims, so
 * both are metered, in proportion to the limit on prims. They are counted, never measured, so that a file gets
 * the same answer on every machine.
 */
export class CompositionBudget {
  private prims = 0;
  private steps = 0;
  private bytes = 0;
  private readonly maxSteps: number;
  private readonly maxBytes: number;
  /** The steps that went on prims with more implied classes than is ordinary. */
  private impliedClassSteps = 0;
  private impliedClassesAt: Path | undefined;

  constructor(
    private readonly limits: Limits,
    private readonly file: string,
  ) {
    const prims = Math.max(limits.prims, MIN_BUDGET_PRIMS);
    this.maxSteps = prims * STEPS_PER_PRIM;
    this.maxBytes = prims * BYTES_PER_PRIM;
  }

  get kept(): number {
    return this.bytes;
  }

  addPrims(count: number): void {
    this.prims += count;
    checkLimit("prims", this.prims, this.limits, this.file);
  }

  checkDepth(depth: number): void {
    checkDepth(depth, this.limits, this.file);
  }

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps > this.maxSteps) throw this.refusal();
  }

  spendOnImpliedClasses(steps: number, at: Path): void {
    this.impliedClassSteps += steps;
    this.impliedClassesAt = at;
    this.spend(steps);
  }

  keep(bytes: number): void {
    this.bytes += bytes;
    if (this.bytes > this.maxBytes) throw this.refusal();
  }

  /** Work that has to wait for a layer keeps nothing. A sound scene has much of it, so it is cheap. */
  attempt<T>(work: () => T | undefined): T | undefined {
    const { steps, bytes } = this;
    const result = work();
    if (result === undefined) {
      this.steps -= Math.min(this.steps - steps, ORDINARY_ATTEMPT) * 0.75;
      this.bytes = bytes;
    }
    return result;
  }

  /** For work whose result is soon dropped. */
  borrow<T>(work: () => T): T {
    const { bytes } = this;
    const result = work();
    this.bytes = bytes;
    return result;
  }

  private refusal(): UsdError {
    const { file, limits, impliedClassesAt } = this;
    const { diagnostic } = overLimit("prims", limits, file);
    if (impliedClassesAt !== undefined && this.impliedClassSteps > this.steps / 4) {
      const path = impliedClassesAt.split("/", 4).join("/");
      const message = `The inherits and specializes under ${path} lead back to each other, and take more work than the limit “prims” allows. The scene may have no end. Remove the arc that closes the cycle.`;
      return new UsdError({ ...diagnostic, code: "arc-endless", message, path });
    }
    const message = `${fileNameOf(file)} has more prims, arcs or clips to compose than the limit “prims” allows, which is ${limits.prims.toLocaleString("en")}. Raise the limit only if you trust the file.`;
    return new UsdError({ ...diagnostic, message });
  }
}
