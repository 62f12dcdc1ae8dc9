import { isUnitless, metersPerUnit, middleOf, padded, type SpatialIndex } from "../../../../scene/index.ts";
import type { Prim } from "../../../../usd/index.ts";
import { isOver } from "../../objects/setting/pieces.ts";
import { uprightBox, uprightOf } from "../../objects/setting/surfaces.ts";
import type { Context } from "../context.ts";
import { spokenLength } from "../size/index.ts";
import { OPENING_KINDS } from "./openings.ts";
import { roomOf, wallName, wallsAgainst } from "./place.ts";
import type { Room } from "./room.ts";
import type { Wall } from "./walls.ts";

/** With more things in it than this, a room's walls aren't gone through one by one. */
const MAX_PLACED = 200;
/** In metres. Outside these heights, the units are plainly wrong. */
const [MIN_HEIGHT, MAX_HEIGHT] = [1.5, 15];

function outline(context: Context, room: Room): string[] {
  const { phrases } = context;
  const counted = <T extends string>(items: readonly T[], say: (kind: T, count: number) => string) =>
    [...new Set(items)].map((kind) => say(kind, items.filter((each) => each === kind).length));
  const kinds = counted(room.kinds, (kind, count) => phrases.text(`room.kind.${kind}`, { count }));
  const openings = OPENING_KINDS.flatMap((kind) =>
    room.openings.filter((each) => each.kind === kind).map(() => kind),
  );
  const parts = [
    // Where walls meet in a T, people count them differently.
    room.isDivided
      ? phrases.text("room.innerWalls")
      : phrases.text("room.walls", { count: room.walls.length }),
    ...counted(openings, (kind, count) => phrases.text(`room.opening.${kind}`, { count })),
  ];
  const what = kinds.length > 0 ? phrases.list(kinds) : phrases.text("room.plain");
  return [phrases.text("room.shows", { what, parts: phrases.list(parts) }), ...floorSize(context, room)];
}

function floorSize(context: Context, room: Room): string[] {
  const { phrases, stage } = context;
  const metres = (length: number) => length * metersPerUnit(stage);
  const height = metres(room.box[5] - room.box[2]);
  if (!room.sides || !(isUnitless(stage) || (height >= MIN_HEIGHT && height <= MAX_HEIGHT))) return [];
  const [length = "", width = ""] = room.sides.map((side) => spokenLength(context, metres(side)));
  return [phrases.text(room.isRectangular ? "room.floor" : "room.extent", { length, width })];
}

/** The size of the room that an object is, as the overview tells it. Undefined unless it holds every wall and floor. */
export function sizeAsRoom(context: Context, object: Prim): string[] | undefined {
  const room = context.objectIndex.wholeOf(object) ? undefined : roomOf(context);
  if (!room) return undefined;
  for (const { path } of room.fabric) if (!`${path}/`.startsWith(`${object.path}/`)) return undefined;
  return floorSize(context, room);
}

/** The things that stand in the room: a table, but not its legs, nor a group of chairs. */
function contentsOf(
  { objectIndex, stage }: Context,
  room: Room,
  spatialIndex: SpatialIndex,
  isOnePiece: (object: Prim) => boolean,
) {
  const holders = new Set<Prim>();
  for (const prim of room.fabric) for (let at: Prim | undefined = prim; at; at = at.parent) holders.add(at);
  const things: Prim[] = [];
  const pending = [...objectIndex.roots];
  for (const object of pending) {
    if (!spatialIndex.boxOf(object) || objectIndex.settingOf(object)) continue;
    const parts = objectIndex.partsOf(object);
    const isRepeats = () => parts.length > 1 && objectIndex.groupsOf([object, ...parts]).length === 1;
    if (holders.has(object) || !isOnePiece(object) || isRepeats())
      for (const part of parts) pending.push(part);
    else things.push(object);
  }
  const floor = padded(room.box, (room.box[5] - room.box[2]) / 10);
  const isIn = (object: Prim) =>
    isOver(floor, middleOf(uprightBox(spatialIndex.boxOf(object) ?? floor, uprightOf(stage))));
  return { things, areAllIn: things.every(isIn) };
}

interface RoomOverview {
  /** What kind of room it is and what it has, then the size of its floor. */
  readonly outline: readonly string[];
  readonly contents: readonly string[];
  /** What is against each wall. */
  readonly places: readonly string[];
}

/**
 * A scene told as a room. Undefined where it is none, and for bare walls round a subject or two, which are a studio.
 * `list` counts objects and names them: "2 chairs and a table".
 */
export function roomOverview(
  context: Context,
  layoutOf: () => { readonly spatialIndex: SpatialIndex; isOnePiece(object: Prim): boolean },
  list: (objects: readonly Prim[]) => string,
): RoomOverview | undefined {
  const { phrases } = context;
  const room = roomOf(context);
  if (!room) return undefined;
  const layout = layoutOf();
  const { spatialIndex } = layout;
  const { things, areAllIn } = contentsOf(context, room, spatialIndex, (object) => layout.isOnePiece(object));
  // A single object may hold the walls and all the rest, with no parts to name.
  const { subjects } = context.objectIndex.survey.findings.setting;
  const hasUnnamed = things.length === 0 && subjects.some(({ prim }) => !room.fabric.has(prim));
  const isBare = room.kinds.length + room.openings.length === 0 && !room.isDivided;
  const isStudio =
    (hasUnnamed || things.length > 0) && (things.length < 3 || context.objectIndex.survey.findings.camera);
  if (isBare && isStudio) return undefined;

  const against = new Map<Wall, Prim[]>();
  for (const thing of things.length <= MAX_PLACED ? things : []) {
    const walls = thing.isA("PointInstancer") ? [] : wallsAgainst(room, spatialIndex, thing);
    const [wall] = walls.filter((each) => wallName(context, room, each)).sort((a, b) => b.length - a.length);
    if (wall) against.set(wall, [...(against.get(wall) ?? []), thing]);
  }
  const unnamed = hasUnnamed ? [phrases.text("room.unnamed")] : [];
  return {
    outline: outline(context, room),
    contents:
      things.length > 0
        ? [phrases.text(areAllIn ? "room.contents" : "room.also", { things: list(things) })]
        : unnamed,
    places: [...against]
      .sort(([, a], [, b]) => b.length - a.length)
      .map(([wall, own]) =>
        phrases.text("room.atWall", { wall: wallName(context, room, wall) ?? "", things: list(own) }),
      ),
  };
}
