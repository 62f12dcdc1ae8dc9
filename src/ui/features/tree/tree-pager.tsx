import type { Path } from "../../../usd/index.ts";
import type { Gap, Tree } from "../../../worker/protocol/types.ts";
import { Pager } from "../../components/pager.tsx";
import { selectionOf } from "../../core/selection/selection.ts";
import { rowAt } from "../../core/selection/tree-moves.ts";
import { useScene, useSceneState } from "../../core/state/hooks.ts";

interface Page {
  readonly before: Gap | undefined;
  readonly after: Gap | undefined;
  readonly first: number;
  readonly last: number;
  readonly total: number;
}

/** The page that is shown of the nearest long list: the current row's children, its siblings, and so on up. */
function nearestPage(tree: Tree, parent: Path | null): Page | null {
  const list = tree.entries.filter((entry) => entry.parent === parent);
  const gap = (side: Gap["side"]) =>
    list.find((entry): entry is Gap => entry.kind === "gap" && entry.side === side);
  const [before, after] = [gap("before"), gap("after")];
  if (!before && !after)
    return parent === null ? null : nearestPage(tree, rowAt(tree, parent)?.parent ?? null);
  const skipped = before?.count ?? 0;
  const last = skipped + list.filter((entry) => entry.kind === "row").length;
  return { before, after, first: skipped + 1, last, total: last + (after?.count ?? 0) };
}

export function TreePager() {
  const selection = selectionOf(useScene());
  const tree = useSceneState((state) => state.tree);
  const current = useSceneState((state) => rowAt(state.tree, state.current)?.path ?? null);
  const page = nearestPage(tree, current);
  if (!page) return null;
  const { before, after, ...range } = page;
  const turn = (gap: Gap | undefined) => gap && (() => selection.pick({ path: gap.target }));
  return (
    <Pager
      range={range}
      labels={["previousPage", "nextPage"]}
      onPrevious={turn(before)}
      onNext={turn(after)}
    />
  );
}
