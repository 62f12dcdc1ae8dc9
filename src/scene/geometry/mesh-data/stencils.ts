/**
 * Makes new values as weighted sums of given ones, a row for each. The weights depend only on topology, so
 * one table serves every frame and every primvar. Source `inputCount + n` is the result of the earlier row n.
 */
export class Stencils {
  private sources = new Uint32Array(64);
  private weights = new Float32Array(64);
  private readonly ends: number[] = [];
  private length = 0;

  constructor(private readonly inputCount: number) {}

  add(source: number, weight: number): void {
    if (weight === 0) return;
    if (this.length === this.sources.length) {
      const { sources, weights, length } = this;
      this.sources = new Uint32Array(length * 2);
      this.sources.set(sources);
      this.weights = new Float32Array(length * 2);
      this.weights.set(weights);
    }
    this.sources[this.length] = source;
    this.weights[this.length++] = weight;
  }

  endRow(): void {
    this.ends.push(this.length);
  }

  /** `size` numbers make a value. */
  apply(inputs: Float32Array, size: number): Float32Array {
    const { sources, weights, ends } = this;
    const first = this.inputCount * size;
    const values = new Float32Array(first + ends.length * size);
    values.set(inputs.subarray(0, first));
    for (let row = 0, start = 0, to = first; row < ends.length; row++, to += size) {
      const end = ends[row] ?? 0;
      if (size === 3) this.sumVectors(values, start, end, to);
      else
        for (let i = 0; i < size; i++) {
          let sum = 0;
          for (let at = start; at < end; at++) {
            sum += (weights[at] ?? 0) * (values[(sources[at] ?? 0) * size + i] ?? 0);
          }
          values[to + i] = sum;
        }
      start = end;
    }
    return values.subarray(first);
  }

  /** Most values are points, whose three numbers can share one pass over the row. */
  private sumVectors(values: Float32Array, start: number, end: number, to: number): void {
    const { sources, weights } = this;
    let x = 0;
    let y = 0;
    let z = 0;
    for (let at = start; at < end; at++) {
      const weight = weights[at] ?? 0;
      const from = (sources[at] ?? 0) * 3;
      x += weight * (values[from] ?? 0);
      y += weight * (values[from + 1] ?? 0);
      z += weight * (values[from + 2] ?? 0);
    }
    values[to] = x;
    values[to + 1] = y;
    values[to + 2] = z;
  }
}
