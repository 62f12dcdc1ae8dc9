import {
  Box3,
  DoubleSide,
  Group,
  type Material,
  MeshBasicMaterial,
  MeshDepthMaterial,
  type Raycaster,
  type Vector3,
} from "three";
import type { Batch, Geometry, Item, Path, Pose, StageLayout, Surface } from "../../scene/index.ts";
import { buildBufferGeometry, inputsFromVertices } from "./buffer-geometry.ts";
import { hullOf } from "./hull.ts";
import { Instances, type Member } from "./instances.ts";
import { buildMaterial } from "./material.ts";
import type { Textures } from "./textures.ts";

function membersUnder({ members }: Instances, path: Path): Member[] {
  const prefix = path === "/" ? path : `${path}/`;
  return members.filter(({ item }) =>
    item.owners.some((owner) => owner === path || owner.startsWith(prefix)),
  );
}

function unionOf(groups: Iterable<Instances>): Box3 {
  const bounds = new Box3();
  for (const group of groups) bounds.union(group.bounds);
  return bounds;
}

function areEqual(a: Float64Array, b: Float64Array): boolean {
  return a.length === b.length && a.every((value, i) => value === b[i]);
}

/** A stage as three.js objects, with Y up. It needs no renderer. */
export class Picture {
  readonly root = new Group();
  /** The selection's silhouette, in plain white. It is not under `root`. */
  readonly highlight = new Group();
  isAnimated = false;

  private readonly geometries: Geometry[] = [];
  private readonly surfaces: Surface[] = [];
  private readonly materials = new Map<string, Material>();
  private readonly texturing: Promise<void>[] = [];
  private readonly groups = new Map<string, Instances>();
  private readonly members: { member: Member; group: Instances }[] = [];
  private readonly stale = new Set<Instances>();
  private readonly silhouettes = new Map<Instances, Instances>();
  private readonly white = new MeshBasicMaterial({ side: DoubleSide, depthTest: false, toneMapped: false });
  /** three's shared one would keep hold of this picture's textures. */
  private readonly depth = new MeshDepthMaterial();

  constructor(
    readonly layout: StageLayout,
    private readonly textures: Textures,
  ) {
    for (const group of [this.root, this.highlight]) {
      group.rotation.x = layout.upAxis === "Z" ? -Math.PI / 2 : 0;
      group.updateMatrix();
    }
  }

  /** Nothing shows until the last batch, so that each group of instances is laid out once. */
  add(batch: Batch): void {
    for (const geometry of batch.geometries) this.geometries.push(geometry);
    for (const surface of batch.surfaces) this.surfaces.push(surface);
    for (const item of batch.items) {
      const [member, group] = [{ item, matrices: new Float64Array(0) }, this.groupFor(item)];
      group.members.push(member);
      this.members.push({ member, group });
      this.isAnimated ||= item.isAnimated;
    }
    this.takePose(batch.pose);
    if (batch.isLast) this.layOut();
  }

  /** Resolves when every material added so far has its textures. */
  async textured(): Promise<void> {
    await Promise.all(this.texturing);
  }

  /** Tells whether anything changed. */
  setPose(pose: Pose): boolean {
    this.takePose(pose);
    const hasChanged = this.stale.size > 0;
    this.layOut();
    return hasChanged;
  }

  select(path: Path | null): void {
    for (const silhouette of this.silhouettes.values()) silhouette.dispose();
    this.silhouettes.clear();
    if (path === null) return;
    for (const group of this.groups.values()) {
      const selected = membersUnder(group, path);
      if (selected.length === 0) continue;
      const silhouette = new Instances(this.highlight, group.geometry, this.white);
      for (const member of selected) silhouette.members.push(member);
      silhouette.update();
      this.silhouettes.set(group, silhouette);
    }
  }

  /** Of what is visible now. */
  bounds(): Box3 {
    return unionOf(this.groups.values()).applyMatrix4(this.root.matrix);
  }

  highlightBounds(): Box3 {
    return unionOf(this.silhouettes.values()).applyMatrix4(this.root.matrix);
  }

  /** Points that closely enclose what is visible now at or under the path, or with null in the picture. */
  hullOf(path: Path | null): Vector3[] {
    const groups = Array.from(this.groups.values(), (group) =>
      path === null ? group : { geometry: group.geometry, members: membersUnder(group, path) },
    );
    return hullOf(groups).map((point) => point.applyMatrix4(this.root.matrix));
  }

  /** The nearest visible prim that the ray meets. */
  pick(ray: Raycaster): Path | null {
    this.root.updateMatrixWorld(true);
    const [nearest] = ray.intersectObjects(this.root.children);
    if (!nearest) return null;
    for (const group of this.groups.values()) {
      const item = group.itemAt(nearest.object, nearest.instanceId ?? 0);
      if (item) return item.path;
    }
    return null;
  }

  dispose(): void {
    this.select(null);
    for (const group of this.groups.values()) {
      group.dispose();
      group.geometry.dispose();
    }
    for (const resource of [...this.materials.values(), this.white, this.depth, this.textures])
      resource.dispose();
  }

  private takePose({ items, counts, matrices }: Pose): void {
    let at = 0;
    for (const [i, number] of items.entries()) {
      const own = matrices.subarray(at, at + (counts[i] ?? 0) * 16);
      at += own.length;
      const entry = this.members[number];
      if (!entry) continue;
      if (!areEqual(entry.member.matrices, own)) this.stale.add(entry.group);
      entry.member.matrices = own;
    }
  }

  private layOut(): void {
    for (const group of this.stale) {
      group.update();
      this.silhouettes.get(group)?.update();
    }
    this.stale.clear();
  }

  /** Animated items are kept apart, so that a frame touches nothing that stands still. */
  private groupFor(item: Item): Instances {
    const key = [item.geometry, item.part, item.surface, item.isDoubleSided, item.isAnimated].join();
    const known = this.groups.get(key);
    if (known) return known;
    const [geometry, surface] = [this.geometries[item.geometry], this.surfaces[item.surface]];
    const indices = geometry?.parts[item.part];
    if (!geometry || !surface || !indices) throw new Error(`${item.path} arrived before its data.`);
    const material = this.materialFor(item, geometry, surface);
    const group = new Instances(
      this.root,
      buildBufferGeometry(geometry, indices, surface),
      material,
      this.depth,
    );
    this.groups.set(key, group);
    return group;
  }

  private materialFor(
    { surface: number, isDoubleSided }: Item,
    geometry: Geometry,
    surface: Surface,
  ): Material {
    const fromVertices = inputsFromVertices(geometry, surface);
    const key = [number, isDoubleSided, ...fromVertices].join();
    const known = this.materials.get(key);
    if (known) return known;
    const { material, textured } = buildMaterial(surface, { isDoubleSided, fromVertices }, this.textures);
    this.materials.set(key, material);
    // The failure is still there for `textured()`, which may be called later, or never.
    textured.catch(() => {});
    this.texturing.push(textured);
    return material;
  }
}
