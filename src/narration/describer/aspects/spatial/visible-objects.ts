import { diagonalOf, type GprimInstance, jitter, middleOf, scatter } from "../../../../scene/index.ts";
import type { Prim } from "../../../../usd/index.ts";
import type { Frustum } from "./frustum.ts";
import type { SpatialLayout } from "./spatial-layout.ts";

const [COLUMNS, ROWS] = [24, 16];
const WIDE = 0.6;
/** Up to this many objects that the grid of rays missed are tested with rays of their own. */
const MAX_AIMED = 200;

/** An object that a ray from the eye has reached. */
export interface VisibleObject {
  readonly object: Prim;
  /** The share of the picture that it fills; 0 if tiny. */
  readonly share: number;
  /** Where it is on average, from -1 at the left to 1 at the right. */
  readonly x: number;
  /** It runs right across the picture, as a floor does. */
  readonly isWide?: boolean;
  readonly distance: number;
}

type ScreenHit = Pick<VisibleObject, "x" | "distance">;

function screenHitOf(layout: SpatialLayout, object: Prim, frustum: Frustum): ScreenHit | undefined {
  const { spatialIndex } = layout;
  const own = scatter(spatialIndex.of(object), 6);
  for (const point of own.flatMap((instance) => instance.surfacePoints(Math.ceil(12 / own.length)))) {
    const [x] = frustum.project(point) ?? [];
    if (x === undefined) continue;
    const isOther = (instance: GprimInstance) => !spatialIndex.holds(object, instance.prim);
    if (!spatialIndex.cast(frustum.rayTo(point), 1 - 1e-6, isOther))
      return { x, distance: Math.hypot(...frustum.locate(point)) };
  }
  return undefined;
}

/** The freestanding object that an instance belongs to or, from close up, its largest part that fits the frustum. */
function visibleObjectOf(layout: SpatialLayout, instance: GprimInstance, frustum: Frustum): Prim | undefined {
  const wholes = layout.wholesOf(instance.prim);
  const freestanding = layout.freestandingOf(instance.prim);
  const fits = (object: Prim) => {
    const box = layout.spatialIndex.boxOf(object) ?? instance.box;
    return !frustum.isOverflowedBy(middleOf(box), diagonalOf(box) / 2);
  };
  return wholes.slice(0, freestanding ? wholes.indexOf(freestanding) + 1 : 0).findLast(fits) ?? wholes[0];
}

/** The objects that can be seen, most prominent first, and whether every one was looked for. */
export function visibleObjectsIn(
  layout: SpatialLayout,
  frustum: Frustum,
): { seen: VisibleObject[]; isAll: boolean } {
  const { spatialIndex } = layout;
  const screenHits = new Map<Prim, ScreenHit[]>();
  for (let i = 0; i < COLUMNS * ROWS; i++) {
    const x = (2 * ((i % COLUMNS) + jitter(i))) / COLUMNS - 1;
    const y = (2 * (Math.floor(i / COLUMNS) + 0.5)) / ROWS - 1;
    const hit = spatialIndex.cast(frustum.rayThrough(x, y), Infinity);
    const object = hit && visibleObjectOf(layout, hit.instance, frustum);
    const screenHit = { x, distance: hit?.distance ?? 0 };
    if (object && !screenHits.get(object)?.push(screenHit)) screenHits.set(object, [screenHit]);
  }
  const seen = [...screenHits].map(([object, all]): VisibleObject => {
    const mean = (key: keyof ScreenHit) => all.reduce((sum, each) => sum + each[key], 0) / all.length;
    const isWide = all.some(({ x }) => x < -WIDE) && all.some(({ x }) => x > WIDE);
    return { object, isWide, share: all.length / (COLUMNS * ROWS), x: mean("x"), distance: mean("distance") };
  });

  const found = new Set([...screenHits.keys()].map((object) => layout.freestandingOf(object)));
  const missed = layout.freestanding.flatMap((object) => {
    const box = spatialIndex.boxOf(object);
    if (!box || found.has(object) || !frustum.mightShow(middleOf(box), diagonalOf(box) / 2)) return [];
    return { object, size: diagonalOf(box) / Math.hypot(...frustum.locate(middleOf(box))) };
  });
  for (const { object } of missed.sort((a, b) => b.size - a.size).slice(0, MAX_AIMED)) {
    const screenHit = screenHitOf(layout, object, frustum);
    if (screenHit) seen.push({ object, share: 0, ...screenHit });
  }
  return { seen: seen.sort((a, b) => b.share - a.share), isAll: missed.length <= MAX_AIMED };
}
