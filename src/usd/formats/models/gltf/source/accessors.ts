import type { MemoryBudget } from "../../../decoding/memory-budget.ts";
import type { BufferViews } from "./buffer-views.ts";
import type { Json } from "./json.ts";

interface ComponentType {
  readonly bytes: number;
  /** The integer that stands for 1, where values are normalised. */
  readonly unit: number;
  read(view: DataView, at: number): number;
}

const COMPONENT_TYPES = new Map<number, ComponentType>([
  [5120, { bytes: 1, unit: 127, read: (view, at) => view.getInt8(at) }],
  [5121, { bytes: 1, unit: 255, read: (view, at) => view.getUint8(at) }],
  [5122, { bytes: 2, unit: 32767, read: (view, at) => view.getInt16(at, true) }],
  [5123, { bytes: 2, unit: 65535, read: (view, at) => view.getUint16(at, true) }],
  [5125, { bytes: 4, unit: 2 ** 32 - 1, read: (view, at) => view.getUint32(at, true) }],
  [5126, { bytes: 4, unit: 1, read: (view, at) => view.getFloat32(at, true) }],
]);

/** Nothing that we read is a smaller matrix, whose columns would be padded. */
const SIZES = new Map(Object.entries({ SCALAR: 1, VEC2: 2, VEC3: 3, VEC4: 4, MAT4: 16 }));

function componentTypeOf(owner: Json): ComponentType {
  const type = COMPONENT_TYPES.get(owner.count("componentType"));
  if (!type) throw owner.fault("is not one of glTF’s", "componentType");
  return type;
}

/** The components in each element, which must be one of `allowed`. */
export function sizeOf(accessor: Json, ...allowed: readonly number[]): number {
  const size = SIZES.get(accessor.text("type") ?? "") ?? 0;
  if (!allowed.includes(size)) throw accessor.fault("does not suit what it is used for", "type");
  return size;
}

/** Turns normalised integers into fractions, in place. */
export function denormalize(accessor: Json, values: Float32Array): Float32Array {
  const { unit } = componentTypeOf(accessor);
  if (accessor.raw("normalized") === true && unit !== 1)
    for (let i = 0; i < values.length; i++) values[i] = Math.max((values[i] ?? 0) / unit, -1);
  return values;
}

type Numbers = Float32Array | Int32Array;
type NumbersType<T extends Numbers> = new (length: number) => T;

/** Decodes accessors into flat arrays, each once. The arrays are shared, so they must not be changed. */
export class Accessors {
  private readonly knownFloats = new Map<Json, Float32Array>();

  constructor(
    private readonly views: BufferViews,
    private readonly budget: MemoryBudget,
  ) {}

  /** Every array that a model can make large is made here, within the limits. */
  allocate<T extends Numbers>(Type: NumbersType<T>, count: number, size = 1): T {
    this.budget.check("arrayLength", count);
    this.budget.spend(count * size * 4);
    return new Type(count * size);
  }

  floats(accessor: Json, size: number): Float32Array {
    sizeOf(accessor, size);
    const values =
      this.knownFloats.get(accessor) ?? denormalize(accessor, this.read(accessor, Float32Array, size));
    this.knownFloats.set(accessor, values);
    return values;
  }

  indices(accessor: Json): Int32Array {
    return this.read(accessor, Int32Array, sizeOf(accessor, 1));
  }

  private read<T extends Numbers>(accessor: Json, Type: NumbersType<T>, size: number): T {
    const [count, type] = [accessor.count("count"), componentTypeOf(accessor)];
    const values = accessor.has("bufferView")
      ? this.unpack(accessor, Type, type, count, size)
      : this.allocate(Type, count, size);
    const sparse = accessor.optional("sparse");
    if (!sparse) return values;
    const [places, changed] = [sparse.child("indices"), sparse.count("count")];
    const indices = this.unpack(places, Int32Array, componentTypeOf(places), changed, 1);
    const replacements = this.unpack(sparse.child("values"), Type, type, changed, size);
    for (const [i, index] of indices.entries()) {
      if (index < 0 || index >= count) throw sparse.fault(`replaces element ${index} of ${count}`);
      values.set(replacements.subarray(i * size, (i + 1) * size), index * size);
    }
    return values;
  }

  private unpack<T extends Numbers>(
    owner: Json,
    Type: NumbersType<T>,
    { bytes: width, read }: ComponentType,
    count: number,
    size: number,
  ): T {
    const { bytes, stride } = this.views.of(owner);
    const [start, step] = [owner.count("byteOffset", 0), stride || width * size];
    if (count > 0 && start + (count - 1) * step + width * size > bytes.length)
      throw owner.fault("reaches past the end of its buffer view");
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const values = this.allocate(Type, count, size);
    for (let i = 0, to = 0; i < count; i++)
      for (let part = 0; part < size; part++) values[to++] = read(view, start + i * step + part * width);
    return values;
  }
}
