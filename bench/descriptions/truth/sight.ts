// What an eye sees, by casting rays at the true solids.
import {
  AXES,
  dot,
  isShown,
  plus,
  type Solid,
  type Thing,
  turned,
  type Vector,
  vector,
  type World,
} from "./world.ts";

export interface Viewpoint {
  readonly position: Vector;
  readonly forward: Vector;
  readonly right: Vector;
  readonly up: Vector;
  readonly fovDegrees: number;
  readonly aspect: number;
}

/** Looks along -Z, turned by `yaw` and tipped down by `pitch` degrees, at a point that is `away` metres off. */
export function viewpointOf(target: Vector, yaw: number, pitch: number, away: number): Viewpoint {
  const [sin, cos] = [Math.sin((pitch * Math.PI) / 180), Math.cos((pitch * Math.PI) / 180)];
  const forward = turned([0, -sin, -cos], yaw);
  const [right, up] = [turned([1, 0, 0], yaw), turned([0, cos, -sin], yaw)];
  return { position: plus(target, forward, -away), forward, right, up, fovDegrees: 40, aspect: 4 / 3 };
}

/** How far along a ray a solid is. The ray is in the axes of the solid's thing. */
function distanceTo({ shape, size, offset }: Solid, from: Vector, along: Vector): number {
  const [origin, direction] = [
    vector((i) => (from[i] - offset[i]) / size[i]),
    vector((i) => along[i] / size[i]),
  ];
  let [near, far] = [0, Infinity];
  for (const i of AXES) {
    const [a, b] = [(-0.5 - origin[i]) / direction[i], (0.5 - origin[i]) / direction[i]];
    [near, far] = [Math.max(near, Math.min(a, b)), Math.min(far, Math.max(a, b))];
  }
  if (shape !== "box") {
    const round = (v: Vector): Vector => (shape === "sphere" ? v : [v[0], 0, v[2]]);
    const [o, d] = [round(origin), round(direction)];
    const root = Math.sqrt(dot(o, d) ** 2 - dot(d, d) * (dot(o, o) - 0.25));
    [near, far] = [
      Math.max(near, (-dot(o, d) - root) / dot(d, d)),
      Math.min(far, (-dot(o, d) + root) / dot(d, d)),
    ];
  }
  return near <= far ? near : Infinity;
}

export interface Sighting {
  /** The share of the picture that it fills. */
  readonly share: number;
  /** The mean of where it shows, from -1 at the left to 1 at the right. */
  readonly x: number;
  readonly depth: number;
}

const RAYS = 32;

/** Each thing gets its own grid of rays, over the part of the picture that it may cover, so none is too small to find. */
export function sightingsFrom(eye: Viewpoint, world: World): Map<Thing, Sighting> {
  const tall = Math.tan((eye.fovDegrees * Math.PI) / 360);
  const wide = tall * eye.aspect;
  const framed = world.things.filter(isShown).map((thing) => {
    const corners = [0, 1, 2, 3, 4, 5, 6, 7].map((corner) => {
      const local = vector((i) => thing.size[i] * (((corner >> i) & 1) - (i === 1 ? 0 : 0.5)));
      return plus(plus(thing.at, turned(local, thing.yaw)), eye.position, -1);
    });
    const range = (axis: Vector, half: number) => {
      const all = corners.map(
        (corner) => dot(corner, axis) / Math.max(1e-9, dot(corner, eye.forward)) / half,
      );
      if (corners.every((corner) => dot(corner, eye.forward) <= 0)) return [0, 0] as const;
      const isCut = corners.some((corner) => dot(corner, eye.forward) <= 0);
      return isCut
        ? ([-1, 1] as const)
        : ([Math.max(-1, Math.min(...all)), Math.min(1, Math.max(...all))] as const);
    };
    const origin = turned(plus(eye.position, thing.at, -1), -thing.yaw);
    return { thing, origin, xs: range(eye.right, wide), ys: range(eye.up, tall) };
  });
  const sightings = new Map<Thing, Sighting>();
  for (const own of framed) {
    const [[left, right], [bottom, top]] = [own.xs, own.ys];
    if (left >= right || bottom >= top) continue;
    const others = framed.filter(
      ({ xs, ys }) => xs[0] < right && xs[1] > left && ys[0] < top && ys[1] > bottom,
    );
    const sample = (rays: number) => {
      const sum = { hits: 0, x: 0, depth: 0 };
      for (let i = 0; i < rays * rays; i++) {
        const x = left + ((right - left) * ((i % rays) + 0.5)) / rays;
        const y = bottom + ((top - bottom) * (Math.floor(i / rays) + 0.5)) / rays;
        const ray = plus(plus(eye.forward, eye.right, x * wide), eye.up, y * tall);
        const reach = ({ thing, origin, xs, ys }: typeof own) =>
          x < xs[0] || x > xs[1] || y < ys[0] || y > ys[1]
            ? Infinity
            : Math.min(...thing.solids.map((solid) => distanceTo(solid, origin, turned(ray, -thing.yaw))));
        const depth = reach(own);
        if (depth === Infinity || others.some((other) => other !== own && reach(other) < depth)) continue;
        Object.assign(sum, { hits: sum.hits + 1, x: sum.x + x, depth: sum.depth + depth });
      }
      const share = ((sum.hits / rays ** 2) * (right - left) * (top - bottom)) / 4;
      return sum.hits > 0 ? { share, x: sum.x / sum.hits, depth: sum.depth / sum.hits } : undefined;
    };
    // A sliver can fall between the rays.
    const rays = own.thing.noun === "pebble" ? RAYS / 4 : RAYS;
    const sighting = sample(rays) ?? sample(rays * 4) ?? (rays === RAYS ? sample(rays * 12) : undefined);
    if (sighting) sightings.set(own.thing, sighting);
  }
  return sightings;
}
