import { diagonalOf, type GprimInstance, type Period, scatter, type Task } from "../../../scene/index.ts";
import {
  homeHeadingsOf,
  perspectiveViewOf,
  type Raster,
  type Rasterizer,
  type View,
} from "../../../scene/raster/index.ts";
import { skinOf } from "../../../scene/skeleton/index.ts";
import { worldTransformsAt } from "../../../scene/space/index.ts";
import type { Prim, Stage } from "../../../usd/index.ts";
import type { Setting } from "./setting/setting.ts";

/** What draws the eye, and how much each counts. They add up to 1. */
const WEIGHTS = { seen: 0.5, size: 0.25, detail: 0.1, motion: 0.1, contrast: 0.05 };
const SIZE = { width: 80, height: 60, maxTriangles: 200_000 };
const LENS = { fovDegrees: 35, aspect: SIZE.width / SIZE.height };
/** The author chose what the scene's own camera shows, so it counts for more than all the home views together. */
const CAMERA_WEIGHT = 6;
/** The page opens on the first home view. */
const HOME_WEIGHTS = [2, 1, 1];
/** Among more instances than twice this, only the largest and a sample of the rest are drawn. */
const MAX_DRAWN = 2500;
const MAX_MOVERS = 2000;

/** What a prim and its descendants add up to. */
interface Tally {
  /** Pixels, with those in the middle of a picture counting double. */
  seen: number;
  /** Those pixels, each times how far its lightness is from the picture's mean. */
  contrast: number;
  triangles: number;
  /** 1 for each gprim that moves. */
  movers: number;
}

/** Of the first part's plain colour, from 0 to 1. A glow is brighter than any colour. */
function lightnessOf(raster: Raster, id: number): number {
  const [part] = raster.meshes[id]?.parts ?? [];
  if (!part || part.surface.diffuseColor.texture) return 0.5;
  const { diffuseColor, emissiveColor } = part.surface;
  const [r = 0, g = r, b = g] = part.tint ? [part.tint[0], part.tint[1], part.tint[2]] : diffuseColor.value;
  const glow = emissiveColor.texture ? 0 : Math.max(...emissiveColor.value);
  return Math.sqrt(Math.min(1, 0.2126 * r + 0.7152 * g + 0.0722 * b + glow)) || 0;
}

function* tallyPixels(raster: Raster, weight: number, tallyOf: (prim: Prim) => Tally): Task {
  const { width, height, instances, meshes } = raster;
  const seen = new Map<number, number>();
  for (const ids of [raster.ids, raster.glass.ids]) {
    for (const [pixel, id] of ids.entries()) {
      if (id < 0) continue;
      const offCentre = Math.hypot((pixel % width) / width - 0.5, Math.floor(pixel / width) / height - 0.5);
      seen.set(id, (seen.get(id) ?? 0) + (weight * (ids === raster.ids ? 1 : 0.5)) / (1 + 2 * offCentre));
    }
    yield;
  }
  let [total, light] = [0, 0];
  for (const [id, amount] of seen)
    [total, light] = [total + amount, light + amount * lightnessOf(raster, id)];
  for (const [id, amount] of seen) {
    const tally = tallyOf((instances[id] as GprimInstance).prim);
    const triangles = meshes[id]?.parts.reduce((sum, { corners }) => sum + corners.length / 3, 0) ?? 0;
    tally.seen += amount;
    tally.contrast += amount * Math.abs(lightnessOf(raster, id) - light / total);
    tally.triangles = Math.max(tally.triangles, triangles);
  }
}

/** Exporters bake samples onto what never moves, so transforms are compared. */
function* moversAmong(instances: readonly GprimInstance[], { start, end }: Period): Task<Set<Prim>> {
  const times = [0, 0.23, 0.61, 1].map((share) => worldTransformsAt(start + share * (end - start)));
  const movers = new Set<Prim>();
  for (const { prim, gprim } of instances.slice(0, MAX_MOVERS)) {
    const isDeformed =
      skinOf(gprim)?.mightVary || ["points", "positions"].some((name) => prim.attribute(name)?.mightVary);
    if (isDeformed || new Set(times.map((worldOf) => worldOf(prim).join())).size > 1) movers.add(prim);
    yield;
  }
  return movers;
}

interface Sources {
  readonly stage: Stage;
  readonly rasterizer: Rasterizer;
  readonly setting: Setting;
  readonly camera: View | undefined;
  readonly timeline: Period;
}

/** How much a viewer would notice each prim, from 0 to 1. The setting is measured against the subjects too. */
export function* measureProminence(sources: Sources): Task<(prim: Prim) => number> {
  const { stage, rasterizer, setting, camera, timeline } = sources;
  const { spatialIndex } = rasterizer;
  const own = new Map<Prim, Tally>();
  const tallyIn = (tallies: Map<Prim, Tally>) => (prim: Prim) => {
    const tally = tallies.get(prim) ?? { seen: 0, contrast: 0, triangles: 0, movers: 0 };
    tallies.set(prim, tally);
    return tally;
  };
  const { subjectBox } = setting;
  const subjects = [
    ...setting.subjects.slice(0, MAX_DRAWN),
    ...scatter(setting.subjects.slice(MAX_DRAWN), MAX_DRAWN),
  ];
  if (subjectBox && subjects.length > 1) {
    // The setting is left out, so that a wall hides nothing and a ground plane doesn't shrink the rest.
    const homes = homeHeadingsOf(stage).map((heading) => perspectiveViewOf(subjectBox, heading, LENS));
    for (const [i, view] of homes.entries())
      yield* tallyPixels(yield* rasterizer.draw(subjects, view, SIZE), HOME_WEIGHTS[i] ?? 1, tallyIn(own));
    if (camera)
      yield* tallyPixels(yield* rasterizer.draw(subjects, camera, SIZE), CAMERA_WEIGHT, tallyIn(own));
    for (const prim of yield* moversAmong(spatialIndex.animatedOf(stage.pseudoRoot), timeline))
      tallyIn(own)(prim).movers = 1;
  }

  const totals = new Map<Prim, Tally>();
  for (const [prim, tally] of own) {
    for (let at: Prim | undefined = prim; at; at = at.parent) {
      const total = tallyIn(totals)(at);
      for (const key of ["seen", "contrast", "triangles", "movers"] as const) total[key] += tally[key];
    }
    yield;
  }

  const whole = totals.get(stage.pseudoRoot);
  const sceneBox = subjectBox ?? spatialIndex.boxOf(stage.pseudoRoot);
  return (prim) => {
    const box = spatialIndex.boxOf(prim);
    if (!box || !sceneBox) return 0;
    const size = diagonalOf(box) / (diagonalOf(box) + diagonalOf(sceneBox) / 2) || 0;
    const tally = totals.get(prim);
    if (!tally || !whole) return WEIGHTS.size * size;
    // Square roots, because what is twice as wide has four times the pixels.
    const seen = Math.sqrt(tally.seen / whole.seen) || 0;
    return (
      WEIGHTS.size * size +
      WEIGHTS.seen * seen +
      WEIGHTS.detail * Math.min(seen * 2, 1) * (Math.sqrt(tally.triangles / whole.triangles) || 0) +
      WEIGHTS.contrast * Math.min(seen * 2, 1) * (tally.contrast / tally.seen || 0) +
      WEIGHTS.motion * Math.min(tally.movers, 1)
    );
  };
}
