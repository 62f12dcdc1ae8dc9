import type { MemoryBudget } from "../../decoding/memory-budget.ts";

type Numbers = Float32Array | Int32Array;
type Constructor<T> = new (length: number) => T;

/** An array of `count` elements of `size` numbers, if the limits allow it. */
export function allocate<T extends Numbers>(
  budget: MemoryBudget,
  Type: Constructor<T>,
  count: number,
  size = 1,
): T {
  budget.check("arrayLength", count);
  budget.spend(count * size * 4);
  return new Type(count * size);
}

/** A typed array that grows, for a file that doesn't say how much it holds. */
export class NumberList<T extends Numbers> {
  length = 0;
  private items: T;

  /** `size` is the count of numbers in an element. */
  constructor(
    private readonly budget: MemoryBudget,
    private readonly Type: Constructor<T>,
    private readonly size = 1,
  ) {
    this.items = new Type(0);
  }

  /** The count of elements. */
  get count(): number {
    return this.length / this.size;
  }

  /** A view, which `push` may leave behind. */
  get array(): T {
    return this.items.subarray(0, this.length) as T;
  }

  push(value: number): void {
    if (this.length === this.items.length) this.grow();
    this.items[this.length++] = value;
  }

  /** Fills the list up to a length, for values that only some elements have. */
  padTo(length: number, value: number): void {
    while (this.length < length) this.push(value);
  }

  private grow(): void {
    const { budget, size, count } = this;
    budget.check("arrayLength", count + 1);
    const room = Math.min(Math.ceil(count * 1.5) + 4, Math.floor(budget.limits.arrayLength));
    budget.spend((room - count) * size * 4);
    const items = new this.Type(room * size);
    items.set(this.items);
    this.items = items;
  }
}
