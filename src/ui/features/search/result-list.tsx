import { type KeyboardEvent, type RefObject, useId, useState } from "react";
import type { Text } from "../../../narration/index.ts";
import type { Hit, SearchField } from "../../../narration/search/types.ts";
import { RichText } from "../../components/rich-text.tsx";
import { Words } from "../../components/words.tsx";
import { pressKey } from "../../core/commands/dispatch.ts";
import type { Messages } from "../../core/messages/messages.ts";
import { spokenTime } from "../../core/messages/time-text.ts";
import { useMessages, useScene } from "../../core/state/hooks.ts";
import { RESULTS } from "./index.ts";

const REASONS = {
  label: "searchWhyLabel",
  name: "searchWhyName",
  tag: "searchWhyTag",
  description: "searchWhyDescription",
  detail: "searchWhyDetail",
  caption: "searchWhyCaption",
  cue: "searchWhyCaption",
  generated: "searchWhyGenerated",
  whole: "searchWithin",
} as const satisfies Record<SearchField, string>;

function why({ cue, reasons, label }: Hit, messages: Messages): (string | Text)[][] {
  const { rich, text } = messages;
  if (cue) {
    const key = cue.generated ? "searchWhyGeneratedCue" : "searchWhyCue";
    return [rich<typeof key, string | Text>(key, { time: spokenTime(cue.start, messages), words: cue })];
  }
  if (reasons.length === 0) return [[text("searchWhyFilters")]];
  return reasons.map(({ field, words }) =>
    field === "name" && words.text === label.text
      ? [text("searchWhyLabel")]
      : rich(REASONS[field], { words }),
  );
}

interface Props {
  readonly ref: RefObject<HTMLDivElement | null>;
  readonly hits: readonly Hit[];
  /** They are the objects that an answer names, which need no reason. */
  readonly isAnswer: boolean;
  readonly onChoose: (hit: Hit) => void;
  readonly onLeave: () => void;
}

export function ResultList({ ref, hits: latest, isAnswer, onChoose, onLeave }: Props) {
  const scene = useScene();
  const messages = useMessages();
  const id = useId();
  // The index may still be growing, and rows must not move from under the focus.
  const [held, setHeld] = useState<{ hits: readonly Hit[]; index: number } | null>(null);
  const hits = held
    ? [...held.hits, ...latest.filter((hit) => !held.hits.some((each) => each.id === hit.id))]
    : latest;

  function onKeyDown(event: KeyboardEvent, hit: Hit, index: number) {
    pressKey(scene, RESULTS, event, {
      index,
      count: hits.length,
      moveTo: (to) => ref.current?.querySelectorAll<HTMLElement>('[role="option"]')[to]?.focus(),
      leave: onLeave,
      choose: () => onChoose(hit),
    });
  }

  return (
    <div
      ref={ref}
      className="search-results"
      role="listbox"
      aria-label={messages.text("searchResults")}
      onBlur={({ currentTarget, relatedTarget }) => !currentTarget.contains(relatedTarget) && setHeld(null)}
    >
      {hits.map((hit, index) => (
        <div
          key={hit.id}
          role="option"
          tabIndex={index === (held?.index ?? 0) ? 0 : -1}
          aria-selected={index === held?.index}
          aria-labelledby={`${id}${hit.id}label`}
          aria-describedby={`${id}${hit.id}why`}
          onFocus={() => setHeld({ hits, index })}
          onClick={() => onChoose(hit)}
          onKeyDown={(event) => onKeyDown(event, hit, index)}
        >
          <Words id={`${id}${hit.id}label`} className="hit-label" words={hit.label} isName />
          <span id={`${id}${hit.id}why`} className="line muted">
            <RichText
              words={[
                ...(hit.within
                  ? [messages.rich<"searchWithin", Text>("searchWithin", { words: hit.within })]
                  : []),
                ...(isAnswer ? [] : why(hit, messages)),
              ]
                .flatMap((sentence) => [" ", ...sentence])
                .slice(1)}
            />
          </span>
        </div>
      ))}
    </div>
  );
}
