import type { MemoryBudget } from "../../decoding/memory-budget.ts";
import { allocate, NumberList } from "../plain-mesh/number-list.ts";
import { originNear } from "../plain-mesh/scene.ts";
import type { Element, NumberType, Property } from "./header.ts";
import type { Source } from "./sources.ts";

export interface List<T extends Float32Array | Int32Array> {
  /** The length of each row's list. */
  readonly counts: Int32Array;
  readonly values: NumberList<T>;
}

/** Where a property's values go. */
interface Slot extends Property {
  target: Float32Array | Int32Array | undefined;
  stride: number;
  offset: number;
  list: NumberList<Float32Array | Int32Array> | undefined;
  /** For vertex numbers: the least allowed, and the count of vertices. */
  range: readonly [number, number] | undefined;
  /** For coordinates: what is taken from each. */
  origin: number[] | undefined;
}

/** Reads one element. Ask for the properties that are wanted, and `read` then fills their arrays. */
export class ElementReader {
  private readonly slots: Slot[];

  constructor(
    private readonly element: Element,
    private readonly source: Source,
    private readonly budget: MemoryBudget,
  ) {
    source.begin(element);
    this.slots = element.properties.map(({ name, type, countType }) => ({
      name,
      type,
      countType,
      target: undefined,
      stride: 1,
      offset: 0,
      list: undefined,
      range: undefined,
      origin: undefined,
    }));
  }

  /** Each spelling is the properties' names with spaces between. The first that the element has is taken. */
  tuples(...spellings: string[]): { values: Float32Array; type: NumberType } | undefined {
    const slots = spellings.map((spelling) => this.scalars(spelling)).find(Boolean);
    return slots?.[0] && { values: this.assign(slots, Float32Array), type: slots[0].type };
  }

  /** Fills `origin` too, which the positions are relative to. */
  positions(origin: number[]): Float32Array | undefined {
    const slots = this.scalars("x y z");
    for (const slot of slots ?? []) slot.origin = origin;
    return slots && this.assign(slots, Float32Array);
  }

  integers(names: string, range?: Slot["range"]): Int32Array | undefined {
    const slots = this.scalars(names);
    for (const slot of slots ?? []) slot.range = range;
    return slots && this.assign(slots, Int32Array);
  }

  list<T extends Float32Array | Int32Array>(
    name: RegExp,
    Type: new (length: number) => T,
    range?: Slot["range"],
  ): List<T> | undefined {
    const slot = this.slots.find((each) => each.countType && name.test(each.name));
    if (!slot) return undefined;
    const values = new NumberList(this.budget, Type);
    slot.list = values;
    slot.range = range;
    return { counts: this.assign([slot], Int32Array), values };
  }

  read(): void {
    const { slots, source } = this;
    for (let row = 0; slots.length > 0 && row < this.element.count; row++) {
      for (const slot of slots) {
        const { target, origin, offset } = slot;
        if (slot.countType) this.readList(slot, slot.countType, row);
        else if (!target) source.skip(slot.type);
        else {
          const value = this.readValue(slot);
          if (origin && row === 0) origin[offset] = originNear(value);
          target[row * slot.stride + offset] = origin ? value - (origin[offset] ?? 0) : value;
        }
      }
      source.endRow();
    }
  }

  fail(problem: string): never {
    return this.source.fail(problem);
  }

  private readList(slot: Slot, countType: NumberType, row: number): void {
    const { source } = this;
    const { target, list } = slot;
    const count = source.read(countType);
    if (!(Number.isInteger(count) && count >= 0)) source.fail(`a list has a length of ${count}`);
    if (target) target[row] = count;
    for (let i = 0; i < count; i++) {
      if (list) list.push(this.readValue(slot));
      else source.skip(slot.type);
    }
  }

  private readValue({ type, range }: Slot): number {
    const value = this.source.read(type);
    if (range && !(value >= range[0] && value < range[1]))
      this.source.fail(`vertex ${value} is used, but there are only ${range[1]}, counted from 0`);
    return value;
  }

  private scalars(names: string): Slot[] | undefined {
    const slots = names
      .split(" ")
      .map((name) => this.slots.find((slot) => slot.name === name && !slot.countType));
    return slots.every((slot) => slot !== undefined) ? slots : undefined;
  }

  private assign<T extends Float32Array | Int32Array>(
    slots: readonly Slot[],
    Type: new (length: number) => T,
  ): T {
    const target = allocate(this.budget, Type, this.element.count, slots.length);
    for (const [offset, slot] of slots.entries())
      Object.assign(slot, { target, offset, stride: slots.length });
    return target;
  }
}
