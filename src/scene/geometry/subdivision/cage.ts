import { facesOfCorners } from "../mesh-data/vertices.ts";

/** This sharpness, or more, never decays. */
export const INFINITELY_SHARP = 10;

export const NONE = -1;

export interface CageFaces {
  readonly pointCount: number;
  readonly counts: ArrayLike<number>;
  readonly indices: ArrayLike<number>;
  /** For each corner, the sharpness of the edge that leaves it. */
  readonly creases: Float32Array;
  readonly pointSharpness: Float32Array;
}

/** One level of a subdivision surface, and what adjoins what in it. Faces of under three corners adjoin nothing. */
export class Cage {
  readonly faceOf: Uint32Array;
  readonly edgeOf: Uint32Array;
  readonly edgeSharpness: Float32Array;
  edgeCount = 0;
  private readonly nextCorners: Uint32Array;
  private readonly previousCorners: Uint32Array;
  /** For each edge, the corner that it leaves, then the one that it leaves in the face across it. */
  private readonly sides: Int32Array;
  private readonly firstCorners: Int32Array;
  private readonly fellowCorners: Int32Array;

  constructor(readonly faces: CageFaces) {
    const { pointCount, counts, indices } = faces;
    const { length } = indices;
    this.faceOf = facesOfCorners(counts, length);
    this.edgeOf = new Uint32Array(length);
    this.edgeSharpness = new Float32Array(length);
    this.nextCorners = new Uint32Array(length);
    this.previousCorners = new Uint32Array(length);
    this.sides = new Int32Array(length * 2).fill(NONE);
    this.firstCorners = new Int32Array(pointCount).fill(NONE);
    this.fellowCorners = new Int32Array(length);
    for (let face = 0, first = 0; face < counts.length; first += counts[face++] ?? 0) {
      const count = counts[face] ?? 0;
      if (count < 3) continue;
      for (let i = 0; i < count; i++) {
        const next = i + 1 < count ? first + i + 1 : first;
        this.nextCorners[first + i] = next;
        this.previousCorners[next] = first + i;
      }
      for (let corner = first; corner < first + count; corner++) this.join(corner);
    }
    for (let edge = 0; edge < this.edgeCount; edge++) {
      if (this.otherSide(edge) === NONE) this.edgeSharpness[edge] = INFINITELY_SHARP;
    }
  }

  pointAt(corner: number): number {
    return this.faces.indices[corner] ?? 0;
  }

  next(corner: number): number {
    return this.nextCorners[corner] ?? 0;
  }

  previous(corner: number): number {
    return this.previousCorners[corner] ?? 0;
  }

  /** The first of the corners at a point; `nextAtPoint` gives each of the others, then `NONE`. */
  firstAt(point: number): number {
    return this.firstCorners[point] ?? NONE;
  }

  nextAtPoint(corner: number): number {
    return this.fellowCorners[corner] ?? NONE;
  }

  side(edge: number): number {
    return this.sides[edge * 2] ?? NONE;
  }

  /** `NONE` on a boundary. */
  otherSide(edge: number): number {
    return this.sides[edge * 2 + 1] ?? NONE;
  }

  /** The sharpness of the edge that leaves the corner. */
  sharpnessAfter(corner: number): number {
    return this.edgeSharpness[this.edgeOf[corner] ?? 0] ?? 0;
  }

  faceCountAt(point: number): number {
    let count = 0;
    for (let corner = this.firstAt(point); corner !== NONE; corner = this.nextAtPoint(corner)) count++;
    return count;
  }

  isOnBoundary(point: number): boolean {
    for (let corner = this.firstAt(point); corner !== NONE; corner = this.nextAtPoint(corner)) {
      if (this.otherSide(this.edgeOf[corner] ?? 0) === NONE) return true;
    }
    return false;
  }

  private cornerFrom(from: number, to: number): number {
    let corner = this.firstAt(from);
    while (corner !== NONE && this.pointAt(this.next(corner)) !== to) corner = this.nextAtPoint(corner);
    return corner;
  }

  private join(corner: number): void {
    const from = this.pointAt(corner);
    const to = this.pointAt(this.next(corner));
    const alongside = this.cornerFrom(from, to);
    const met = alongside === NONE ? this.cornerFrom(to, from) : alongside;
    const edge = met === NONE ? this.edgeCount++ : (this.edgeOf[met] ?? 0);
    this.edgeOf[corner] = edge;
    this.sides[edge * 2 + (met === NONE ? 0 : 1)] = corner;
    // Two faces that run the same way along an edge make it non-manifold, and the smooth rules don't apply.
    const sharpness = alongside === NONE ? (this.faces.creases[corner] ?? 0) : INFINITELY_SHARP;
    if (sharpness > (this.edgeSharpness[edge] ?? 0)) this.edgeSharpness[edge] = sharpness;
    this.fellowCorners[corner] = this.firstAt(from);
    this.firstCorners[from] = corner;
  }
}
