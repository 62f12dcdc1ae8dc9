import { boxAround, middleOf, type SpatialIndex, scatter, transformed } from "../../../../scene/index.ts";
import { cornersOf } from "../../../../scene/raster/index.ts";
import type { Prim } from "../../../../usd/index.ts";
import { offsetFrom, planDot, uprightOf } from "../../objects/setting/surfaces.ts";
import type { Context } from "../context.ts";
import { OPENING_KINDS } from "./openings.ts";
import { findRoom, type Room } from "./room.ts";
import type { Wall } from "./walls.ts";

/** How far from a wall a thing may be and still be against it, as a share of the wall's height. */
const AGAINST = 0.06;
const MAX_INSTANCES = 16;

const rooms = new WeakMap<Context, Room | undefined>();

/** The room that the scene is, at the start of its timeline. */
export function roomOf(context: Context): Room | undefined {
  if (!rooms.has(context))
    rooms.set(context, findRoom(context.stage, context.objectIndex.survey.findings.setting));
  return rooms.get(context);
}

export function wallsAgainst(room: Room, spatialIndex: SpatialIndex, object: Prim): Wall[] {
  const upright = uprightOf(object.stage);
  const instances = scatter(spatialIndex.of(object), MAX_INSTANCES);
  // Each gprim's own box turns with it, and so with a wall at any angle.
  const corners = instances.flatMap(({ triangles, matrix }) =>
    cornersOf(boxAround(triangles.points)).map((corner) => upright(transformed(matrix, corner))),
  );
  return room.walls.filter((wall) => {
    const offsets = corners.map((corner) => offsetFrom(wall, corner));
    const span = (axis: 0 | 1) =>
      [Math.min, Math.max].map((pick) => pick(...offsets.map((each) => each[axis])));
    const [[near = 0, far = 0], [start = 0, end = 0]] = [span(0), span(1)];
    const gap = Math.max(near, -far) - wall.thickness / 2;
    return Math.abs(gap) <= AGAINST * (wall.top - wall.bottom) && Math.abs(start + end) <= wall.length;
  });
}

function sideOf(room: Room, { normal, middle }: Wall): string {
  const [x, y] = middleOf(room.box);
  if (Math.abs(normal[0]) > 0.9) return middle[0] < x ? "left" : "right";
  if (Math.abs(normal[1]) > 0.9) return middle[1] < y ? "front" : "back";
  return "unknown";
}

/** By the door or window that only it has, else by the side that only it is on, seen from the front. */
export function wallName({ phrases }: Context, room: Room, wall: Wall): string | undefined {
  for (const kind of OPENING_KINDS) {
    const all = room.openings.filter((opening) => opening.kind === kind);
    if (all.length > 0 && all.every((opening) => opening.wall === wall))
      return phrases.text(`room.wallWith.${kind}`, { count: all.length });
  }
  const side = sideOf(room, wall);
  const isOnlyOne = room.walls.every((other) => other === wall || sideOf(room, other) !== side);
  return side !== "unknown" && isOnlyOne ? phrases.text("room.wallAt", { side }) : undefined;
}

/** "It is against the wall with the window." */
export function placeInRoom(context: Context, spatialIndex: SpatialIndex, object: Prim): string[] {
  const { phrases, objectIndex } = context;
  const room = roomOf(context);
  if (!room || objectIndex.settingOf(object) || object.isA("PointInstancer")) return [];
  if ([...room.fabric].some((prim) => spatialIndex.holds(object, prim))) return [];
  const [first, second, ...more] = wallsAgainst(room, spatialIndex, object);
  if (!first || more.length > 0) return [];
  const [wall, other] = [first, second].map((each) => each && wallName(context, room, each));
  if (!second) return [phrases.text("room.against", { wall: wall ?? phrases.text("room.someWall") })];
  const isCorner = Math.abs(planDot(first.normal, second.normal)) < 0.9;
  if (!isCorner) return [];
  return [wall && other ? phrases.text("room.inCornerOf", { wall, other }) : phrases.text("room.inCorner")];
}
