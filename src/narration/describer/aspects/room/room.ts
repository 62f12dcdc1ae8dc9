import { type Box, metersPerUnit, sidesOf } from "../../../../scene/index.ts";
import type { Prim, Stage } from "../../../../usd/index.ts";
import { wordsOf } from "../../objects/setting/hints.ts";
import { boxOfAll, footprintOf, type Piece } from "../../objects/setting/pieces.ts";
import { ROOM_HEIGHT, ROOM_WIDTH } from "../../objects/setting/rules.ts";
import type { Setting } from "../../objects/setting/setting.ts";
import {
  areaOf,
  type Face,
  offsetFrom,
  planDot,
  sharedDirection,
  spanOf,
} from "../../objects/setting/surfaces.ts";
import { type Opening, openingsIn } from "./openings.ts";
import { type Wall, wallsAmong } from "./walls.ts";

/** The kinds that a RoomPlan scan gives its sections, and a few more. */
const ROOM_KINDS = [
  "kitchen",
  "bedroom",
  "bathroom",
  "livingroom",
  "diningroom",
  "office",
  "classroom",
] as const;
export type RoomKind = (typeof ROOM_KINDS)[number];

export interface Room {
  /** As the file states them, with one for each such room. */
  readonly kinds: readonly RoomKind[];
  readonly walls: readonly Wall[];
  /** Some walls have floor on both sides. */
  readonly isDivided: boolean;
  readonly openings: readonly Opening[];
  /** Around the walls, in upright coordinates. */
  readonly box: Box;
  /** The longer and shorter sides, in the stage's units. Undefined where neither a floor nor the walls give them. */
  readonly sides: readonly [number, number] | undefined;
  readonly isRectangular: boolean;
  /** The gprims of its walls, floor, ceiling, doors and windows. */
  readonly fabric: ReadonlySet<Prim>;
}

/** In metres. What is taller may be a building, or a box in the wrong units. */
const MAX_HEIGHT = 6;

function kindNamed(name: string): RoomKind | undefined {
  const words = wordsOf(name).filter((word) => !["grp", "group", "scene", "set", "root"].includes(word));
  return ROOM_KINDS.find((kind) => words.slice(-2).join("") === kind || words.at(-1) === kind);
}

/** RoomPlan lists sections as empty prims in `Section_grp`. Otherwise, the name of a prim that holds all the walls. */
function kindsOf(walls: readonly Piece[]): RoomKind[] {
  const holders: Prim[] = [];
  for (let at: Prim | undefined = walls[0]?.instance.prim; at; at = at.parent) holders.push(at);
  const sections = holders.flatMap(
    ({ children }) => children.find(({ name }) => name === "Section_grp")?.children ?? [],
  );
  if (sections.length > 0) return sections.flatMap(({ name }) => kindNamed(name) ?? []);
  const holdsAll = ({ path }: Prim) =>
    walls.every(({ instance }) => `${instance.prim.path}/`.startsWith(`${path}/`));
  return holders
    .filter(holdsAll)
    .flatMap(({ name }) => kindNamed(name) ?? [])
    .slice(0, 1);
}

const isFloorFace = (face: Face, bottom: number, height: number) =>
  Math.abs(face.normal[2]) > 0.98 && Math.abs(face.corners[0][2] - bottom) <= height / 10;

/** A whole room in one mesh, as scanners export it: of a room's size, square, with a floor, and open at the top. */
function isRoomMesh(piece: Piece, metre: number): boolean {
  const { box, height, width, hint } = piece;
  if (
    hint === "item" ||
    width < ROOM_WIDTH * metre ||
    height < ROOM_HEIGHT * metre ||
    height > MAX_HEIGHT * metre
  )
    return false;
  const upward = piece.faces.filter(({ normal }) => normal[2] > 0.3);
  const floor = areaOf(upward.filter((face) => isFloorFace(face, box[2], height)));
  const roof = areaOf(upward.filter(({ corners }) => corners[0][2] > box[5] - height / 4));
  return (
    floor >= 0.3 * footprintOf(box) && roof < floor / 3 && sharedDirection(piece.faces, 4).agreement >= 0.8
  );
}

