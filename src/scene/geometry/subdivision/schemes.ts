import type { Stencils } from "../mesh-data/stencils.ts";
import { type Cage, NONE } from "./cage.ts";

/** Adds `share` of the mask for a smooth edge or point to the current row. */
type Mask = (cage: Cage, at: number, share: number, row: Stencils) => void;

export interface Scheme {
  /** Faces split into quads about a new centre point; otherwise each triangle splits into four. */
  readonly makesQuads: boolean;
  readonly edge: Mask;
  readonly point: Mask;
  /** Where a point of a refined level ends up after endless refinement. */
  readonly limit: Mask;
}

/** Face centres are the first rows, so they follow the cage's own points. */
const centreOf = (cage: Cage, corner: number) => cage.faces.pointCount + (cage.faceOf[corner] ?? 0);

function addNeighbours(cage: Cage, point: number, weight: number, row: Stencils): void {
  for (let corner = cage.firstAt(point); corner !== NONE; corner = cage.nextAtPoint(corner)) {
    row.add(cage.pointAt(cage.next(corner)), weight);
  }
}

function catmullClark(triangleWeight: number): Scheme {
  const weightOf = (cage: Cage, corner: number) =>
    cage.faces.counts[cage.faceOf[corner] ?? 0] === 3 ? triangleWeight : 1 / 4;
  return {
    makesQuads: true,
    edge(cage, edge, share, row) {
      const side = cage.side(edge);
      const other = cage.otherSide(edge);
      const centre = (weightOf(cage, side) + weightOf(cage, other)) / 2;
      row.add(cage.pointAt(side), share * (0.5 - centre));
      row.add(cage.pointAt(other), share * (0.5 - centre));
      row.add(centreOf(cage, side), share * centre);
      row.add(centreOf(cage, other), share * centre);
    },
    point(cage, point, share, row) {
      const n = cage.faceCountAt(point);
      row.add(point, (share * (n - 2)) / n);
      for (let corner = cage.firstAt(point); corner !== NONE; corner = cage.nextAtPoint(corner)) {
        row.add(cage.pointAt(cage.next(corner)), share / (n * n));
        row.add(centreOf(cage, corner), share / (n * n));
      }
    },
    limit(cage, point, share, row) {
      const n = cage.faceCountAt(point);
      const unit = share / (n * (n + 5));
      row.add(point, unit * n * n);
      for (let corner = cage.firstAt(point); corner !== NONE; corner = cage.nextAtPoint(corner)) {
        row.add(cage.pointAt(cage.next(corner)), unit * 4);
        row.add(cage.pointAt(cage.next(cage.next(corner))), unit);
      }
    },
  };
}

export const CATMULL_CLARK = catmullClark(1 / 4);

/** For `triangleSubdivisionRule = "smooth"`. The weight is OpenSubdiv's. */
export const CATMULL_CLARK_SMOOTH_TRIANGLES = catmullClark(0.47);

const loopWeight = (n: number) => (5 / 8 - (3 / 8 + Math.cos((2 * Math.PI) / n) / 4) ** 2) / n;

function ringMask(weightFor: (valence: number) => number): Mask {
  return (cage, point, share, row) => {
    const n = cage.faceCountAt(point);
    const weight = weightFor(n);
    row.add(point, share * (1 - n * weight));
    addNeighbours(cage, point, share * weight, row);
  };
}

export const LOOP: Scheme = {
  makesQuads: false,
  edge(cage, edge, share, row) {
    for (const corner of [cage.side(edge), cage.otherSide(edge)]) {
      row.add(cage.pointAt(corner), (share * 3) / 8);
      row.add(cage.pointAt(cage.previous(corner)), share / 8);
    }
  },
  point: ringMask(loopWeight),
  limit: ringMask((n) => 1 / (n + 3 / (8 * loopWeight(n)))),
};
