import { damaged } from "../unreadable.ts";

/** A place in a crate file. Every read is checked against the file's end. */
export class Cursor {
  constructor(
    private readonly view: DataView,
    private readonly layer: string,
    public at = 0,
  ) {}

  static over(bytes: Uint8Array, layer: string): Cursor {
    return new Cursor(new DataView(bytes.buffer, bytes.byteOffset, bytes.length), layer);
  }

  over(bytes: Uint8Array): Cursor {
    return Cursor.over(bytes, this.layer);
  }

  from(at: number): Cursor {
    return new Cursor(this.view, this.layer, at);
  }

  fail(cause: string): never {
    throw damaged(this.layer, cause);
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
    return this.bytes(length).slice().buffer;
  }

  /** A count and then that many items, each of which takes at least a byte. */
  list<T>(readItem: () => T, count = this.int64()): T[] {
    this.require(count);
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

  private require(length: number): void {
    if (this.at < 0 || length < 0 || this.at + length > this.view.byteLength)
      this.fail("its data runs past its end");
  }

  private advance(length: number): number {
    this.require(length);
    this.at += length;
    return this.at - length;
  }
}
