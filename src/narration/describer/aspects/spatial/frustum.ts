import { vec3 } from "gl-matrix";
import { type Box, diagonalOf, middleOf, type Ray, type Vector3 } from "../../../../scene/index.ts";
import type { SpatialLayout } from "./spatial-layout.ts";
import type { Eye } from "./types.ts";

/** The same values as the viewport's home view. */
const HOME = { right: 0.5, up: 0.42, front: 1, fovDegrees: 35, aspect: 4 / 3 };

function made(write: (out: number[]) => unknown): Vector3 {
  const out: [number, number, number] = [0, 0, 0];
  write(out);
  return out;
}

const unit = (vector: Vector3): Vector3 => made((out) => vec3.normalize(out, vector));
export const across = (a: Vector3, b: Vector3): Vector3 => unit(made((out) => vec3.cross(out, a, b)));

/** An eye's axes and field of view. Screen coordinates run from -1 to 1 each way. */
export class Frustum {
  readonly forward: Vector3;
  readonly right: Vector3;
  readonly up: Vector3;
  private readonly slopes: readonly [number, number];

  constructor(private readonly eye: Eye) {
    this.forward = unit(eye.forward);
    this.right = across(eye.forward, eye.up);
    this.up = across(this.right, this.forward);
    const slope = Math.tan((eye.fovDegrees * Math.PI) / 360);
    this.slopes = [slope * eye.aspect, slope];
  }

  /** How far right, up and forward a point is. */
  locate(point: Vector3): Vector3 {
    const offset = this.rayTo(point).direction;
    return [vec3.dot(offset, this.right), vec3.dot(offset, this.up), vec3.dot(offset, this.forward)];
  }

  /** Where a point is in the picture. Undefined outside it. */
  project(point: Vector3): readonly [number, number] | undefined {
    const [right, up, forward] = this.locate(point);
    const [x, y] = [right / forward / this.slopes[0], up / forward / this.slopes[1]];
    return forward > 0 && Math.abs(x) <= 1 && Math.abs(y) <= 1 ? [x, y] : undefined;
  }

  /** False only if no part of a ball is in the picture. */
  mightShow(centre: Vector3, radius: number): boolean {
    const at = this.locate(centre);
    return this.slopes.every(
      (slope, i) => Math.abs(at[i] ?? 0) - slope * at[2] <= radius * Math.hypot(1, slope),
    );
  }

  /** Whether a ball is much too large for the picture. */
  isOverflowedBy(centre: Vector3, radius: number): boolean {
    return radius > 2 * Math.max(...this.slopes) * Math.hypot(...this.locate(centre));
  }

  /** The ray from the eye that reaches `point` at a distance of 1. */
  rayTo(point: Vector3): Ray {
    return { origin: this.eye.position, direction: made((out) => vec3.sub(out, point, this.eye.position)) };
  }

  rayThrough(x: number, y: number): Ray {
    const direction = made((out) => {
      vec3.scaleAndAdd(out, this.forward, this.right, x * this.slopes[0]);
      vec3.scaleAndAdd(out, out, this.up, y * this.slopes[1]);
    });
    return { origin: this.eye.position, direction: unit(direction) };
  }
}

export function homeEyeOf(layout: SpatialLayout): Eye {
  const { right, up, front, fovDegrees, aspect } = HOME;
  const box: Box = layout.box ?? [-1, -1, -1, 1, 1, 1];
  const forward = unit(layout.up === 1 ? [-right, -up, -front] : [-right, front, -up]);
  const distance = (diagonalOf(box) / 2 || 1) / Math.sin((fovDegrees * Math.PI) / 360);
  const position = made((out) => vec3.scaleAndAdd(out, middleOf(box), forward, -distance));
  return { position, forward, up: layout.raised([0, 0, 0], 1), fovDegrees, aspect };
}
