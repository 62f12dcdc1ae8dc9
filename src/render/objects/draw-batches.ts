import { BufferGeometry, MeshDepthMaterial, type Object3D } from "three";
import type { Batch, Item, Placements, Pose } from "../../scene/index.ts";
import { MaterialVariants } from "../materials/material-variants.ts";
import type { Textures } from "../materials/textures.ts";
import { InstanceGroup } from "./instance-group.ts";
import type { RenderItem } from "./render-items.ts";
import { areEqual, inputsFromVertices, VertexBuffers } from "./vertex-buffers.ts";

/** The items that are drawn together, and what they have in common. */
interface DrawBatch {
  readonly group: InstanceGroup;
  readonly buffers: VertexBuffers;
  readonly variants: MaterialVariants;
  readonly traits: Pick<Item, "part" | "isDoubleSided">;
}

function materialOf({ buffers, variants, traits }: Omit<DrawBatch, "group">) {
  const fromVertices = inputsFromVertices(buffers.geometry, variants.surface);
  return variants.materialFor({ isDoubleSided: traits.isDoubleSided, fromVertices });
}

/** Batches items into as few draw calls as possible, and applies poses to them. */
export class DrawBatches {
  readonly groups: InstanceGroup[] = [];
  private readonly buffers: VertexBuffers[] = [];
  private readonly materials: MaterialVariants[] = [];
  private readonly byKey = new Map<string, DrawBatch>();
  private readonly animated: DrawBatch[] = [];
  private readonly items: { renderItem: RenderItem; group: InstanceGroup }[] = [];
  private readonly stale = new Set<InstanceGroup>();
  /** three's shared depth material would retain this scene's textures. */
  private readonly depth = new MeshDepthMaterial();

  constructor(
    private readonly parent: Object3D,
    private readonly textures: Textures,
  ) {}

  get isAnimated(): boolean {
    return this.animated.length > 0;
  }

  add(batch: Batch): void {
    for (const geometry of batch.geometries) this.buffers.push(new VertexBuffers(geometry));
    for (const surface of batch.surfaces) this.materials.push(new MaterialVariants(surface, this.textures));
    for (const item of batch.items) {
      const renderItem = { item, matrices: new Float64Array(0), tint: item.tint };
      const { group } = this.drawBatchFor(item);
      group.renderItems.push(renderItem);
      this.items.push({ renderItem, group });
    }
    this.applyPlacements(batch.pose);
  }

  applyPose(pose: Pose): void {
    this.applyPlacements(pose);
    for (const [number, tint] of pose.tints) {
      const entry = this.items[number];
      if (!entry || areEqual(entry.renderItem.tint, tint)) continue;
      entry.renderItem.tint = tint;
      this.stale.add(entry.group);
    }
    const touched = new Set<VertexBuffers | MaterialVariants>();
    for (const [number, geometry] of pose.geometries) {
      const buffers = this.buffers[number];
      if (buffers) touched.add(Object.assign(buffers, { geometry }));
    }
    for (const [number, surface] of pose.surfaces) {
      const variants = this.materials[number];
      if (variants?.setSurface(surface)) touched.add(variants);
    }
    for (const drawBatch of touched.size > 0 ? this.animated : []) {
      const { group, buffers, variants, traits } = drawBatch;
      if (!touched.has(buffers) && !touched.has(variants)) continue;
      if (buffers.fill(group.geometry, traits.part, variants.surface) || touched.has(variants))
        this.stale.add(group);
      group.setMaterial(materialOf(drawBatch));
    }
  }

  /** Brings the meshes up to date, and gives the groups that changed. */
  updateGroups(): InstanceGroup[] {
    const changed = [...this.stale];
    this.stale.clear();
    for (const group of changed) group.update();
    return changed;
  }

  async texturesLoaded(): Promise<void> {
    await Promise.all(this.materials.map((variants) => variants.texturesLoaded()));
  }

  dispose(): void {
    for (const buffers of this.buffers) buffers.release();
    for (const resource of [...this.groups, ...this.materials, this.depth]) resource.dispose();
  }

  private applyPlacements({ items, counts, matrices, instances }: Placements): void {
    let at = 0;
    for (const [i, number] of items.entries()) {
      const own = matrices.subarray(at, at + (counts[i] ?? 0) * 16);
      at += own.length;
      const entry = this.items[number];
      if (!entry) continue;
      const { renderItem, group } = entry;
      const indices = instances.get(number);
      if (!areEqual(renderItem.matrices, own) || !areEqual(renderItem.instances, indices))
        this.stale.add(group);
      renderItem.matrices = own;
      renderItem.instances = indices;
    }
  }

  /** Animated items get batches of their own, so that a frame updates nothing static. */
  private drawBatchFor(item: Item): DrawBatch {
    const key = `${item.geometry} ${item.part} ${item.surface} ${item.isDoubleSided} ${item.isAnimated}`;
    const known = this.byKey.get(key);
    if (known) return known;
    const [buffers, variants] = [this.buffers[item.geometry], this.materials[item.surface]];
    if (!buffers || !variants) throw new Error(`${item.path} arrived before its data.`);
    const geometry = new BufferGeometry();
    buffers.fill(geometry, item.part, variants.surface);
    const shared = { buffers, variants, traits: item };
    const drawBatch = {
      ...shared,
      group: new InstanceGroup(this.parent, geometry, materialOf(shared), this.depth),
    };
    this.byKey.set(key, drawBatch);
    this.groups.push(drawBatch.group);
    if (item.isAnimated) this.animated.push(drawBatch);
    return drawBatch;
  }
}
