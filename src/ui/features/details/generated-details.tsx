import type { Mention, RelatedWords } from "../../../narration/outline/related-words.ts";
import type { Path } from "../../../usd/index.ts";
import { GeneratedWords } from "../../components/generated-words.tsx";
import { Words } from "../../components/words.tsx";
import { liveLabels } from "../../core/selection/live-labels.ts";
import { rowAt } from "../../core/selection/tree-moves.ts";
import { useMessages, useSceneState } from "../../core/state/hooks.ts";
import { useDetails } from "./details-state.ts";
import { Group, PrimLink } from "./facts.tsx";

/** Its motion gives the story away, so that stays closed until the user opens it. */
export function GeneratedDescription({ path }: { path: Path }) {
  const { text } = useMessages();
  const details = useDetails("generated", path);
  return (
    <>
      {details?.generated && <GeneratedWords words={details.generated} />}
      {details?.motion && (
        <details key={path}>
          <summary>{text("generatedMotion")}</summary>
          <GeneratedWords words={details.motion} />
        </details>
      )}
    </>
  );
}

/** A group in the outline has no prim of its own. */
export function GroupNote() {
  const { rich } = useMessages();
  const row = useSceneState((state) => rowAt(state.tree, state.current));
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

export function RelatedPrims({ path }: { path: Path }) {
  const { text } = useMessages();
  const related = useDetails("generated", path)?.related;
  return AXES.map(
    ([axis, heading]) =>
      related?.[axis][0] && (
        <Group key={axis} heading={text(heading)}>
          <ul className="mentions">
            {related[axis].map((mention) => (
              <Mentioned key={mention.path} {...mention} />
            ))}
          </ul>
          {axis === "parts" && related.moreParts > 0 && (
            <p className="muted">{text("gatheredMoreParts", { count: related.moreParts })}</p>
          )}
        </Group>
      ),
  );
}

function Mentioned({ path, label, description }: Mention) {
  const live = useSceneState((_, scene) => liveLabels(scene.activeCues).get(path));
  return (
    <li>
      <PrimLink path={path} label={live ?? label} />{" "}
      {description && <Words className="line muted" words={description} />}
    </li>
  );
}
