import { Volume2 } from "lucide-react";
import { memo, useId } from "react";
import type { Cue } from "../../../narration/index.ts";
import { useStillWhilePlaying } from "../../components/use-still-while-playing.ts";
import { Words } from "../../components/words.tsx";
import { shownTime, spokenTime } from "../../core/messages/time-text.ts";
import { useMessages } from "../../core/state/hooks.ts";

interface Props {
  readonly cue: Cue;
  readonly index: number;
  readonly count: number;
  readonly isOnPage: boolean;
  readonly isTabStop: boolean;
  readonly isFocused: boolean;
  /** What is drawn, which follows the playhead. */
  readonly isActive: boolean;
  /** What assistive technology is told, which may keep still. */
  readonly isCurrent: boolean;
}

export const CueRow = memo(function CueRow({
  cue,
  index,
  count,
  isOnPage,
  isTabStop,
  isFocused,
  ...now
}: Props) {
  const id = useId();
  const messages = useMessages();
  const [isCurrent, focusProps] = useStillWhilePlaying(now.isCurrent);
  return (
    <div
      className="cue"
      role="option"
      data-index={index}
      data-off-page={!isOnPage || undefined}
      data-active={now.isActive || undefined}
      tabIndex={isTabStop ? 0 : -1}
      lang={cue.lang ?? undefined}
      aria-labelledby={`${id}words`}
      aria-describedby={`${id}time`}
      aria-posinset={index + 1}
      aria-setsize={count}
      aria-selected={isFocused}
      aria-current={isCurrent || undefined}
      {...focusProps}
    >
      <span className="cue-time" aria-hidden>
        {shownTime(cue.start, messages)}
        <Volume2 />
      </span>
      <span id={`${id}words`} className="cue-words">
        {messages.rich("transcriptCue", {
          speaker: <Words key="speaker" className="cue-speaker" words={cue.speaker} isName />,
          words: <Words key="words" words={cue} />,
        })}
      </span>
      <span id={`${id}time`} lang={messages.lang} hidden>
        {messages.text(isCurrent ? "transcriptAtNow" : "transcriptAt", {
          time: spokenTime(cue.start, messages),
        })}
      </span>
    </div>
  );
});
