import type { Mention, RelatedWords } from "../../../narration/outline/related-words.ts";
import type { Path } from "../../../usd/index.ts";
import { GeneratedWords } from "../../components/generated-words.tsx";
import { Words } from "../../components/words.tsx";
import { liveLabels } from "../../core/selection/live-labels.ts";
import { rowAt } from "../../core/selection/tree-moves.ts";
import { useMessages, useViewerState } from "../../core/state/hooks.ts";
import { Group, PrimLink } from "./facts.tsx";

/** It arrives after the details, so it may still be that of the prim before. */
const useAccount = (path: Path) => useViewerState(({ account }) => (account?.path === path ? account : null));

/** Its motion gives the story away, so that stays closed until the user opens it. */
export function GeneratedDescription({ path }: { path: Path }) {
  const { text } = useMessages();
  const account = useAccount(path);
  return (
    <>
      {account?.generated && <GeneratedWords words={account.generated} />}
      {account?.motion && (
        <details key={path}>
          <summary>{text("generatedMotion")}</summary>
          <GeneratedWords words={account.motion} />
        </details>
      )}
    </>
  );
}

/** A group in the outline has no prim of its own. */
export function GroupNote() {
  const { rich } = useMessages();
  const row = useViewerState((state) => rowAt(state.tree, state.current));
  if (!row?.group) return null;
  return (
    <p className="muted">
      {rich("treeGroupFirst", { group: <Words key="group" words={row.label} isName /> })}
    </p>
  );
}

const AXES = [
  ["context", "gatheredContext"],
  ["parts", "gatheredParts"],
  ["materials", "gatheredMaterials"],
  ["skeleton", "gatheredSkeleton"],
] as const satisfies readonly [keyof RelatedWords, string][];

export function GatheredWords({ path }: { path: Path }) {
  const { text } = useMessages();
  const gathered = useAccount(path)?.gathered;
  return AXES.map(
    ([axis, heading]) =>
      gathered?.[axis][0] && (
        <Group key={axis} heading={text(heading)}>
          <ul className="mentions">
            {gathered[axis].map((mention) => (
              <Mentioned key={mention.path} {...mention} />
            ))}
          </ul>
          {axis === "parts" && gathered.moreParts > 0 && (
            <p className="muted">{text("gatheredMoreParts", { count: gathered.moreParts })}</p>
          )}
        </Group>
      ),
  );
}

function Mentioned({ path, label, description }: Mention) {
  const live = useViewerState((state) => liveLabels(state.activeCues).get(path));
  return (
    <li>
      <PrimLink path={path} label={live ?? label} />{" "}
      {description && <Words className="line muted" words={description} />}
    </li>
  );
}
