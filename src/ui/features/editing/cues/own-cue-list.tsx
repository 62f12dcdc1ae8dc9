import { ChevronDown, TriangleAlert } from "lucide-react";
import { type ComponentProps, useId, useLayoutEffect, useRef, useState } from "react";
import { flushSync } from "react-dom";
import type { Cue } from "../../../../narration/index.ts";
import { Pager } from "../../../components/pager.tsx";
import { Words } from "../../../components/words.tsx";
import { shownTime } from "../../../core/messages/time-text.ts";
import { useMessages, useScene } from "../../../core/state/hooks.ts";
import { ChangeCueForm } from "./change-cue-form.tsx";
import { cueEdits, KIND_NAMES } from "./cue-edits.ts";
import type { CueOwner } from "./cue-owner.ts";
import { isTooShort, spokenSpan } from "./cue-timing.ts";

/** Each cue is a tab stop, so a page is short. */
const PAGE_SIZE = 10;

function CueButton({ cue, ...rest }: { cue: Cue } & ComponentProps<"button">) {
  const messages = useMessages();
  const { text } = messages;
  const id = useId();
  const kindName = text(KIND_NAMES[cue.kind]);
  const kind =
    cue.instance === "default" ? kindName : text("cueEditInstance", { kind: kindName, name: cue.instance });
  return (
    <button
      type="button"
      className="own-cue"
      aria-labelledby={`${id}words`}
      aria-describedby={`${id}time ${id}short`}
      {...rest}
    >
      <span className="own-cue-about">
        {text("cueEditShownSpan", {
          start: shownTime(cue.start, messages),
          end: shownTime(cue.end, messages),
        })}
        <span className="own-cue-kind">{kind}</span>
        <span id={`${id}short`} className="own-cue-short">
          {isTooShort(cue) && (
            <>
              <TriangleAlert aria-hidden />
              {text("cueEditShort")}
            </>
          )}
        </span>
      </span>
      <Words id={`${id}words`} className="own-cue-words" words={cue} />
      <span id={`${id}time`} hidden>
        {text("cueEditSpan", { kind, ...spokenSpan(cue, messages) })}
      </span>
      <ChevronDown aria-hidden />
    </button>
  );
}

/** `onEmptied` takes the focus when the last cue goes. */
export function OwnCueList({ owner, onEmptied }: { owner: CueOwner; onEmptied: () => void }) {
  const scene = useScene();
  const { text } = useMessages();
  const { cues, path, lang } = owner;
  const edits = cueEdits(scene, owner);
  const nameOf = ({ kind, instance, start }: Cue) =>
    `${path} ${lang} ${kind} ${instance} ${start.toFixed(4)}`;
  const list = useRef<HTMLOListElement>(null);
  const [open, setOpen] = useState<string | null>(null);
  // The user's place follows a cue that moves. Where that cue is gone, its neighbour has the same index.
  const [place, setPlace] = useState({ name: "", index: 0 });
  const found = cues.findIndex((cue) => nameOf(cue) === place.name);
  const index = found >= 0 ? found : Math.max(0, Math.min(place.index, cues.length - 1));
  const first = index - (index % PAGE_SIZE);
  const pageFrom = (at: number) => ({
    first: at + 1,
    last: Math.min(at + PAGE_SIZE, cues.length),
    total: cues.length,
  });

  // Read before the rows change, because an edit or an undo may remove the control that has focus.
  const hadFocus = list.current?.matches(":focus-within");
  useLayoutEffect(() => {
    if (!hadFocus || list.current?.matches(":focus-within")) return;
    if (cues.length === 0) onEmptied();
    else list.current?.children[index - first]?.querySelector("button")?.focus();
  });

  /** Orca says nothing of a focus that moves as its control goes, and keeps its mode. So the focus goes first. */
  function remove(cue: Cue, offset: number): Promise<boolean> {
    const rows = list.current?.children;
    if (cues.length === 1) onEmptied();
    else (rows?.[offset + 1] ?? rows?.[offset - 1])?.querySelector("button")?.focus();
    return edits.remove(cue);
  }

  /** Orca often misses a Tab into a field that has just appeared, but not a focus that arrives with it. */
  function toggle(name: string, offset: number): void {
    flushSync(() => setOpen(open === name ? null : name));
    list.current?.children[offset]?.querySelector("textarea")?.focus();
  }

  function turnTo(at: number): void {
    setPlace({ name: "", index: at });
    scene.viewer.announcer.status("selection", ({ text }) => [text("transcriptPage", pageFrom(at))]);
  }

  if (cues.length === 0) return <p className="cue-hint">{text("cueEditNone")}</p>;
  return (
    <>
      <ol ref={list} className="own-cues" start={first + 1} aria-label={text("cueEditList")}>
        {cues.slice(first, first + PAGE_SIZE).map((cue, offset) => {
          const name = nameOf(cue);
          const here = { name, index: first + offset };
          return (
            <li key={name} onFocus={() => setPlace(here)}>
              <CueButton cue={cue} aria-expanded={open === name} onClick={() => toggle(name, offset)} />
              {open === name && (
                <ChangeCueForm
                  cue={cue}
                  name={name}
                  onClose={() => setOpen(null)}
                  onDelete={() => remove(cue, offset)}
                  onChange={async (words) => {
                    setPlace({ ...here, name: nameOf({ ...cue, ...words }) });
                    const isChanged = await edits.change(cue, words);
                    if (isChanged) setOpen((now) => (now === name ? null : now));
                    return isChanged;
                  }}
                />
              )}
            </li>
          );
        })}
      </ol>
      {cues.length > PAGE_SIZE && (
        <Pager
          range={pageFrom(first)}
          labels={["transcriptEarlier", "transcriptLater"]}
          onPrevious={first > 0 ? () => turnTo(first - PAGE_SIZE) : undefined}
          onNext={first + PAGE_SIZE < cues.length ? () => turnTo(first + PAGE_SIZE) : undefined}
        />
      )}
    </>
  );
}
