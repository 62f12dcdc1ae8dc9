import { BufferGeometry, MeshDepthMaterial, type Object3D } from "three";
import type { Batch, Item, Placements, Pose } from "../../scene/index.ts";
import { Paint } from "../materials/material-variants.ts";
import type { Textures } from "../materials/textures.ts";
import { areEqual } from "./equality.ts";
import { Instances } from "./instance-group.ts";
import type { Member } from "./render-items.ts";
import { inputsFromVertices, VertexBuffers } from "./vertex-buffers.ts";

/** The items that are drawn together, and what they have in common. */
interface Drawing {
  readonly group: Instances;
  readonly buffers: VertexBuffers;
  readonly paint: Paint;
  readonly like: Pick<Item, "part" | "isDoubleSided">;
}

function materialOf({ buffers, paint, like }: Omit<Drawing, "group">) {
  const fromVertices = inputsFromVertices(buffers.geometry, paint.surface);
  return paint.materialFor({ isDoubleSided: like.isDoubleSided, fromVertices });
}

/** Sorts items into as few draw calls as will do, and keeps those in step with the poses. */
export class Drawings {
  readonly groups: Instances[] = [];
  private readonly buffers: VertexBuffers[] = [];
  private readonly paints: Paint[] = [];
  private readonly byKey = new Map<string, Drawing>();
  private readonly animated: Drawing[] = [];
  private readonly items: { member: Member; group: Instances }[] = [];
  private readonly stale = new Set<Instances>();
  /** three's shared one would keep hold of this picture's textures. */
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
    for (const surface of batch.surfaces) this.paints.push(new Paint(surface, this.textures));
    for (const item of batch.items) {
      const member = { item, matrices: new Float64Array(0), tint: item.tint };
      const { group } = this.drawingFor(item);
      group.members.push(member);
      this.items.push({ member, group });
    }
    this.takePlaces(batch.pose);
  }

  takePose(pose: Pose): void {
    this.takePlaces(pose);
    for (const [number, tint] of pose.tints) {
      const entry = this.items[number];
      if (!entry || areEqual(entry.member.tint, tint)) continue;
      entry.member.tint = tint;
      this.stale.add(entry.group);
    }
    const touched = new Set<VertexBuffers | Paint>();
    for (const [number, geometry] of pose.geometries) {
      const buffers = this.buffers[number];
      if (buffers) touched.add(Object.assign(buffers, { geometry }));
    }
    for (const [number, surface] of pose.surfaces) {
      const paint = this.paints[number];
      if (paint?.setSurface(surface)) touched.add(paint);
    }
    for (const drawing of touched.size > 0 ? this.animated : []) {
      const { group, buffers, paint, like } = drawing;
      if (!touched.has(buffers) && !touched.has(paint)) continue;
      if (buffers.fill(group.geometry, like.part, paint.surface) || touched.has(paint)) this.stale.add(group);
      group.setMaterial(materialOf(drawing));
    }
  }

  /** Brings the meshes up to date, and gives the groups that changed. */
  layOut(): Instances[] {
    const changed = [...this.stale];
    this.stale.clear();
    for (const group of changed) group.update();
    return changed;
  }

  async textured(): Promise<void> {
    await Promise.all(this.paints.map((paint) => paint.textured()));
  }

  dispose(): void {
    for (const buffers of this.buffers) buffers.release();
    for (const resource of [...this.groups, ...this.paints, this.depth]) resource.dispose();
  }

  private takePlaces({ items, counts, matrices, instances }: Placements): void {
    let at = 0;
    for (const [i, number] of items.entries()) {
      const own = matrices.subarray(at, at + (counts[i] ?? 0) * 16);
      at += own.length;
      const entry = this.items[number];
      if (!entry) continue;
      const { member, group } = entry;
      const indices = instances.get(number);
      if (!areEqual(member.matrices, own) || !areEqual(member.instances, indices)) this.stale.add(group);
      member.matrices = own;
      member.instances = indices;
    }
  }

  /** Animated items are kept apart, so that a frame touches nothing that stands still. */
  private drawingFor(item: Item): Drawing {
    const key = `${item.geometry} ${item.part} ${item.surface} ${item.isDoubleSided} ${item.isAnimated}`;
    const known = this.byKey.get(key);
    if (known) return known;
    const [buffers, paint] = [this.buffers[item.geometry], this.paints[item.surface]];
    if (!buffers || !paint) throw new Error(`${item.path} arrived before its data.`);
    const geometry = new BufferGeometry();
    buffers.fill(geometry, item.part, paint.surface);
    const shared = { buffers, paint, like: item };
    const drawing = {
      ...shared,
      group: new Instances(this.parent, geometry, materialOf(shared), this.depth),
    };
    this.byKey.set(key, drawing);
    this.groups.push(drawing.group);
    if (item.isAnimated) this.animated.push(drawing);
    return drawing;
  }
}
