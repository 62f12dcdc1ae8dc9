import { checkLimit, type LimitName, type Limits, overLimit } from "../../limits.ts";

/** Generous estimates of the bytes that each takes in memory. */
export const COSTS = { spec: 512, sample: 192, item: 96, number: 24 } as const;

/**
 * The memory that one file may still use. Parsed text takes up to fifty times its own size, so the file's size alone
 * doesn't keep it within the heap. What it grows to counts as its unpacked size.
 */
export class MemoryBudget {
  private spent = 0;

  constructor(
    readonly file: string,
    readonly limits: Limits,
    /** The budget of the package that holds the file, which is charged too. */
    private readonly outer?: MemoryBudget,
  ) {}

  get used(): number {
    return this.spent;
  }

  /** What is refused is not counted, so that smaller values can still be read. */
  spend(bytes: number): void {
    if (this.spent + bytes > this.limits.unpackedSize)
      throw overLimit("unpackedSize", this.limits, this.file);
    this.outer?.spend(bytes);
    this.spent += bytes;
  }

  check(name: LimitName, found: number): void {
    checkLimit(name, found, this.limits, this.file);
  }
}
