import { type Box, diagonalOf, middleOf, padded, sidesOf, type Vector3 } from "../../../../scene/index.ts";
import { boxOfAll, footprintOf, isOver, type Piece, shareOf } from "./pieces.ts";
import {
  areaOf,
  coverFrom,
  type Face,
  isUpright,
  offsetFrom,
  type Panel,
  sharedDirection,
} from "./surfaces.ts";

/** What a piece is judged against. */
export interface Evidence {
  /** All else that could be the subject: neither the setting, nor a slab of about the piece's size. */
  readonly contents: readonly Piece[];
  /** Every other piece. */
  readonly others: readonly Piece[];
  /** The upright slabs of about its size. */
  readonly panels: readonly Panel[];
  /** The length of a metre. */
  readonly metre: number;
  /** Where the scene's own camera is. */
  readonly camera: Vector3 | undefined;
}

/** In metres, the least width and height that people could stand in. */
export const [ROOM_WIDTH, ROOM_HEIGHT] = [2, 1.8];

export const isWithin = (box: Box, point: Vector3) =>
  isOver(box, point) && box[2] <= point[2] && point[2] <= box[5];

/** One mesh that is round or behind the contents: a sky dome, a cyclorama, or a room's walls. */
export function shellKindOf(piece: Piece, { contents, metre, camera }: Evidence) {
  const { box, hint } = piece;
  // A backdrop is round only the back of what it is behind.
  const loose = padded(box, piece.size / (hint === "dome" || hint === "backdrop" ? 3 : 100));
  const isHeld = (other: Piece) => isWithin(loose, middleOf(other.box)) && other.size < 1.2 * piece.size;
  if (piece.isLevel || shareOf(contents, isHeld) < 0.8) return undefined;
  const held = boxOfAll(contents.filter(isHeld));
  const [x, y, z] = middleOf(held);
  const { front, back } = coverFrom([x, y, Math.max(z, box[2] + piece.height / 10)], piece.faces);
  const cover = Math.max(front, back);
  if (cover < 0.15) return undefined;

  const ratio = piece.size / diagonalOf(held);
  const isBoxy = sharedDirection(piece.faces, 4).agreement >= 0.8;
  const isRoomy = piece.width >= ROOM_WIDTH * metre && piece.height >= ROOM_HEIGHT * metre;
  const isSheet = Math.min(front, back) < cover / 4;
  const isOpen = cover < 0.9;
  const isSetting =
    (camera !== undefined && isWithin(box, camera) && ratio >= 1.2) ||
    ((hint === "dome" || hint === "backdrop" || (hint === "wall" && isOpen)) && (isSheet || isOpen)) ||
    // A bowl or a crate has an outside. A surface with only an inside is there to be seen from within.
    (isSheet && front > back && (ratio >= 2.5 || (isBoxy && isRoomy) || !isOpen)) ||
    (isSheet && isOpen && isRoomy && ratio >= 2.5) ||
    (isSheet && isRoomy && ratio >= 10) ||
    (!isSheet && isOpen && isBoxy && isRoomy);
  if (!isSetting) return undefined;
  // Hills rise round what stands among them, and a slab of land has sides.
  const isRising = (face: Face) => isUpright(face) && face.corners.some((corner) => corner[2] > z);
  if (areaOf(piece.faces.filter(isRising)) < 0.1 * areaOf(piece.faces) && isOpen) return "floor";
  const isOverhead = ({ normal, corners }: Face) => Math.abs(normal[2]) > 0.8 && corners[0][2] > z;
  if (!isBoxy) return piece.faces.some(isOverhead) && cover > 0.4 ? "dome" : "backdrop";
  const hasCorner = sharedDirection(piece.faces, 2).agreement < 0.6;
  return hint === "dome" ? "dome" : hasCorner ? "walls" : "backdrop";
}

function standsAtEdge(panel: Panel, floor: Piece): boolean {
  const corners = [0, 3].flatMap((x) =>
    [1, 4].map((y) => offsetFrom(panel, [floor.box[x] ?? 0, floor.box[y] ?? 0])),
  );
  const points =
    floor.faces.length > 0 && floor.faces.length <= 1000
      ? floor.faces.flatMap((face) => face.corners.map((corner) => offsetFrom(panel, corner)))
      : corners;
  const span = (axis: 0 | 1) =>
    [Math.min(...points.map((each) => each[axis])), Math.max(...points.map((each) => each[axis]))] as const;
  const [[low, high], [start, end]] = [span(0), span(1)];
  return (
    Math.abs(panel.bottom - floor.box[5]) <= 0.1 * (panel.top - panel.bottom) + floor.height &&
    Math.min(Math.abs(low), Math.abs(high)) <= 0.1 * (high - low) &&
    panel.length >= 0.4 * (end - start)
  );
}

