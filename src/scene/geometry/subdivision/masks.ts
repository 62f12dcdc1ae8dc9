import { Stencils } from "../mesh-data/stencils.ts";
import { type Cage, NONE } from "./cage.ts";
import type { Scheme } from "./schemes.ts";

/** The sharp edges at one point at a time, which choose its rule: smooth, crease or corner. */
class PointRules {
  private readonly neighbours: number[] = [];
  private readonly sharpnesses: number[] = [];
  private count = 0;

  constructor(
    private readonly cage: Cage,
    private readonly smooth: Scheme["point"],
    /** The weight of each neighbour along a crease. */
    private readonly creaseWeight: number,
  ) {}

  /** Sharpness falls by one with each level. What runs out during this one blends two rules. */
  addRow(point: number, row: Stencils): void {
    const { cage, sharpnesses } = this;
    this.count = 0;
    for (let corner = cage.firstAt(point); corner !== NONE; corner = cage.nextAtPoint(corner)) {
      this.note(corner, cage.next(corner));
      this.note(cage.previous(corner), cage.previous(corner));
    }
    const own = cage.faces.pointSharpness[point] ?? 0;
    let fading = own > 0 && own <= 1 ? 1 : 0;
    let sum = fading * own;
    for (let i = 0; i < this.count; i++) {
      if ((sharpnesses[i] ?? 0) > 1) continue;
      fading++;
      sum += sharpnesses[i] ?? 0;
    }
    const share = fading > 0 ? sum / fading : 1;
    this.addRule(point, 0, share, row);
    if (share < 1) this.addRule(point, 1, 1 - share, row);
    row.endRow();
  }

  private note(leaving: number, farEnd: number): void {
    const { cage } = this;
    const sharpness = cage.sharpnessAfter(leaving);
    if (sharpness <= 0 || cage.side(cage.edgeOf[leaving] ?? 0) !== leaving) return;
    this.neighbours[this.count] = cage.pointAt(farEnd);
    this.sharpnesses[this.count++] = sharpness;
  }

  private addRule(point: number, decayed: number, share: number, row: Stencils): void {
    const { cage, sharpnesses, creaseWeight } = this;
    let sharpEdges = 0;
    for (let i = 0; i < this.count; i++) if ((sharpnesses[i] ?? 0) > decayed) sharpEdges++;
    if (sharpEdges > 2 || (cage.faces.pointSharpness[point] ?? 0) > decayed || cage.firstAt(point) === NONE) {
      row.add(point, share);
    } else if (sharpEdges < 2) {
      this.smooth(cage, point, share, row);
    } else {
      row.add(point, share * (1 - 2 * creaseWeight));
      for (let i = 0; i < this.count; i++) {
        if ((sharpnesses[i] ?? 0) > decayed) row.add(this.neighbours[i] ?? 0, share * creaseWeight);
      }
    }
  }
}

/** The next level's values: one for each face if the scheme makes quads, then each edge, then each point. */
export function refinementStencils(cage: Cage, scheme: Scheme, isLinear: boolean): Stencils {
  const { counts, pointCount } = cage.faces;
  const rows = new Stencils(pointCount);
  for (let face = 0, corner = 0; scheme.makesQuads && face < counts.length; face++) {
    const count = counts[face] ?? 0;
    for (const end = corner + count; corner < end; corner++) rows.add(cage.pointAt(corner), 1 / count);
    rows.endRow();
  }
  for (let edge = 0; edge < cage.edgeCount; edge++) {
    const sharp = isLinear ? 1 : Math.min(1, cage.edgeSharpness[edge] ?? 0);
    rows.add(cage.pointAt(cage.side(edge)), sharp / 2);
    rows.add(cage.pointAt(cage.next(cage.side(edge))), sharp / 2);
    if (sharp < 1) scheme.edge(cage, edge, 1 - sharp, rows);
    rows.endRow();
  }
  const rules = new PointRules(cage, scheme.point, 1 / 8);
  for (let point = 0; point < pointCount; point++) {
    if (isLinear) {
      rows.add(point, 1);
      rows.endRow();
    } else rules.addRow(point, rows);
  }
  return rows;
}

export function limitStencils(cage: Cage, scheme: Scheme): Stencils {
  const rows = new Stencils(cage.faces.pointCount);
  const rules = new PointRules(cage, scheme.limit, 1 / 6);
  for (let point = 0; point < cage.faces.pointCount; point++) rules.addRow(point, rows);
  return rows;
}
