import {
  areaOf,
  type Face,
  isUpright,
  offsetFrom,
  type Panel,
  type PlanVector,
  panelAround,
  planDot,
} from "../../objects/setting/surfaces.ts";

/** An upright plane of a room, with the faces that lie in it. */
export interface Wall extends Panel {
  readonly faces: readonly Face[];
}

/** The cosine of 5 degrees. */
const PARALLEL = 0.996;
/** As shares of the room's height: how thick a wall may be, and how short. */
const [MAX_THICKNESS, MIN_LENGTH] = [0.15, 0.2];
/** More planes than this make a curved surface or a building, rather than a room's walls. */
const MAX_PLANES = 200;

/**
 * Gathers upright faces into planes, so that both sides of a wall, and its sections, count once. A wall reaches the
 * top of the room, which tells it from furniture in the same mesh. Undefined where there are too many planes.
 */
export function wallsAmong(faces: readonly Face[], bottom: number, top: number): Wall[] | undefined {
  const height = top - bottom;
  const planes: { normal: PlanVector; offset: number; faces: Face[] }[] = [];
  // The largest first, so that they, and not the edges of doors, set the planes.
  for (const face of faces.filter(isUpright).sort((a, b) => b.area - a.area)) {
    const length = Math.hypot(face.normal[0], face.normal[1]);
    const normal: PlanVector = [face.normal[0] / length, face.normal[1] / length];
    const [[x, y]] = face.corners;
    const plane = planes.find(
      (each) =>
        Math.abs(planDot(each.normal, normal)) >= PARALLEL &&
        Math.abs(planDot(each.normal, [x, y]) - each.offset) <= MAX_THICKNESS * height,
    );
    if (plane) plane.faces.push(face);
    else if (planes.push({ normal, offset: planDot(normal, [x, y]), faces: [face] }) > MAX_PLANES)
      return undefined;
  }
  const reachesTop = ({ corners }: Face) => corners.some((corner) => corner[2] >= top - height / 10);
  return planes.flatMap((plane) => {
    const highest = plane.faces.filter(reachesTop);
    if (highest.length === 0) return [];
    const panel = panelAround(highest, plane.normal);
    const slack = panel.thickness / 2 + height / 100;
    const own = plane.faces.filter(({ corners }) => Math.abs(offsetFrom(panel, corners[0])[0]) <= slack);
    const area = areaOf(own);
    // The ends of other walls lie in a plane too, but fill little of it.
    const isWall = panel.length >= MIN_LENGTH * height && area >= 0.4 * panel.length * height;
    return isWall ? { ...panel, bottom, top, faces: own } : [];
  });
}

/** A rectangle in a wall: its middle along the wall, its width, and its bottom and top over the floor. */
export interface Hole {
  readonly along: number;
  readonly width: number;
  readonly bottom: number;
  readonly top: number;
}

const ROWS = 24;
const MAX_COLUMNS = 240;

/** Which cells of a grid over the wall some faces cover, row by row from the floor. */
function coverOf(wall: Wall, faces: readonly Face[], columns: number): Uint8Array {
  const cells = new Uint8Array(columns * ROWS);
  const toCell = (corner: Face["corners"][number]) =>
    [
      (offsetFrom(wall, corner)[1] / wall.length + 0.5) * columns - 0.5,
      ((corner[2] - wall.bottom) / (wall.top - wall.bottom)) * ROWS - 0.5,
    ] as const;
  for (const { corners } of faces) {
    const [a, b, c] = [toCell(corners[0]), toCell(corners[1]), toCell(corners[2])];
    const range = (axis: 0 | 1, count: number) =>
      [
        Math.max(0, Math.ceil(Math.min(a[axis], b[axis], c[axis]))),
        Math.min(count - 1, Math.max(a[axis], b[axis], c[axis])),
      ] as const;
    const [[left, right], [low, high]] = [range(0, columns), range(1, ROWS)];
    for (let y = low; y <= high; y++) {
      for (let x = left; x <= right; x++) {
        const side = (p: PlanVector, q: PlanVector) =>
          (q[0] - p[0]) * (y - p[1]) - (q[1] - p[1]) * (x - p[0]);
        const sides = [side(a, b), side(b, c), side(c, a)];
        if (Math.min(...sides) >= -1e-9 || Math.max(...sides) <= 1e-9) cells[y * columns + x] = 1;
      }
    }
  }
  return cells;
}

/** The gaps in a wall that have wall above them, or on every other side. */
export function holesIn(wall: Wall): Hole[] {
  const height = wall.top - wall.bottom;
  const columns = Math.min(MAX_COLUMNS, Math.ceil((wall.length / height) * ROWS));
  const opaque = wall.faces.filter(({ isGlass }) => !isGlass);
  // A door or a pane that is set back into a thick wall fills a hole in its two sides.
  const sides = opaque.filter(
    ({ corners }) => Math.abs(offsetFrom(wall, corners[0])[0]) >= wall.thickness / 4,
  );
  const isThick = wall.thickness >= height / 100 && areaOf(sides) >= 0.8 * wall.length * height;
  const cells = coverOf(wall, isThick ? sides : opaque, columns);
  const holes: Hole[] = [];
  for (let start = cells.indexOf(0); start >= 0; start = cells.indexOf(0, start)) {
    const gap = [start];
    cells[start] = 1;
    for (const cell of gap) {
      const x = cell % columns;
      for (const next of [
        x > 0 ? cell - 1 : -1,
        x < columns - 1 ? cell + 1 : -1,
        cell - columns,
        cell + columns,
      ]) {
        if (cells[next] !== 0) continue;
        cells[next] = 1;
        gap.push(next);
      }
    }
    const [xs, ys] = [gap.map((cell) => cell % columns), gap.map((cell) => Math.floor(cell / columns))];
    const [left, right, low, high] = [
      Math.min(...xs),
      Math.max(...xs) + 1,
      Math.min(...ys),
      Math.max(...ys) + 1,
    ];
    // Scanners cut some windows up to the ceiling.
    if (high === ROWS && (left === 0 || right === columns || low === 0)) continue;
    holes.push({
      along: ((left + right) / 2 / columns - 0.5) * wall.length,
      width: ((right - left) / columns) * wall.length,
      bottom: (low / ROWS) * height,
      top: (high / ROWS) * height,
    });
  }
  return holes;
}
