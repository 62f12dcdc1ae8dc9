import { ChevronRight, Ellipsis } from "lucide-react";
import { memo, useId } from "react";
import type { Gap, Row } from "../../../worker/protocol/types.ts";
import { useStillWhilePlaying } from "../../components/use-still-while-playing.ts";
import { Words } from "../../components/words.tsx";
import { liveLabels } from "../../core/selection/live-labels.ts";
import { useMessages, useSceneState } from "../../core/state/hooks.ts";
import { PrimIcon } from "./prim-icon.tsx";
import { useGeneratedDescription } from "./use-generated-description.ts";

const indent = (level: number) => ({ marginInlineStart: `min(${(level - 1) * 0.875}em, 45%)` });

interface Props {
  readonly row: Row;
  readonly isCurrent: boolean;
  readonly isSelected: boolean;
}

/** Opening one row brings all the others anew from the worker, most of them unchanged. */
const isSame = (a: Props, b: Props) =>
  a.isCurrent === b.isCurrent &&
  a.isSelected === b.isSelected &&
  (a.row === b.row || JSON.stringify(a.row) === JSON.stringify(b.row));

export const TreeRow = memo(function TreeRow({ row, isCurrent, isSelected }: Props) {
  const id = useId();
  const live = useSceneState((_, scene) => liveLabels(scene.activeCues).get(row.path));
  const [label, focusProps] = useStillWhilePlaying(live ?? row.label);
  const { rich, lang } = useMessages();
  const { generated, onFocus, onBlur } = useGeneratedDescription(row.path);
  return (
    <div
      className="row"
      role="treeitem"
      data-path={row.prim}
      data-row={row.path}
      tabIndex={isCurrent ? 0 : -1}
      lang={label.lang ?? undefined}
      aria-labelledby={`${id}label`}
      aria-describedby={row.description || generated ? `${id}description` : undefined}
      aria-level={row.level}
      aria-posinset={row.position}
      aria-setsize={row.setSize}
      aria-expanded={row.expanded}
      aria-selected={isSelected}
      onFocus={() => {
        focusProps.onFocus();
        onFocus();
      }}
      onBlur={() => {
        focusProps.onBlur();
        onBlur();
      }}
    >
      <span className="twisty" style={indent(row.level)} aria-hidden>
        {row.expanded !== undefined && <ChevronRight />}
      </span>
      <PrimIcon typeName={row.typeName} group={row.group} />
      <Words id={`${id}label`} className="row-label" words={label} isName />
      {row.description && <Words id={`${id}description`} hidden words={row.description} />}
      {!row.description && generated && (
        <span id={`${id}description`} lang={lang} hidden>
          {rich("generatedText", { words: <Words key="words" words={generated} /> })}
        </span>
      )}
    </div>
  );
}, isSame);

/**
 * For the pointer alone. Arrow keys cross it unaided, and the pager serves touch screen readers. It has a role
 * because WebKit takes a tree for a plain block if it holds anything but items and groups, hidden or not.
 */
export function GapRow({ gap }: { gap: Gap }) {
  const { text } = useMessages();
  return (
    // biome-ignore lint/a11y/useFocusableInteractive: it is hidden from assistive technology.
    <div className="row gap" role="treeitem" data-target={gap.target} aria-hidden>
      <span className="twisty" style={indent(gap.level)} />
      <Ellipsis />
      {text(gap.side === "before" ? "gapBefore" : "gapAfter", { count: gap.count })}
    </div>
  );
}
