const END = -1;

function withRoom(cells: Int32Array, index: number): Int32Array {
  if (index < cells.length) return cells;
  const larger = new Int32Array(cells.length * 2);
  larger.set(cells);
  return larger;
}

/** Any number of growing lists of integers, at eight bytes an item. An array for each would take ten times that. */
export class NumberLists {
  /** Each item is its value, then where the one before it in its list is. */
  #items: Int32Array = new Int32Array(64);
  #lasts: Int32Array = new Int32Array(64);
  #used = 0;
  #count = 0;

  /** Lists are numbered from zero. */
  create(): number {
    this.#lasts = withRoom(this.#lasts, this.#count);
    this.#lasts[this.#count] = END;
    return this.#count++;
  }

  push(list: number, value: number): void {
    this.#items = withRoom(this.#items, this.#used + 1);
    this.#items[this.#used] = value;
    this.#items[this.#used + 1] = this.#lasts[list] ?? END;
    this.#lasts[list] = this.#used;
    this.#used += 2;
  }

  lastOf(list: number): number | undefined {
    const at = this.#lasts[list] ?? END;
    return at === END ? undefined : this.#items[at];
  }

  /** The latest first. */
  valuesOf(list: number): number[] {
    const values: number[] = [];
    for (let at = this.#lasts[list] ?? END; at !== END; at = this.#items[at + 1] ?? END)
      values.push(this.#items[at] ?? 0);
    return values;
  }
}
