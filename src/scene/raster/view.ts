import { vec3 } from "gl-matrix";
import type { Rectangle } from "../render-setup/types.ts";
import { type Box, diagonalOf, middleOf, type Vector3 } from "../space/box.ts";
import { cross, unit } from "../space/vector.ts";
import type { Ray } from "../spatial-index/bvh.ts";

/** What a raster is seen through, in the stage's axes and units. Its three axes are unit vectors at right angles. */
export interface View {
  readonly projection: "perspective" | "orthographic";
  readonly position: Vector3;
  readonly right: Vector3;
  readonly up: Vector3;
  readonly forward: Vector3;
  /** The edges of the picture. In perspective, they are measured one unit in front of the position. */
  readonly window: Rectangle;
  /** What is nearer or further than these, along `forward`, is cut away. In perspective, `near` is above zero. */
  readonly near: number;
  readonly far: number;
}

/** Which way a view looks. Neither vector need have unit length, and `up` need only be roughly up. */
export interface Heading {
  readonly forward: Vector3;
  readonly up: Vector3;
}

/** A lens: the angle from the bottom of the picture to its top, and its width over its height. */
export interface Lens {
  readonly fovDegrees: number;
  readonly aspect: number;
}

const along = (from: Vector3, direction: Vector3, distance: number) =>
  vec3.scaleAndAdd([0, 0, 0], from, direction, distance) as unknown as Vector3;

function axesOf(heading: Heading): Pick<View, "right" | "up" | "forward"> {
  const forward = unit(heading.forward);
  const right = unit(cross(forward, heading.up));
  return { right, up: cross(right, forward), forward };
}

export function perspectiveView(eye: Heading & Lens & { readonly position: Vector3 }, near: number): View {
  const y = Math.tan((eye.fovDegrees * Math.PI) / 360);
  const x = y * eye.aspect;
  const { position } = eye;
  return { projection: "perspective", position, ...axesOf(eye), window: [-x, -y, x, y], near, far: Infinity };
}

export function cornersOf(box: Box): Vector3[] {
  return [0, 1, 2, 3, 4, 5, 6, 7].map((i) => [box[i & 1 ? 3 : 0], box[i & 2 ? 4 : 1], box[i & 4 ? 5 : 2]]);
}

/**
 * An orthographic view that holds a box, from just outside it. The window fits the box on each side, unless
 * `aspect` gives its width over its height. `margin` multiplies the window.
 */
export function orthographicViewOf(
  box: Box,
  heading: Heading,
  { aspect, margin = 1 }: { readonly aspect?: number; readonly margin?: number } = {},
): View {
  const axes = axesOf(heading);
  const [middle, radius] = [middleOf(box), diagonalOf(box) / 2 || 1];
  const reach = (axis: Vector3) =>
    Math.max(...cornersOf(box).map((corner) => vec3.dot(along(corner, middle, -1), axis)), radius * 1e-6);
  const [width, height] = [reach(axes.right) * margin, reach(axes.up) * margin];
  const x = aspect ? Math.max(width, height * aspect) : width;
  const y = aspect ? x / aspect : height;
  const position = along(middle, axes.forward, -1.01 * radius);
  return { projection: "orthographic", position, ...axes, window: [-x, -y, x, y], near: 0, far: Infinity };
}

/** A perspective view of a box, from as close as shows all of it. `margin` multiplies the box's apparent size. */
export function perspectiveViewOf(box: Box, heading: Heading, lens: Lens, margin = 1): View {
  const [middle, radius] = [middleOf(box), diagonalOf(box) / 2 || 1];
  const centred = perspectiveView({ ...heading, ...lens, position: middle }, radius * 1e-4);
  const [, , slopeX, slopeY] = centred.window;
  const distances = cornersOf(box).map((corner) => {
    const [x, y, z] = toViewSpace(centred, corner);
    return margin * Math.max(Math.abs(x) / slopeX, Math.abs(y) / slopeY) - z;
  });
  return { ...centred, position: along(middle, centred.forward, -(Math.max(...distances) || 1)) };
}

/** How far right, up and forward of the view's position a point is. */
export function toViewSpace(view: View, point: Vector3): Vector3 {
  const offset = along(point, view.position, -1);
  return [vec3.dot(offset, view.right), vec3.dot(offset, view.up), vec3.dot(offset, view.forward)];
}

/** Where a point is, from 0 to 1 across the picture and down it, and its depth. Undefined before the near plane. */
export function project(view: View, point: Vector3): Vector3 | undefined {
  const [x, y, depth] = toViewSpace(view, point);
  if (!(depth >= view.near)) return undefined;
  const [left, bottom, right, top] = view.window;
  const scale = view.projection === "perspective" ? 1 / depth : 1;
  return [(x * scale - left) / (right - left), (top - y * scale) / (top - bottom), depth];
}

/** The ray through a place in the picture, from 0 to 1 across it and down it. Distances along the ray are depths. */
export function rayThrough(view: View, across: number, down: number): Ray {
  const [left, bottom, right, top] = view.window;
  const shifted = (from: Vector3) =>
    along(along(from, view.right, left + across * (right - left)), view.up, top - down * (top - bottom));
  return view.projection === "perspective"
    ? { origin: view.position, direction: shifted(view.forward) }
    : { origin: shifted(view.position), direction: view.forward };
}

/** The part of the picture that a box may cover: left, top, right and bottom, from 0 to 1. Undefined for none. */
export function pictureBoundsOf(view: View, box: Box): [number, number, number, number] | undefined {
  const { position, right, up, forward, window } = view;
  const bounds: [number, number, number, number] = [Infinity, Infinity, -Infinity, -Infinity];
  // For each plane of the frustum, a bit that stays set while every corner is outside it.
  let outside = 0b111111;
  let isCut = false;
  for (let i = 0; i < 8; i++) {
    const a = box[i & 1 ? 3 : 0] - position[0];
    const b = box[i & 2 ? 4 : 1] - position[1];
    const c = box[i & 4 ? 5 : 2] - position[2];
    const x = a * right[0] + b * right[1] + c * right[2];
    const y = a * up[0] + b * up[1] + c * up[2];
    const depth = a * forward[0] + b * forward[1] + c * forward[2];
    const w = view.projection === "perspective" ? depth : 1;
    outside &=
      +(x < window[0] * w) |
      (+(y < window[1] * w) << 1) |
      (+(x > window[2] * w) << 2) |
      (+(y > window[3] * w) << 3) |
      (+(depth < view.near) << 4) |
      (+(depth > view.far) << 5);
    isCut ||= depth < view.near;
    const across = (x / w - window[0]) / (window[2] - window[0]);
    const down = (window[3] - y / w) / (window[3] - window[1]);
    bounds[0] = Math.min(bounds[0], across);
    bounds[1] = Math.min(bounds[1], down);
    bounds[2] = Math.max(bounds[2], across);
    bounds[3] = Math.max(bounds[3], down);
  }
  if (outside) return undefined;
  return isCut ? [0, 0, 1, 1] : bounds;
}
