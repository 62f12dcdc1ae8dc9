import { DoubleSide, Group, MeshBasicMaterial } from "three";
import type { Picked } from "../../scene/index.ts";
import { Instances } from "./instance-group.ts";
import { chosenMembers, membersUnder } from "./render-items.ts";

/** The selection's silhouette, in plain white. It shares the picture's geometry. */
export class Highlight {
  readonly root = new Group();
  readonly silhouettes = new Map<Instances, Instances>();
  private readonly white = new MeshBasicMaterial({ side: DoubleSide, toneMapped: false });
  private selection: Picked | null = null;
  /** Whether the selection leaves out anything that is drawn. */
  isPartial = false;

  select(selection: Picked | null, groups: Iterable<Instances>): void {
    for (const silhouette of this.silhouettes.values()) silhouette.dispose();
    this.silhouettes.clear();
    this.selection = selection;
    this.isPartial = selection?.instance !== undefined;
    if (!selection) return;
    for (const group of groups) {
      // Every prototype of a point instancer, because an instance may change from one to another.
      const under = membersUnder(group.members, selection.path);
      if (under.length < group.members.length) this.isPartial = true;
      if (under.length === 0) continue;
      this.silhouettes.set(group, new Instances(this.root, group.geometry, this.white));
      this.follow(group, under);
    }
  }

  /** Call after a group has changed. */
  follow(group: Instances, candidates = group.members): void {
    const silhouette = this.silhouettes.get(group);
    if (!silhouette || !this.selection) return;
    const chosen = chosenMembers(candidates, this.selection.path, this.selection.instance);
    silhouette.members = chosen.map(({ item, matrices }) => ({ item, matrices }));
    silhouette.update();
  }

  dispose(): void {
    this.select(null, []);
    this.white.dispose();
  }
}
