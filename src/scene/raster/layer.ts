import { mat4 } from "gl-matrix";
import type { Matrix } from "../space/xform-ops.ts";
import type { Task } from "../traversal/task.ts";
import type { View } from "./view.ts";

/** The id of a pixel that shows nothing. */
export const NO_ID = -1;

/** The nearest surface at each pixel, row by row from the top left. */
export interface Layer {
  /** An index into the raster's instances, or `NO_ID`. */
  readonly ids: Int32Array;
  /** The distance along the view's `forward`. Infinity where there is nothing. */
  readonly depths: Float64Array;
  /** Which of its instance's triangles, counted through all the parts. */
  readonly triangles: Uint32Array;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export function emptyLayer({ width, height }: Size): Layer {
  const count = width * height;
  return {
    ids: new Int32Array(count).fill(NO_ID),
    depths: new Float64Array(count).fill(Infinity),
    triangles: new Uint32Array(count),
  };
}

/** Triangles to draw, and what to write where they are nearest. */
export interface Draw {
  readonly layer: Layer;
  readonly id: number;
  readonly corners: ArrayLike<number>;
  /** The number of the first triangle. */
  readonly first: number;
  readonly isDoubleSided: boolean;
}

const ITEMS_PER_STEP = 2048;

/** Transforms, clips, culls and fills triangles. A pixel is covered where its centre is. */
export class TriangleFiller {
  /** Three numbers a vertex: its pixel's x and y, each times w, then its depth. In perspective, w is the depth. */
  private vertices = new Float64Array(0);
  private isMirrored = false;
  private readonly isPerspective: boolean;

  constructor(
    private readonly view: View,
    private readonly size: Size,
  ) {
    this.isPerspective = view.projection === "perspective";
  }

  /** Sets the points that the next draws' corners refer to. */
  *setPoints(points: ArrayLike<number>, matrix: Matrix): Task {
    const { view, size, isPerspective } = this;
    // Six more, for the two points where a triangle crosses the near plane.
    if (this.vertices.length < points.length + 6) this.vertices = new Float64Array(points.length + 6);
    const { vertices } = this;
    this.isMirrored = mat4.determinant(matrix) < 0;
    const m = (i: number) => matrix[i] ?? 0;
    const row = ([x, y, z]: View["up"]) =>
      [
        m(0) * x + m(1) * y + m(2) * z,
        m(4) * x + m(5) * y + m(6) * z,
        m(8) * x + m(9) * y + m(10) * z,
        (m(12) - view.position[0]) * x + (m(13) - view.position[1]) * y + (m(14) - view.position[2]) * z,
      ] as const;
    const [r, u, f] = [row(view.right), row(view.up), row(view.forward)];
    const [left, bottom, right, top] = view.window;
    const [scaleX, scaleY] = [size.width / (right - left), size.height / (top - bottom)];
    for (let at = 0; at < points.length; at += 3) {
      const x = points[at] ?? 0;
      const y = points[at + 1] ?? 0;
      const z = points[at + 2] ?? 0;
      const depth = f[0] * x + f[1] * y + f[2] * z + f[3];
      const w = isPerspective ? depth : 1;
      vertices[at + 6] = (r[0] * x + r[1] * y + r[2] * z + r[3] - left * w) * scaleX;
      vertices[at + 7] = (top * w - (u[0] * x + u[1] * y + u[2] * z + u[3])) * scaleY;
      vertices[at + 8] = depth;
      if (at % (24 * ITEMS_PER_STEP) === 0 && at > 0) yield;
    }
  }

  *draw(draw: Draw): Task {
    const count = Math.floor(draw.corners.length / 3);
    for (let from = 0; from < count; from += ITEMS_PER_STEP) {
      this.drawRange(draw, from, Math.min(count, from + ITEMS_PER_STEP));
      yield;
    }
  }

  private drawRange(draw: Draw, from: number, to: number): void {
    const { vertices } = this;
    const { near } = this.view;
    const { corners } = draw;
    for (let triangle = from; triangle < to; triangle++) {
      const a = (corners[triangle * 3] ?? 0) * 3 + 6;
      const b = (corners[triangle * 3 + 1] ?? 0) * 3 + 6;
      const c = (corners[triangle * 3 + 2] ?? 0) * 3 + 6;
      const inside =
        +((vertices[a + 2] ?? 0) >= near) +
        +((vertices[b + 2] ?? 0) >= near) +
        +((vertices[c + 2] ?? 0) >= near);
      if (inside === 3) this.fill(draw, triangle, a, b, c);
      else if (inside > 0) this.fillClipped(draw, triangle, [a, b, c]);
    }
  }

