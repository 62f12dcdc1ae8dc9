import {
  diagonalOf,
  type GprimInstance,
  middleOf,
  runToEnd,
  scatter,
  type Task,
} from "../../../../scene/index.ts";
import {
  NO_ID,
  pictureBoundsOf,
  project,
  type Raster,
  type Rasterizer,
  toViewSpace,
  type View,
} from "../../../../scene/raster/index.ts";
import type { Prim } from "../../../../usd/index.ts";
import type { SpatialLayout } from "./spatial-layout.ts";

const PIXELS = 160 * 120;
/** Up to this many objects that fell between the pixels are drawn again, alone and magnified. */
const MAX_MAGNIFIED = 200;
const MAGNIFIED = { width: 8, height: 8, maxTriangles: 20_000 };
/** In a picture of up to this many instances, all are drawn again with each of those. */
const MAX_REDRAWN = 500;
/** An object that is more pixels across than this, each way, would have shown if anything of it could be seen. */
const SMALL = 3;

/** An object that shows in the picture. Places across it run from -1 at the left to 1 at the right. */
export interface Sighting {
  readonly object: Prim;
  /** 0 if it is smaller than a pixel. */
  pixels: number;
  left: number;
  right: number;
  /** Means over its pixels. */
  x: number;
  depth: number;
}

/** What can be seen from one view. */
export class Picture {
  /** The prims that have a pixel, themselves or in a descendant. */
  private readonly shown = new Set<Prim>();

  private constructor(
    private readonly layout: SpatialLayout,
    private readonly rasterizer: Rasterizer,
    readonly raster: Raster,
  ) {
    for (const id of new Set([...raster.ids, ...raster.glass.ids]))
      for (let at = raster.instances[id]?.prim; at && !this.shown.has(at); at = at.parent) this.shown.add(at);
  }

  static *of(layout: SpatialLayout, rasterizer: Rasterizer, view: View): Task<Picture> {
    const [left, bottom, right, top] = view.window;
    const aspect = Math.min(16, Math.max(1 / 16, (right - left) / (top - bottom) || 1));
    const size = {
      width: Math.round(Math.sqrt(PIXELS * aspect)),
      height: Math.round(Math.sqrt(PIXELS / aspect)),
    };
    return new Picture(layout, rasterizer, yield* rasterizer.draw(layout.stage.pseudoRoot, view, size));
  }

  /** Whether an object's middle is within the picture, and yet none of it shows: it is covered, or its back is turned. */
  hides(object: Prim): boolean {
    const box = this.layout.spatialIndex.boxOf(object);
    if (!box || this.shown.has(object)) return false;
    const middle = middleOf(box);
    return !!pictureBoundsOf(this.raster.view, [...middle, ...middle]) && !this.magnified(object);
  }

  /** Whether every copy that a point instancer's instances make is within the picture, and not covered. */
  showsEachCopyOf(instances: readonly GprimInstance[]): boolean {
    const { view, width, height, ids, glass } = this.raster;
    const drawn = new Set([...new Set([...ids, ...glass.ids])].map((id) => this.raster.instances[id]));
    const copies = new Set(instances.filter((instance) => drawn.has(instance)).map(({ copy }) => copy));
    return instances.every(({ copy, box }) => {
      if (copies.has(copy)) return true;
      // It may have fallen between the pixels.
      const [across = -1, down = -1, depth = 0] = project(view, middleOf(box)) ?? [];
      const isWithin = Math.min(across, down) >= 0 && Math.max(across, down) < 1;
      const pixel = Math.floor(down * height) * width + Math.floor(across * width);
      return isWithin && depth - diagonalOf(box) <= (this.raster.depths[pixel] ?? 0);
    });
  }

