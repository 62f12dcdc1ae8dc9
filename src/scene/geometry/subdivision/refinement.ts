import type { Stencils } from "../mesh-data/stencils.ts";
import { identityIndices, lookUp } from "../mesh-data/vertices.ts";
import { Cage, INFINITELY_SHARP } from "./cage.ts";
import { limitStencils, refinementStencils } from "./masks.ts";
import type { Scheme } from "./schemes.ts";

const decayed = (sharpness: number) =>
  sharpness >= INFINITELY_SHARP ? sharpness : Math.max(0, sharpness - 1);

/** Numbers its points as `refinementStencils` does. Faces keep their order and winding. */
function split(cage: Cage, { makesQuads }: Scheme): { child: Cage; parentFaces: Uint32Array } {
  const { counts, pointCount, pointSharpness } = cage.faces;
  const firstEdge = makesQuads ? counts.length : 0;
  const firstPoint = firstEdge + cage.edgeCount;
  const size = makesQuads ? 4 : 3;
  const indices = new Uint32Array(cage.faceOf.length * 4);
  const creases = new Float32Array(indices.length);
  const parentFaces = new Uint32Array(indices.length / size);
  const middle = (corner: number) => firstEdge + (cage.edgeOf[corner] ?? 0);
  let at = 0;
  for (let face = 0, first = 0; face < counts.length; first += counts[face++] ?? 0) {
    const count = counts[face] ?? 0;
    if (count < 3) continue;
    for (let corner = first; corner < first + count; corner++) {
      parentFaces[at / size] = face;
      creases[at] = decayed(cage.sharpnessAfter(corner));
      indices[at++] = firstPoint + cage.pointAt(corner);
      indices[at++] = middle(corner);
      if (makesQuads) indices[at++] = face;
      creases[at] = decayed(cage.sharpnessAfter(cage.previous(corner)));
      indices[at++] = middle(cage.previous(corner));
    }
    if (makesQuads) continue;
    parentFaces[at / size] = face;
    for (let corner = first; corner < first + 3; corner++) indices[at++] = middle(corner);
  }
  const childSharpness = new Float32Array(firstPoint + pointCount);
  childSharpness.set(pointSharpness.map(decayed), firstPoint);
  const child = new Cage({
    pointCount: childSharpness.length,
    counts: new Uint8Array(at / size).fill(size),
    indices: indices.subarray(0, at),
    creases,
    pointSharpness: childSharpness,
  });
  return { child, parentFaces: parentFaces.subarray(0, at / size) };
}

/** A cage refined a number of times, which carries values from the first level to the last. */
export class Refinement {
  readonly finest: Cage;
  /** The first level's face that each of the last level's lies in. */
  readonly baseFaces: Uint32Array;
  private readonly coarser: Cage[] = [];
  private readonly steps = new Map<boolean, Stencils[]>();

  constructor(
    base: Cage,
    private readonly scheme: Scheme,
    levels: number,
  ) {
    this.finest = base;
    this.baseFaces = identityIndices(base.faces.counts.length);
    for (let level = 0; level < levels; level++) {
      const { child, parentFaces } = split(this.finest, scheme);
      this.coarser.push(this.finest);
      this.finest = child;
      this.baseFaces = lookUp(this.baseFaces, parentFaces);
    }
  }

  /** Values that are not linear land on the limit surface. */
  carry(values: Float32Array, size: number, isLinear: boolean): Float32Array {
    let steps = this.steps.get(isLinear);
    if (!steps) {
      steps = this.coarser.map((cage) => refinementStencils(cage, this.scheme, isLinear));
      if (!isLinear && steps.length > 0) steps.push(limitStencils(this.finest, this.scheme));
      this.steps.set(isLinear, steps);
    }
    return steps.reduce((coarse, step) => step.apply(coarse, size), values);
  }
}
