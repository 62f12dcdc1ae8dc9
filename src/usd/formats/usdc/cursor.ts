import type { MemoryBudget } from "../decoding/memory-budget.ts";
import { damaged } from "../decoding/unreadable.ts";
import { CRATE_COSTS } from "./costs.ts";

/** A place in a crate file. Every read is checked against the file's end, and every copy is paid for. */
export class Cursor {
  constructor(
    private readonly view: DataView,
    readonly budget: MemoryBudget,
    public at = 0,
  ) {}

  static over(bytes: Uint8Array, budget: MemoryBudget): Cursor {
    return new Cursor(new DataView(bytes.buffer, bytes.byteOffset, bytes.length), budget);
  }

  over(bytes: Uint8Array): Cursor {
    return Cursor.over(bytes, this.budget);
  }

  from(at: number): Cursor {
    return new Cursor(this.view, this.budget, at);
  }

  fail(cause: string): never {
    throw damaged(this.budget.file, cause);
  }

  uint8(): number {
    return this.view.getUint8(this.advance(1));
  }

  uint16(): number {
    return this.view.getUint16(this.advance(2), true);
  }

  uint32(): number {
    return this.view.getUint32(this.advance(4), true);
  }

  /** For sizes and offsets, which are far below 2^53 in any file that isn't damaged. */
  int64(): number {
    return this.uint32() + (this.uint32() | 0) * 2 ** 32;
  }

  float32(): number {
    return this.view.getFloat32(this.advance(4), true);
  }

  float64(): number {
    return this.view.getFloat64(this.advance(8), true);
  }

  /** A view, not a copy. */
  bytes(length: number): Uint8Array {
    return new Uint8Array(this.view.buffer, this.view.byteOffset + this.advance(length), length);
  }

  /** A copy, and so aligned for any typed array. */
  buffer(length: number): ArrayBuffer {
    const bytes = this.bytes(length);
    this.budget.spend(length);
    return bytes.slice().buffer;
  }

  /** A count and then that many items, each of which takes at least a byte. */
  list<T>(readItem: () => T, count = this.int64(), cost: number = CRATE_COSTS.listItem): T[] {
    this.requireArray(count, 1);
    this.budget.spend(count * cost);
    const items: T[] = [];
    while (items.length < count) items.push(readItem());
    return items;
  }

  /** Jumps by the offset that is stored here. */
  follow(): this {
    const start = this.at;
    this.at = start + this.int64();
    return this;
  }

  item<T>(table: ArrayLike<T>, index: number, what: string): T {
    return table[index] ?? this.fail(`it refers to a ${what} that it doesn't hold`);
  }

  /** A count that the file can't hold is damage, and only one that it can is put to the limit. */
  requireArray(count: number, bytesEach: number): void {
    this.require(count * bytesEach);
    this.budget.check("arrayLength", count);
  }

  require(length: number): void {
    if (this.at < 0 || length < 0 || this.at + length > this.view.byteLength)
      this.fail("its data runs past its end");
  }

  private advance(length: number): number {
    this.require(length);
    this.at += length;
    return this.at - length;
  }
}
