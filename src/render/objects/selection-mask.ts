import { DoubleSide, Group, MeshBasicMaterial } from "three";
import type { Picked } from "../../scene/index.ts";
import { InstanceGroup } from "./instance-group.ts";
import { itemsUnder, selectedItems } from "./render-items.ts";

/** The selection's silhouette, in plain white. It shares the scene's geometry. */
export class SelectionMask {
  readonly root = new Group();
  readonly silhouettes = new Map<InstanceGroup, InstanceGroup>();
  private readonly white = new MeshBasicMaterial({ side: DoubleSide, toneMapped: false });
  private selection: Picked | null = null;
  /** Whether the selection leaves out anything that is drawn. */
  isPartial = false;

  select(selection: Picked | null, groups: Iterable<InstanceGroup>): void {
    for (const silhouette of this.silhouettes.values()) silhouette.dispose();
    this.silhouettes.clear();
    this.selection = selection;
    this.isPartial = selection?.instance !== undefined;
    if (!selection) return;
    for (const group of groups) {
      // Every prototype of a point instancer, because an instance may change from one to another.
      const under = itemsUnder(group.renderItems, selection.path);
      if (under.length < group.renderItems.length) this.isPartial = true;
      if (under.length === 0) continue;
      this.silhouettes.set(group, new InstanceGroup(this.root, group.geometry, this.white));
      this.follow(group, under);
    }
  }

  /** Call after a group has changed. */
  follow(group: InstanceGroup, candidates = group.renderItems): void {
    const silhouette = this.silhouettes.get(group);
    if (!silhouette || !this.selection) return;
    const chosen = selectedItems(candidates, this.selection.path, this.selection.instance);
    silhouette.renderItems = chosen.map(({ item, matrices }) => ({ item, matrices }));
    silhouette.update();
  }

  dispose(): void {
    this.select(null, []);
    this.white.dispose();
  }
}