  /** Sutherland and Hodgman's clipping, against the near plane alone. The picture's edges only limit the loops. */
  private fillClipped(draw: Draw, triangle: number, corners: readonly number[]): void {
    const { vertices } = this;
    const beyond = (vertex: number) => (vertices[vertex + 2] ?? 0) - this.view.near;
    const polygon: number[] = [];
    let spare = 0;
    for (const [i, from] of corners.entries()) {
      const to = corners[(i + 1) % 3] ?? 0;
      if (beyond(from) >= 0) polygon.push(from);
      if (beyond(from) >= 0 === beyond(to) >= 0) continue;
      const share = beyond(from) / (beyond(from) - beyond(to));
      for (let axis = 0; axis < 2; axis++)
        vertices[spare + axis] =
          (vertices[from + axis] ?? 0) * (1 - share) + (vertices[to + axis] ?? 0) * share;
      vertices[spare + 2] = this.view.near;
      polygon.push(spare);
      spare += 3;
    }
    for (let i = 2; i < polygon.length; i++)
      this.fill(draw, triangle, polygon[0] ?? 0, polygon[i - 1] ?? 0, polygon[i] ?? 0);
  }

  private fill(draw: Draw, triangle: number, a: number, b: number, c: number): void {
    const { vertices, isPerspective } = this;
    const { width, height } = this.size;
    // What varies linearly across the picture is the depth, or in perspective its reciprocal.
    const az = isPerspective ? 1 / (vertices[a + 2] ?? 0) : (vertices[a + 2] ?? 0);
    const bz = isPerspective ? 1 / (vertices[b + 2] ?? 0) : (vertices[b + 2] ?? 0);
    const cz = isPerspective ? 1 / (vertices[c + 2] ?? 0) : (vertices[c + 2] ?? 0);
    const ax = (vertices[a] ?? 0) * (isPerspective ? az : 1);
    const bx = (vertices[b] ?? 0) * (isPerspective ? bz : 1);
    const cx = (vertices[c] ?? 0) * (isPerspective ? cz : 1);
    const left = Math.max(0, Math.ceil(Math.min(ax, bx, cx) - 0.5));
    const right = Math.min(width - 1, Math.floor(Math.max(ax, bx, cx) - 0.5));
    if (!(left <= right)) return;
    const ay = (vertices[a + 1] ?? 0) * (isPerspective ? az : 1);
    const by = (vertices[b + 1] ?? 0) * (isPerspective ? bz : 1);
    const cy = (vertices[c + 1] ?? 0) * (isPerspective ? cz : 1);
    const top = Math.max(0, Math.ceil(Math.min(ay, by, cy) - 0.5));
    const bottom = Math.min(height - 1, Math.floor(Math.max(ay, by, cy) - 0.5));
    if (!(top <= bottom)) return;
    // Rows run downwards, so a face that is turned to the viewer has a negative area, unless it is mirrored.
    const area = (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);
    if (area === 0 || (!draw.isDoubleSided && area < 0 === this.isMirrored)) return;

    const { ids, depths, triangles } = draw.layer;
    const { far } = this.view;
    for (let row = top; row <= bottom; row++) {
      const y = row + 0.5 - ay;
      for (let column = left; column <= right; column++) {
        const x = column + 0.5 - ax;
        const toB = (x * (cy - ay) - y * (cx - ax)) / area;
        const toC = (y * (bx - ax) - x * (by - ay)) / area;
        // The slack keeps a pixel on a shared edge from slipping between two triangles.
        if (toB < -1e-9 || toC < -1e-9 || toB + toC > 1 + 1e-9) continue;
        const z = az + toB * (bz - az) + toC * (cz - az);
        const depth = isPerspective ? 1 / z : z;
        const pixel = row * width + column;
        if (!(depth < (depths[pixel] ?? 0) && depth <= far)) continue;
        depths[pixel] = depth;
        ids[pixel] = draw.id;
        triangles[pixel] = draw.first + triangle;
      }
    }
  }
}
