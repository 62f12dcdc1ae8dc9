const END = -1;
const PAGE_BITS = 12;
const PAGE_SIZE = 2 ** PAGE_BITS;

/** Integers that grow a page at a time, so none are copied and little room is spare. */
class Cells {
  readonly #pages: Int32Array[] = [];
  #length = 0;

  get(index: number): number {
    return this.#pages[index >> PAGE_BITS]?.[index & (PAGE_SIZE - 1)] ?? END;
  }

  set(index: number, value: number): void {
    const page = this.#pages[index >> PAGE_BITS];
    if (page) page[index & (PAGE_SIZE - 1)] = value;
  }

  /** Gives its index. */
  add(value: number): number {
    if (this.#length % PAGE_SIZE === 0) this.#pages.push(new Int32Array(PAGE_SIZE));
    this.set(this.#length, value);
    return this.#length++;
  }
}

/** Any number of growing lists of integers, at eight bytes an item. An array for each would take ten times that. */
export class NumberLists {
  /** Each item is its value, then where the one before it in its list is. */
  readonly #items = new Cells();
  readonly #lasts = new Cells();

  /** Lists are numbered from zero. */
  create(): number {
    return this.#lasts.add(END);
  }

  push(list: number, value: number): void {
    const at = this.#items.add(value);
    this.#items.add(this.#lasts.get(list));
    this.#lasts.set(list, at);
  }

  lastOf(list: number): number | undefined {
    const at = this.#lasts.get(list);
    return at === END ? undefined : this.#items.get(at);
  }

  /** The latest first. */
  valuesOf(list: number): number[] {
    const values: number[] = [];
    for (let at = this.#lasts.get(list); at !== END; at = this.#items.get(at + 1))
      values.push(this.#items.get(at));
    return values;
  }
}
