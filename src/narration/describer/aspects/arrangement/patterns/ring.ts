import { vec3 } from "gl-matrix";
import { scatter, type Vector3 } from "../../../../../scene/index.ts";
import { minus, unit } from "../../../../../scene/space/vector.ts";
import { across } from "./frames.ts";
import { distance, emptyPlacesIn, intervalsOf, median, sideOf } from "./spacing.ts";
import { type Ring, type Side, UP } from "./types.ts";

const TURN = 2 * Math.PI;

interface Circle {
  readonly centre: Vector3;
  readonly normal: Vector3;
  readonly radius: number;
}

function circleThrough(a: Vector3, b: Vector3, c: Vector3): Circle | undefined {
  const [ab, ac] = [minus(b, a), minus(c, a)];
  const normal = vec3.cross([0, 0, 0], ab, ac);
  const squared = vec3.sqrLen(normal);
  if (!(squared > 0.01 * vec3.sqrLen(ab) * vec3.sqrLen(ac))) return undefined;
  const centre: [number, number, number] = [...a];
  vec3.scaleAndAdd(centre, centre, vec3.cross([0, 0, 0], normal, ab), vec3.sqrLen(ac) / (2 * squared));
  vec3.scaleAndAdd(centre, centre, vec3.cross([0, 0, 0], ac, normal), vec3.sqrLen(ab) / (2 * squared));
  return { centre, normal: across(ab, ac), radius: distance(centre, a) };
}

function fitted(points: readonly Vector3[], { centre, normal, radius }: Circle): Ring | undefined {
  // Any three points are on a circle, so a few more must be very near it.
  const tolerance = radius * (points.length < 7 ? 0.03 : 0.06);
  const first = across(normal, Math.abs(normal[0]) < 0.9 ? [1, 0, 0] : [0, 1, 0]);
  const second = across(normal, first);
  const strays = new Map<number, Side | "inside" | "outside" | "centre">();
  const angles: number[] = [];
  for (const [i, point] of points.entries()) {
    const offset = minus(point, centre);
    const [x, y, height] = [vec3.dot(offset, first), vec3.dot(offset, second), vec3.dot(offset, normal)];
    const out = Math.hypot(x, y) - radius;
    const off = Math.hypot(out, height);
    if (off <= tolerance) angles.push(Math.atan2(y, x));
    else if (off < 2.5 * tolerance) return undefined;
    else if (vec3.length(offset) < 0.15 * radius) strays.set(i, "centre");
    else if (Math.abs(out) > Math.abs(height)) strays.set(i, out > 0 ? "outside" : "inside");
    else strays.set(i, sideOf(unit([normal[0] * height, normal[1] * height, normal[2] * height])));
    if (strays.size > points.length / 6) return undefined;
  }
  angles.sort((a, b) => a - b);
  const intervals = intervalsOf([...angles, (angles[0] ?? 0) + TURN]).sort((a, b) => a - b);
  const tilt = Math.abs(normal[UP]);
  const lie = tilt > 0.95 ? "level" : tilt < 0.2 ? "upright" : "tilted";
  const widest = intervals.at(-1) ?? TURN;
  const empty = emptyPlacesIn(intervals, points.length < 5 ? 0.04 : 0.15);
  const left = [...strays.values()].filter((way) => way !== "centre").length;
  if (empty !== undefined && empty <= angles.length / 5)
    return { kind: "ring", centre, lie, gaps: Math.max(0, empty - left), strays };
  if (angles.length >= 9 && widest < TURN / 6 && widest < 3 * median(intervals))
    return { kind: "ring", centre, lie, gaps: 0, strays };
  const isArc = angles.length >= 5 && widest > TURN / 4 && widest < 0.8 * TURN;
  return isArc && strays.size === 0 && emptyPlacesIn(intervals.slice(0, -1)) === 0
    ? { kind: "arc", centre, lie, gaps: 0, strays }
    : undefined;
}

/** A ring or an arc, in any plane. Three members make one only at the corners of an even triangle. */
export function ringOf(points: readonly Vector3[]): Ring | undefined {
  const samples = scatter(points, 7);
  const triples = samples.flatMap((a, i) =>
    samples.slice(i + 1).flatMap((b, j) => samples.slice(i + j + 2).map((c) => [a, b, c] as const)),
  );
  // The widest triangles give the truest circles.
  const areaOf = ([a, b, c]: (typeof triples)[number]) =>
    vec3.length(vec3.cross([0, 0, 0], minus(b, a), minus(c, a)));
  for (const triple of triples.sort((a, b) => areaOf(b) - areaOf(a))) {
    const circle = circleThrough(...triple);
    const ring = circle && fitted(points, circle);
    if (ring) return ring;
  }
  return undefined;
}
