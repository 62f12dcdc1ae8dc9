import { Box3, Group, type Object3D, type Raycaster, type Vector3 } from "three";
import type {
  Batch,
  Diagnostic,
  Path,
  Picked,
  Pose,
  Purposes,
  RenderSceneSource,
  StageLayout,
  TimeCode,
} from "../../scene/index.ts";
import type { DecodeImage } from "../materials/images.ts";
import { Textures } from "../materials/textures.ts";
import { DrawBatches } from "./draw-batches.ts";
import { homeDirection } from "./home-direction.ts";
import { hullOf } from "./hull.ts";
import type { InstanceGroup } from "./instance-group.ts";
import { selectedItems } from "./render-items.ts";
import { SelectionMask } from "./selection-mask.ts";

/** A stage as three.js objects, with Y up. It needs no renderer. */
export class RenderScene {
  readonly root = new Group();
  private cachedSelection: SelectionMask | undefined;
  private readonly batches: DrawBatches;
  private isolated: Picked | null = null;

  constructor(
    readonly layout: StageLayout,
    /** Lights may load their images here too, so that they are freed with the scene. */
    readonly textures: Textures,
    private readonly report: (diagnostic: Diagnostic) => void,
  ) {
    this.batches = new DrawBatches(this.root, textures);
    this.rotateToYUp(this.root);
  }

  /** The selection's silhouette, in plain white. It is not under `root`. */
  get selectionMask(): Group {
    return this.selection.root;
  }

  /** Created on first use, because a three.js app that only loads a scene never selects. */
  private get selection(): SelectionMask {
    if (!this.cachedSelection) {
      this.cachedSelection = new SelectionMask();
      this.rotateToYUp(this.cachedSelection.root);
    }
    return this.cachedSelection;
  }

  get isAnimated(): boolean {
    return this.batches.isAnimated;
  }

  /** Nothing is drawn until the last batch, so that each instance group is built once. */
  add(batch: Batch): void {
    for (const diagnostic of batch.diagnostics) this.report(diagnostic);
    this.batches.add(batch);
    if (batch.isLast) this.batches.updateGroups();
  }

  /** Resolves when every material added so far has its textures. */
  texturesLoaded(): Promise<void> {
    return this.batches.texturesLoaded();
  }

  /** Returns whether anything changed. */
  setPose(pose: Pose): boolean {
    for (const diagnostic of pose.diagnostics) this.report(diagnostic);
    this.batches.applyPose(pose);
    const changed = this.batches.updateGroups();
    for (const group of changed) this.cachedSelection?.follow(group);
    return changed.length > 0;
  }

  /**
   * Highlights a prim and its descendants, or one instance of a point instancer. `isolates` hides the rest,
   * unless that would leave nothing, as it would for a light or a material.
   */
  select(path: Path | null, instance?: number, isolates = false): void {
    const { groups } = this.batches;
    const chosen = path === null ? null : { path, instance };
    this.selection.select(chosen, groups);
    const isolated = isolates && this.selection.silhouettes.size > 0 ? chosen : null;
    if (!isolated && !this.isolated) return;
    this.isolated = isolated;
    for (const group of groups) {
      group.isolated = isolated;
      group.update();
    }
  }

  get isIsolating(): boolean {
    return this.isolated !== null;
  }

  /** Whether anything is drawn from which the selection has to be told apart. */
  get drawsUnselected(): boolean {
    return this.selection.isPartial && !this.isolated;
  }

  /** The direction towards the home view's camera. */
  homeDirection(): Vector3 {
    return homeDirection(this.batches.groups, this.root.matrix);
  }

  /** The bounds of what is visible now. */
  bounds(): Box3 {
    return this.boundsOf(this.batches.groups);
  }

  selectionBounds(): Box3 {
    return this.boundsOf(this.selection.silhouettes.values());
  }

  /** Points that closely enclose what `select` would highlight, or with null all that is visible now. */
  hullOf(path: Path | null, instance?: number): Vector3[] {
    const groups = this.batches.groups.map(({ geometry, renderItems }) => ({
      geometry,
      renderItems: path === null ? renderItems : selectedItems(renderItems, path, instance),
    }));
    return hullOf(groups).map((point) => point.applyMatrix4(this.root.matrix));
  }

  /** The nearest visible thing that the ray meets. */
  pick(ray: Raycaster): Picked | null {
    this.root.updateMatrixWorld(true);
    for (const { object, instanceId } of ray.intersectObjects(this.root.children, false)) {
      const picked = this.pickedAt(object, instanceId);
      if (picked) return picked;
    }
    return null;
  }

  /** The prim, and point instance, that one instance of one of the scene's meshes draws. */
  pickedAt(object: Object3D, instanceId = 0): Picked | null {
    for (const group of this.batches.groups) {
      const picked = group.pickedAt(object, instanceId);
      if (picked) return picked;
    }
    return null;
  }

  dispose(): void {
    for (const resource of [this.cachedSelection, this.batches, this.textures]) resource?.dispose();
  }

  private rotateToYUp(group: Group): void {
    if (this.layout.upAxis !== "Z") return;
    group.rotation.x = -Math.PI / 2;
    group.updateMatrixWorld();
  }

  private boundsOf(groups: Iterable<InstanceGroup>): Box3 {
    const bounds = new Box3();
    for (const group of groups) bounds.union(group.bounds);
    return bounds.applyMatrix4(this.root.matrix);
  }
}

export interface LoadOptions {
  readonly time: TimeCode;
  readonly purposes?: Purposes | undefined;
  readonly report: (diagnostic: Diagnostic) => void;
  readonly signal?: AbortSignal;
  readonly decodeImage?: DecodeImage;
}

/** Resolves when all the geometry is built, or with nothing once aborted. Textures may still be coming. */
export async function loadRenderScene(
  source: RenderSceneSource,
  options: LoadOptions,
): Promise<RenderScene | undefined> {
  const { time, purposes, report, signal, decodeImage } = options;
  let renderScene: RenderScene | undefined;
  try {
    renderScene = new RenderScene(
      await source.begin(time, purposes),
      new Textures(source, report, decodeImage),
      report,
    );
    while (!signal?.aborted) {
      const batch = await source.nextBatch();
      if (signal?.aborted) break;
      renderScene.add(batch);
      if (batch.isLast) return renderScene;
    }
  } catch (error) {
    // The source of an aborted load may have been closed.
    if (!signal?.aborted) {
      renderScene?.dispose();
      throw error;
    }
  }
  renderScene?.dispose();
  return undefined;
}