  /** The objects that can be seen, and whether every one was looked for. */
  sightings(): { seen: Sighting[]; isAll: boolean } {
    const { raster, layout } = this;
    const objectOfId = new Map<number, Prim | undefined>();
    const seen = new Map<Prim, Sighting>();
    for (const { ids, depths } of [raster, raster.glass]) {
      for (const [pixel, id] of ids.entries()) {
        const instance = raster.instances[id];
        if (instance && !objectOfId.has(id)) objectOfId.set(id, this.objectOf(instance));
        const object = objectOfId.get(id);
        if (!object) continue;
        const x = (2 * ((pixel % raster.width) + 0.5)) / raster.width - 1;
        const sighting = seen.get(object) ?? { object, pixels: 0, left: x, right: x, x: 0, depth: 0 };
        seen.set(object, sighting);
        sighting.pixels++;
        sighting.left = Math.min(sighting.left, x);
        sighting.right = Math.max(sighting.right, x);
        sighting.x += (x - sighting.x) / sighting.pixels;
        sighting.depth += ((depths[pixel] ?? 0) - sighting.depth) / sighting.pixels;
      }
    }
    const missed = layout.freestanding.filter(
      (object) => !this.shown.has(object) && this.smallBoundsOf(object),
    );
    const tiny = scatter(missed, MAX_MAGNIFIED).flatMap((object) => this.magnified(object) ?? []);
    return { seen: [...seen.values(), ...tiny], isAll: raster.isExact && missed.length <= MAX_MAGNIFIED };
  }

  /** The freestanding object that an instance belongs to or, from close up, its largest part that fits the picture. */
  private objectOf(instance: GprimInstance): Prim | undefined {
    const { layout } = this;
    const { view } = this.raster;
    const wholes = layout.wholesOf(instance.prim);
    const freestanding = layout.freestandingOf(instance.prim);
    const fits = (object: Prim) => {
      const box = layout.spatialIndex.boxOf(object) ?? instance.box;
      const scale = view.projection === "perspective" ? Math.hypot(...toViewSpace(view, middleOf(box))) : 1;
      return diagonalOf(box) <= 4 * Math.max(view.window[2], view.window[3]) * scale;
    };
    return wholes.slice(0, freestanding ? wholes.indexOf(freestanding) + 1 : 0).findLast(fits) ?? wholes[0];
  }

  private smallBoundsOf(object: Prim) {
    const { view, width, height } = this.raster;
    const box = this.layout.spatialIndex.boxOf(object);
    const bounds = box && pictureBoundsOf(view, box);
    if (!bounds) return undefined;
    const [left, top, right, bottom] = bounds;
    return Math.min((right - left) * width, (bottom - top) * height) <= SMALL ? bounds : undefined;
  }

  /** Draws a small object alone, and looks for a point of it that is no deeper than the picture is there. */
  private magnified(object: Prim): Sighting | undefined {
    const bounds = this.smallBoundsOf(object);
    if (!bounds) return undefined;
    const { view, width, height, depths } = this.raster;
    const [left = 0, top = 0, right = 0, bottom = 0] = bounds.map((edge) => Math.min(1, Math.max(0, edge)));
    const xAt = (across: number) => view.window[0] + across * (view.window[2] - view.window[0]);
    const yAt = (down: number) => view.window[3] - down * (view.window[3] - view.window[1]);
    const window = [xAt(left), yAt(bottom), xAt(right), yAt(top)] as const;
    const own = runToEnd(this.rasterizer.draw(object, { ...view, window }, MAGNIFIED));
    for (const layer of [own, own.glass]) {
      for (const [pixel, id] of layer.ids.entries()) {
        if (id === NO_ID) continue;
        const across = left + (((pixel % own.width) + 0.5) / own.width) * (right - left);
        const down = top + ((Math.floor(pixel / own.width) + 0.5) / own.height) * (bottom - top);
        // The pixel above too, because a floor is nearer at a pixel's centre than at its top.
        const at = (rise: number) =>
          depths[Math.max(0, Math.floor(down * height) - rise) * width + Math.floor(across * width)] ?? 0;
        const [depth, x] = [layer.depths[pixel] ?? 0, 2 * across - 1];
        if (depth > Math.max(at(0), at(1))) continue;
        return this.isCovered(object, own.view)
          ? undefined
          : { object, pixels: 0, left: x, right: x, x, depth };
      }
    }
    return undefined;
  }

  /** Whether others cover an object in its magnified view. The picture's pixels can't tell, just under an edge. */
  private isCovered(object: Prim, view: View): boolean {
    if (this.raster.instances.length > MAX_REDRAWN) return false;
    const { ids, glass, instances, isExact } = runToEnd(
      this.rasterizer.draw(this.raster.instances, view, MAGNIFIED),
    );
    const own = new Set<GprimInstance | undefined>(this.layout.spatialIndex.of(object));
    return isExact && ![...ids, ...glass.ids].some((id) => own.has(instances[id]));
  }
}