/** Along the walls: between them where they go all the way round, else across the floor. */
function measured(walls: readonly Wall[], floor: readonly Face[]): Pick<Room, "sides" | "isRectangular"> {
  const longest = walls.reduce((a, b) => (b.length > a.length ? b : a));
  const axes = [longest.normal, longest.tangent];
  const facing = axes.map((axis) => walls.filter(({ normal }) => Math.abs(planDot(normal, axis)) > 0.99));
  const isClosed = facing.every(({ length }) => length > 1);
  const faces = isClosed ? walls.flatMap((wall) => wall.faces) : floor;
  if (faces.length === 0) return { sides: undefined, isRectangular: false };
  const [a = 0, b = 0] = axes.map((axis) => spanOf(faces, axis).length);
  // A ground plane may run far beyond a corner of two walls.
  if (!isClosed && Math.max(a, b) > 1.5 * longest.length) return { sides: undefined, isRectangular: false };
  const isRectangular = isClosed
    ? walls.length === 4
    : areaOf(floor.filter(({ normal }) => normal[2] > 0)) >= 0.9 * a * b;
  return { sides: [Math.max(a, b), Math.min(a, b)], isRectangular };
}

/** Whether a wall runs well inside the others, with the room on both sides of it. */
function divides(wall: Wall, walls: readonly Wall[]): boolean {
  const clear = (wall.top - wall.bottom) / 4;
  const opposite = walls.filter((other) => {
    const isParallel = Math.abs(planDot(other.normal, wall.normal)) > 0.99;
    return isParallel && Math.abs(offsetFrom(other, wall.middle)[1]) < other.length / 2 - clear / 2;
  });
  return [1, -1].every((sign) => opposite.some(({ middle }) => sign * offsetFrom(wall, middle)[0] > clear));
}

/** The room that a scene's setting makes, or that its largest mesh is. It needs two walls that meet at an angle. */
export function findRoom(stage: Stage, { pieces, contents }: Setting): Room | undefined {
  const ofKind = (...kinds: string[]) =>
    [...pieces].flatMap(([piece, kind]) => (kinds.includes(kind) ? piece : []));
  const sides = ofKind("wall", "walls");
  const [largest] = contents;
  if (sides.length === 0 && largest && isRoomMesh(largest, 1 / metersPerUnit(stage))) sides.push(largest);
  if (sides.length === 0) return undefined;

  const around = boxOfAll(sides);
  const [faces, height] = [sides.flatMap((piece) => piece.faces), sidesOf(around)[2]];
  const floors = ofKind("floor", "ground").flatMap((piece) => piece.faces);
  const floor = [...faces, ...floors].filter((face) => isFloorFace(face, around[2], height));
  const bottom = floor.reduce((max, { corners }) => Math.max(max, corners[0][2]), around[2]);
  // Walls that are separate meshes may differ in height.
  const top = sides.reduce((min, { box }) => Math.min(min, box[5]), around[5]);
  const walls = top - bottom > height / 2 ? wallsAmong(faces, bottom, top) : undefined;
  const [first] = walls ?? [];
  if (!walls || !first || walls.every(({ normal }) => Math.abs(planDot(normal, first.normal)) > 0.9))
    return undefined;

  const openings = openingsIn(walls, contents);
  const isDivided = walls.some((wall) => divides(wall, walls));
  // With nothing in it to be the setting of, a plain box is only a box.
  if (!isDivided && openings.length === 0 && sides[0] === largest) return undefined;
  const shell = [...sides, ...ofKind("floor", "ground", "ceiling")];
  return {
    kinds: kindsOf(sides),
    walls,
    isDivided,
    openings,
    box: around,
    ...measured(walls, floor),
    fabric: new Set([
      ...shell.map(({ instance }) => instance.prim),
      ...openings.flatMap(({ prims }) => prims),
    ]),
  };
}