/** A level surface that carries the contents, and is more than a board or a tray for them. */
export function isFloor(piece: Piece, { contents, others, panels, metre }: Evidence): boolean {
  const { box, hint } = piece;
  const isNamed = hint === "floor" || hint === "ground";
  if (piece.height > (hint === "ground" ? 0.5 : isNamed ? 0.2 : 0.1) * piece.width) return false;
  const wallCount = panels.filter((panel) => standsAtEdge(panel, piece)).length;
  const isWide = piece.width >= ROOM_WIDTH * metre;
  if (contents.length === 0) return wallCount >= (isNamed ? 1 : 2) && (isNamed || isWide);
  const level = piece.isLevel ? middleOf(box)[2] : box[2];
  const isCarried = (other: Piece) => isOver(box, middleOf(other.box)) && middleOf(other.box)[2] >= level;
  // What stands on legs is a table.
  const isBeneath = (other: Piece) =>
    isOver(box, middleOf(other.box)) &&
    other.box[5] <= box[5] + piece.height &&
    other.box[2] < box[2] - piece.width / 10;
  if (isNamed)
    return (
      shareOf(contents, (other) => middleOf(other.box)[2] >= level) >= 0.6 &&
      contents.some(isCarried) &&
      footprintOf(box) >= footprintOf(boxOfAll(contents)) / 20
    );
  if (shareOf(contents, isCarried) < 0.7 || others.some(isBeneath)) return false;
  const spare = footprintOf(box) / footprintOf(boxOfAll(contents.filter(isCarried)));
  const isSheet = piece.height <= 0.002 * piece.width;
  const isPlain = piece.faces.length > 0 && piece.faces.length <= 12 && piece.height <= 0.03 * piece.width;
  return (
    (isSheet && (spare >= 1.5 || isWide || wallCount >= 2)) ||
    (isWide && (spare >= 3 || wallCount >= 2 || (isPlain && piece.width >= 2 * ROOM_WIDTH * metre)))
  );
}

/** An upright slab with all the contents in front of it: at the edge of a floor, or far larger than they are. */
export function panelKindOf(piece: Piece, { contents, camera }: Evidence, floors: readonly Piece[]) {
  const { panel } = piece;
  if (!panel) return undefined;
  const atEdge = floors.some((floor) => standsAtEdge(panel, floor));
  if (contents.length === 0) return atEdge ? "wall" : undefined;
  const all = boxOfAll(contents);
  const clear = panel.thickness / 2;
  const sideOf = (other: Piece) => offsetFrom(panel, middleOf(other.box))[0];
  const ahead = Math.max(
    ...[1, -1].map((sign) => shareOf(contents, (other) => sign * sideOf(other) >= -clear)),
  );
  // A frame and its canvas are in one plane.
  const standsOff = contents.some((other) => Math.abs(sideOf(other)) > clear + piece.height / 20);
  const isTaller = shareOf(contents, (other) => other.box[5] <= panel.top + piece.height / 20) >= 0.9;
  if (ahead < 0.9 || !standsOff || !isTaller) return undefined;
  if (atEdge) return "wall";
  // What stands between the viewer and the contents is a screen.
  const viewerSide = camera ? offsetFrom(panel, camera)[0] : -panel.normal[1];
  if (viewerSide * offsetFrom(panel, middleOf(all))[0] < 0) return undefined;
  const [x, y, height] = sidesOf(all);
  const along = Math.abs(x * panel.tangent[0]) + Math.abs(y * panel.tangent[1]);
  const isBehindAll =
    Math.abs(offsetFrom(panel, middleOf(all))[1]) < panel.length / 2 && panel.bottom < middleOf(all)[2];
  const spare = piece.hint === "backdrop" || floors.length > 0 ? 1.2 : 2.5;
  return isBehindAll && panel.length >= spare * along && piece.height >= spare * height
    ? "backdrop"
    : undefined;
}

/** A level surface over the contents, at the top of the walls. */
export function isCeiling(piece: Piece, { contents }: Evidence, walls: readonly Piece[]): boolean {
  if (!piece.isLevel || walls.length === 0) return false;
  const around = boxOfAll(walls);
  const isUnder = (other: Piece) => middleOf(other.box)[2] < piece.box[5];
  return (
    piece.box[5] >= around[5] - 0.15 * sidesOf(around)[2] &&
    isOver(padded(around, piece.width / 2), middleOf(piece.box)) &&
    (piece.hint === "ceiling" || footprintOf(piece.box) >= footprintOf(around) / 3) &&
    (contents.length === 0 || shareOf(contents, isUnder) >= 0.8)
  );
}
