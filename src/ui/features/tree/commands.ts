import { ChevronsDownUp, ChevronsUpDown, CornerLeftUp, Info, ListTree, X } from "lucide-react";
import type { PlainKey } from "../../core/messages/messages.ts";
import { selectionOf } from "../../core/selection/selection.ts";
import { ARROW_STEPS, rowAt, type TreeStep } from "../../core/selection/tree-moves.ts";
import type { Command, Scope } from "../../core/state/feature.ts";
import type { OpenScene } from "../../core/state/open-scene.ts";
import { viewportOf } from "../../core/viewport/viewport-controller.ts";

export const TREE: Scope = { heading: "treeHeading", isMirrored: true };

const currentRow = ({ state }: OpenScene) => rowAt(state.tree, state.current);

function stepKey(key: string, help: PlainKey, step: TreeStep): Command {
  return { scope: TREE, keys: [key], help, run: (scene) => selectionOf(scene).step(step) };
}

const clearSelection: Command = {
  scope: TREE,
  keys: ["Escape"],
  label: "helpTreeEscape",
  icon: () => X,
  run: (scene) => selectionOf(scene).clear(),
};

/** The keys of the WAI-ARIA tree pattern. Rows are paged, so each knows its own neighbours. */
export const TREE_KEYS: readonly Command[] = [
  stepKey("ArrowUp", "helpTreeMove", ARROW_STEPS.up),
  stepKey("ArrowDown", "helpTreeMove", ARROW_STEPS.down),
  stepKey("ArrowRight", "helpTreeRight", ARROW_STEPS.in),
  stepKey("ArrowLeft", "helpTreeLeft", ARROW_STEPS.out),
  stepKey("Home", "helpTreeEnds", (_, tree) => ({ to: tree.first })),
  stepKey("End", "helpTreeEnds", (_, tree) => ({ to: tree.last })),
  { scope: TREE, keys: ["Letters"], help: "helpTreeType" },
  stepKey("*", "helpTreeSiblings", (row) => ({ to: row.path, change: "expand siblings" })),
  stepKey("Space", "helpTreeSpace", (row) => ({ to: row.path })),
  {
    scope: TREE,
    keys: ["Enter"],
    help: "helpTreeEnter",
    async run(scene) {
      await selectionOf(scene).step((row) => ({ to: row.path }));
      viewportOf(scene.viewer).frameSelection(scene);
    },
  },
  clearSelection,
];

function changeRow(scene: OpenScene, change: "expand" | "collapse" | "expand siblings"): void {
  const row = currentRow(scene);
  if (row) selectionOf(scene).change(row.path, change);
}

/** Buttons for a touch screen. The focus stays on them, so unlike the keys they say what happened. */
export const ROW_BUTTONS: readonly Command[] = [
  {
    scope: TREE,
    label: (scene, { text }) => text(currentRow(scene)?.expanded ? "rowCollapse" : "rowExpand"),
    icon: (scene) => (currentRow(scene)?.expanded ? ChevronsDownUp : ChevronsUpDown),
    when: (scene) => currentRow(scene)?.expanded !== undefined,
    run: (scene) => changeRow(scene, currentRow(scene)?.expanded ? "collapse" : "expand"),
  },
  {
    scope: TREE,
    label: "helpTreeSiblings",
    icon: () => ListTree,
    run: (scene) => changeRow(scene, "expand siblings"),
  },
  {
    scope: TREE,
    label: "rowParent",
    icon: () => CornerLeftUp,
    when: (scene) => Boolean(currentRow(scene)?.parent),
    run(scene) {
      const path = currentRow(scene)?.parent;
      if (path) selectionOf(scene).pick({ path });
    },
  },
  // The key has no condition, because a selection may still be on its way.
  { ...clearSelection, keys: [], when: ({ state }) => state.selected !== null },
  { scope: TREE, label: "rowDetails", icon: () => Info, run: ({ viewer }) => viewer.showPanel("details") },
];
