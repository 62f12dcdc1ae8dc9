import { asNumbers, type Prim, type TimeCode } from "../../usd/index.ts";
import { authoredExtent, intrinsicExtent } from "../bounds/extents.ts";
import { readGprim } from "../geometry/gprim.ts";
import { polygonsProblem } from "../geometry/mesh-data/polygons.ts";
import { skinOf } from "../skeleton/index.ts";
import { isEmpty } from "../space/box.ts";
import { dataKey } from "../traversal/inherited.ts";
import { DIRECTIONS, extremePoints } from "./extreme-points.ts";

/** Where in a box each of its corners has its x, y and z. */
const CORNERS = [0, 3].flatMap((x) => [1, 4].flatMap((y) => [2, 5].flatMap((z) => [x, y, z])));

const BALL = DIRECTIONS.flatMap(([x, y, z]) => [x, y, z, -x, -y, -z]);

function restExtremePoints(gprim: Prim, time: TimeCode): readonly number[] {
  if (gprim.isA("Mesh")) return extremePoints(asNumbers(gprim.get("points", time)) ?? []);
  const own = intrinsicExtent(gprim, time);
  const box = isEmpty(own) ? authoredExtent(gprim, time) : own;
  if (!box || isEmpty(box)) return [];
  return gprim.isA("Sphere") ? BALL.map((part) => part * box[3]) : CORNERS.map((at) => box[at] ?? 0);
}

/** Each gprim's outermost points in its own space. An `extent` may be stale, and knows nothing of a pose. */
export function gprimExtremePointsAt(time: TimeCode): (gprim: Prim) => readonly number[] {
  const shared = new Map<string, readonly number[]>();
  return (gprim) => {
    const skin = skinOf(gprim);
    const polygons = skin && readGprim(gprim, time)?.build();
    if (polygons && !polygonsProblem(polygons)) {
      return extremePoints(skin.deform({ ...polygons, normals: undefined }, time).points);
    }
    const key = dataKey(gprim);
    const points = shared.get(key) ?? restExtremePoints(gprim, time);
    if (gprim.isInstanceProxy) shared.set(key, points);
    return points;
  };
}
