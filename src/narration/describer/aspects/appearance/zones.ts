import type { Patch } from "../../../../scene/appearance/index.ts";
import type { Thumbnails } from "../../../../scene/appearance/thumbnails.ts";
import { runScheduled, type Vector3 } from "../../../../scene/index.ts";
import { orthographicViewOf, patchesIn, Rasterizer } from "../../../../scene/raster/index.ts";
import type { Prim, TimeCode } from "../../../../usd/index.ts";
import type { Context } from "../context.ts";
import { paletteOf, type Swatch } from "./palette.ts";

/** The colours at an object's extremities, where each has mostly one. `ends` are those of a long, low object. */
export interface Zones {
  readonly top: Swatch | undefined;
  readonly bottom: Swatch | undefined;
  readonly ends: readonly (Swatch | undefined)[];
}

const SIZE = { width: 48, height: 48, isDetailed: true, maxTriangles: 500_000 };
const MAX_INSTANCES = 200;
/** The share of the height or length that counts as an extremity. */
const EXTREMITY = 0.1;
/** Fewer pixels than this may be an edge or a speck. */
const MIN_PIXELS = 8;
/** An object is long where it is this many times as long as it is wide, and longer than it is tall. */
const LONG = 1.5;
/** An object that is lower than this share of its length has no top or bottom worth telling from the rest. */
const FLAT = 0.2;

function soleColour(patches: readonly Patch[]): Swatch | undefined {
  const [main] = (patches.length >= MIN_PIXELS && paletteOf(patches)?.main) || [];
  return main && main.share >= 2 / 3 ? main : undefined;
}

const axisOf = (axis: number, sign: number): Vector3 => [
  axis === 0 ? sign : 0,
  axis === 1 ? sign : 0,
  axis === 2 ? sign : 0,
];

/** From what shows of an object alone, from its four sides and from above. */
export async function zonesOf(
  { stage, objectIndex, scheduler }: Context,
  thumbnails: Thumbnails,
  prim: Prim,
  time: TimeCode,
): Promise<Zones | undefined> {
  const spatialIndex = await runScheduled(objectIndex.survey.spatialIndexAt(time), scheduler);
  const [box, instances] = [spatialIndex.boxOf(prim), spatialIndex.of(prim)];
  const isCopied = instances.some((instance) => instance.prim !== instance.gprim);
  if (!box || isCopied || instances.length > MAX_INSTANCES) return undefined;
  const [up, depth] = stage.metadata("upAxis") === "Z" ? ([2, 1] as const) : ([1, 2] as const);
  const headings = [
    ...[0, depth].flatMap((axis) =>
      [1, -1].map((sign) => ({ forward: axisOf(axis, sign), up: axisOf(up, 1) })),
    ),
    { forward: axisOf(up, -1), up: axisOf(0, 1) },
  ];
  const rasterizer = new Rasterizer(spatialIndex, time);
  const seen: (Patch & { point: ArrayLike<number> })[] = [];
  for (const heading of headings) {
    const raster = await runScheduled(
      rasterizer.draw(prim, orthographicViewOf(box, heading), SIZE),
      scheduler,
    );
    if (!raster.isExact) return undefined;
    seen.push(...(await patchesIn(raster, thumbnails)));
  }

  const sideOf = (axis: number) => (box[axis + 3] ?? 0) - (box[axis] ?? 0);
  const extremities = (axis: number) =>
    [box[axis] ?? 0, box[axis + 3] ?? 0].map((edge) =>
      soleColour(seen.filter(({ point }) => Math.abs((point[axis] ?? 0) - edge) <= EXTREMITY * sideOf(axis))),
    );
  const [long, short] = sideOf(0) > sideOf(depth) ? [0, depth] : [depth, 0];
  const [bottom, top] = sideOf(up) >= FLAT * sideOf(long) ? extremities(up) : [];
  const isLong = sideOf(long) >= LONG * sideOf(short) && sideOf(long) > sideOf(up);
  return { top, bottom, ends: isLong ? extremities(long) : [] };
}
