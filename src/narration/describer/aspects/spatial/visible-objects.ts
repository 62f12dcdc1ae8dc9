import { diagonalOf, type GprimInstance, jitter, middleOf, scatter } from "../../../../scene/index.ts";
import type { Prim } from "../../../../usd/index.ts";
import type { View } from "./frustum.ts";
import type { Layout } from "./spatial-layout.ts";

const [COLUMNS, ROWS] = [24, 16];
const WIDE = 0.6;
/** How many objects that the grid of rays missed get rays of their own. */
const MAX_AIMED = 200;

/** An object that a ray from the eye has reached. */
export interface Sighting {
  readonly thing: Prim;
  /** The share of the picture that it fills; 0 if tiny. */
  readonly share: number;
  /** Where it is on average, from -1 at the left to 1 at the right. */
  readonly x: number;
  /** It runs right across the picture, as a floor does. */
  readonly isWide?: boolean;
  readonly distance: number;
}

type Glimpse = Pick<Sighting, "x" | "distance">;

function glimpseOf(layout: Layout, thing: Prim, view: View): Glimpse | undefined {
  const { solids } = layout;
  const own = scatter(solids.of(thing), 6);
  for (const point of own.flatMap((solid) => solid.spots(Math.ceil(12 / own.length)))) {
    const [x] = view.project(point) ?? [];
    if (x === undefined) continue;
    const isOther = (solid: GprimInstance) => !solids.holds(thing, solid.prim);
    if (!solids.cast(view.rayTo(point), 1 - 1e-6, isOther))
      return { x, distance: Math.hypot(...view.locate(point)) };
  }
  return undefined;
}

/** The object that a solid belongs to or, from close up, the largest part of it that fits the picture. */
function subjectOf(layout: Layout, solid: GprimInstance, view: View): Prim | undefined {
  const wholes = layout.wholesOf(solid.prim);
  const object = layout.freestandingOf(solid.prim);
  const fits = (thing: Prim) => {
    const box = layout.solids.boxOf(thing) ?? solid.box;
    return !view.isOverflowedBy(middleOf(box), diagonalOf(box) / 2);
  };
  return wholes.slice(0, object ? wholes.indexOf(object) + 1 : 0).findLast(fits) ?? wholes[0];
}

/** The objects that can be seen, most prominent first, and whether every one was looked for. */
export function sightingsFrom(layout: Layout, view: View): { seen: Sighting[]; isAll: boolean } {
  const { solids } = layout;
  const glimpses = new Map<Prim, Glimpse[]>();
  for (let i = 0; i < COLUMNS * ROWS; i++) {
    const x = (2 * ((i % COLUMNS) + jitter(i))) / COLUMNS - 1;
    const y = (2 * (Math.floor(i / COLUMNS) + 0.5)) / ROWS - 1;
    const hit = solids.cast(view.rayThrough(x, y), Infinity);
    const thing = hit && subjectOf(layout, hit.solid, view);
    const glimpse = { x, distance: hit?.distance ?? 0 };
    if (thing && !glimpses.get(thing)?.push(glimpse)) glimpses.set(thing, [glimpse]);
  }
  const seen = [...glimpses].map(([thing, all]): Sighting => {
    const mean = (key: keyof Glimpse) => all.reduce((sum, each) => sum + each[key], 0) / all.length;
    const isWide = all.some(({ x }) => x < -WIDE) && all.some(({ x }) => x > WIDE);
    return { thing, isWide, share: all.length / (COLUMNS * ROWS), x: mean("x"), distance: mean("distance") };
  });

  const found = new Set([...glimpses.keys()].map((thing) => layout.freestandingOf(thing)));
  const missed = layout.freestanding.flatMap((thing) => {
    const box = solids.boxOf(thing);
    if (!box || found.has(thing) || !view.mightShow(middleOf(box), diagonalOf(box) / 2)) return [];
    return { thing, size: diagonalOf(box) / Math.hypot(...view.locate(middleOf(box))) };
  });
  for (const { thing } of missed.sort((a, b) => b.size - a.size).slice(0, MAX_AIMED)) {
    const glimpse = glimpseOf(layout, thing, view);
    if (glimpse) seen.push({ thing, share: 0, ...glimpse });
  }
  return { seen: seen.sort((a, b) => b.share - a.share), isAll: missed.length <= MAX_AIMED };
}
