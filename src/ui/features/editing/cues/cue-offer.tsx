import { useLayoutEffect, useRef } from "react";
import type { TimedText } from "../../../../authoring/edits/types.ts";
import type { Diagnostic } from "../../../../usd/index.ts";
import { Heading } from "../../../components/heading.tsx";
import { ProblemText } from "../../../components/problem-text.tsx";
import { useMessages, useScene } from "../../../core/state/hooks.ts";
import { CAPTIONS, cueEdits, cuesOn } from "./cue-edits.ts";
import type { CueOwner } from "./cue-owner.ts";

const MAX_PROBLEMS_LISTED = 50;

/** Cues that the author may take, and what was wrong where they came from. */
export interface Offer {
  /** Null for generated cues. */
  readonly file: string | null;
  readonly cues: readonly TimedText[];
  readonly diagnostics: readonly Diagnostic[];
}

/** It takes the focus, because Orca is often silent when a dialog opens. */
export function CueOffer({ offer, owner, onDone }: { offer: Offer; owner: CueOwner; onDone: () => void }) {
  const scene = useScene();
  const { text } = useMessages();
  const heading = useRef<HTMLHeadingElement>(null);
  const { file, cues, diagnostics } = offer;
  const count = cues.length;
  const existing = cuesOn(owner, CAPTIONS).length;
  const unlisted = diagnostics.length - MAX_PROBLEMS_LISTED;

  // Only once: effects run again whenever this tab is shown, and the focus must then stay on the tabs.
  const hasTakenFocus = useRef(false);
  useLayoutEffect(() => {
    if (!hasTakenFocus.current) heading.current?.focus();
    hasTakenFocus.current = true;
  }, []);

  async function take(mode: "merge" | "replace"): Promise<void> {
    if (await cueEdits(scene, owner).take(cues, mode)) onDone();
  }

  return (
    <div className="cue-offer">
      <Heading level={4} ref={heading} tabIndex={-1}>
        {file === null
          ? text("cueEditGeneratedHas", { count })
          : text("cueEditFileHas", { file, count, problems: diagnostics.length })}
      </Heading>
      {diagnostics.length > 0 && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it.
        <ul aria-label={text("cueEditFileProblems")} tabIndex={0}>
          {diagnostics.slice(0, MAX_PROBLEMS_LISTED).map((problem) => (
            <li key={`${problem.line} ${problem.message}`}>
              <ProblemText problem={problem} />
            </li>
          ))}
          {unlisted > 0 && <li>{text("cueEditMoreProblems", { count: unlisted })}</li>}
        </ul>
      )}
      <div className="cue-actions">
        {count > 0 && (
          <button type="button" className="button primary" onClick={() => take("merge")}>
            {text("cueEditMerge", { count, name: owner.label.text })}
          </button>
        )}
        {count > 0 && existing > 0 && (
          <button type="button" className="button" onClick={() => take("replace")}>
            {text("cueEditReplace", { count: existing })}
          </button>
        )}
        <button type="button" className="button" onClick={onDone}>
          {text("cueEditCancel")}
        </button>
      </div>
    </div>
  );
}
