import { Box3, Group, type Object3D, type Raycaster, type Vector3 } from "three";
import type { Batch, Diagnostic, Path, Picked, Pose, StageLayout } from "../../scene/index.ts";
import type { Textures } from "../materials/textures.ts";
import { Drawings } from "./draw-batches.ts";
import { homeSide } from "./home-direction.ts";
import { hullOf } from "./hull.ts";
import type { Instances } from "./instance-group.ts";
import { chosenMembers } from "./render-items.ts";
import { Highlight } from "./selection-mask.ts";

/** A stage as three.js objects, with Y up. It needs no renderer. */
export class Picture {
  readonly root = new Group();
  private knownSelection: Highlight | undefined;
  private readonly drawings: Drawings;
  private isolated: Picked | null = null;

  constructor(
    readonly layout: StageLayout,
    /** Lights may load their images here too: they are freed with the picture. */
    readonly textures: Textures,
    private readonly report: (diagnostic: Diagnostic) => void,
  ) {
    this.drawings = new Drawings(this.root, textures);
    this.standUp(this.root);
  }

  /** The selection's silhouette, in plain white. It is not under `root`. */
  get highlight(): Group {
    return this.selection.root;
  }

  /** A three.js app that only loads a picture never needs one. */
  private get selection(): Highlight {
    if (!this.knownSelection) {
      this.knownSelection = new Highlight();
      this.standUp(this.knownSelection.root);
    }
    return this.knownSelection;
  }

  get isAnimated(): boolean {
    return this.drawings.isAnimated;
  }

  /** Nothing shows until the last batch, so that each group of instances is laid out once. */
  add(batch: Batch): void {
    for (const diagnostic of batch.diagnostics) this.report(diagnostic);
    this.drawings.add(batch);
    if (batch.isLast) this.drawings.layOut();
  }

  /** Resolves when every material added so far has its textures. */
  textured(): Promise<void> {
    return this.drawings.textured();
  }

  /** Tells whether anything changed. */
  setPose(pose: Pose): boolean {
    for (const diagnostic of pose.diagnostics) this.report(diagnostic);
    this.drawings.takePose(pose);
    const changed = this.drawings.layOut();
    for (const group of changed) this.knownSelection?.follow(group);
    return changed.length > 0;
  }

  /**
   * Highlights a prim and its descendants, or one instance of a point instancer. `isolates` hides the rest,
   * unless that would leave nothing, as it would for a light or a material.
   */
  select(path: Path | null, instance?: number, isolates = false): void {
    const { groups } = this.drawings;
    const chosen = path === null ? null : { path, instance };
    this.selection.select(chosen, groups);
    const isolated = isolates && this.selection.silhouettes.size > 0 ? chosen : null;
    if (!isolated && !this.isolated) return;
    this.isolated = isolated;
    for (const group of groups) {
      group.only = isolated;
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
  homeSide(): Vector3 {
    return homeSide(this.drawings.groups, this.root.matrix);
  }

  /** Of what is visible now. */
  bounds(): Box3 {
    return this.boundsOf(this.drawings.groups);
  }

  highlightBounds(): Box3 {
    return this.boundsOf(this.selection.silhouettes.values());
  }

  /** Points that closely enclose what `select` would highlight, or with null all that is visible now. */
  hullOf(path: Path | null, instance?: number): Vector3[] {
    const groups = this.drawings.groups.map(({ geometry, members }) => ({
      geometry,
      members: path === null ? members : chosenMembers(members, path, instance),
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

  /** What one instance of one of the picture's meshes stands for. */
  pickedAt(object: Object3D, instanceId = 0): Picked | null {
    for (const group of this.drawings.groups) {
      const picked = group.pickedAt(object, instanceId);
      if (picked) return picked;
    }
    return null;
  }

  dispose(): void {
    for (const resource of [this.knownSelection, this.drawings, this.textures]) resource?.dispose();
  }

  private standUp(group: Group): void {
    if (this.layout.upAxis !== "Z") return;
    group.rotation.x = -Math.PI / 2;
    group.updateMatrixWorld();
  }

  private boundsOf(groups: Iterable<Instances>): Box3 {
    const bounds = new Box3();
    for (const group of groups) bounds.union(group.bounds);
    return bounds.applyMatrix4(this.root.matrix);
  }
}
