import { Check, LocateFixed, Play, Trash2 } from "lucide-react";
import type { FormEvent } from "react";
import type { TimedText } from "../../../../authoring/edits/types.ts";
import type { Cue } from "../../../../narration/index.ts";
import { toTimeCode } from "../../../../speech/index.ts";
import { IconButton } from "../../../components/icon-button.tsx";
import { pressKey } from "../../../core/commands/dispatch.ts";
import { DISMISSIBLE } from "../../../core/commands/list-commands.ts";
import { spokenTime } from "../../../core/messages/time-text.ts";
import { goToCue, playheadSeconds, stopAt, togglePlay } from "../../../core/playback/transport.ts";
import { useMessages, useScene } from "../../../core/state/hooks.ts";
import { CueText, SecondsField, useRefusal } from "./cue-fields.tsx";
import { parseSeconds, typedSeconds } from "./cue-timing.ts";
import { useFormText } from "./use-form-text.ts";

const EDGES = [
  { edge: "start", label: "cueEditStart", atPlayhead: "cueEditStartHere" },
  { edge: "end", label: "cueEditEnd", atPlayhead: "cueEditEndHere" },
] as const;

interface Props {
  readonly cue: Cue;
  /** Names the cue among all the scene's. */
  readonly name: string;
  /** Resolves to false if the change was refused. */
  readonly onChange: (words: TimedText) => Promise<boolean>;
  readonly onDelete: () => Promise<boolean>;
  readonly onClose: () => void;
}

export function ChangeCueForm({ cue, name, onChange, onDelete, onClose }: Props) {
  const scene = useScene();
  const { playback } = scene.viewer;
  const messages = useMessages();
  const { text } = messages;
  const typing = useFormText<"text" | "start" | "end">(name);
  const refusal = useRefusal<"text" | "start" | "end">();
  const forgetTyping = (isDone: boolean) => isDone && typing.clear("text", "start", "end");

  /** An untouched time keeps the digits that its field doesn't show. */
  function timeOf(edge: "start" | "end"): number | null {
    const typed = typing.get(edge);
    return typed === undefined ? cue[edge] : parseSeconds(typed);
  }

  async function change(times: { start?: number; end?: number }): Promise<void> {
    const words = typing.get("text")?.trim() ?? cue.text;
    const start = times.start ?? timeOf("start");
    let end = times.end ?? timeOf("end");
    if (!words) return refusal.refuse("text", ({ text }) => [text("cueEditNeedsText")]);
    if (start === null || end === null)
      return refusal.refuse(start === null ? "start" : "end", ({ text }) => [text("cueEditNotSeconds")]);
    // A start beyond an end that no one touched means to move the whole cue.
    if (end <= start && times.end === undefined && typing.get("end") === undefined) end += start - cue.start;
    if (end <= start)
      return refusal.refuse("end", (messages) => [
        messages.text("cueEditEndsEarly", { time: spokenTime(start, messages) }),
      ]);
    forgetTyping(await onChange({ start, end, text: words }));
  }

  function onSubmit(event: FormEvent): void {
    event.preventDefault();
    change({});
  }

  function playFromCue(): void {
    stopAt(playback, toTimeCode(playback.state.timeline, cue.start));
    // Play would begin again from the start of the timeline.
    if (playback.state.time >= playback.state.timeline.end) goToCue(scene.viewer, cue);
    else togglePlay(playback);
  }

  return (
    <form
      ref={refusal.form}
      className="cue-form"
      onSubmit={onSubmit}
      onChange={refusal.forget}
      onKeyDown={(event) => pressKey(scene, DISMISSIBLE, event, onClose)}
    >
      <CueText
        label={text("cueEditText")}
        lang={cue.lang ?? undefined}
        value={typing.get("text") ?? cue.text}
        onType={(value) => typing.set("text", value)}
        {...refusal.propsOf("text")}
      />
      {EDGES.map(({ edge, label, atPlayhead }) => (
        <SecondsField
          key={edge}
          label={text(label)}
          value={typing.get(edge) ?? typedSeconds(cue[edge], messages)}
          onType={(value) => typing.set(edge, value)}
          {...refusal.propsOf(edge)}
        >
          <IconButton
            icon={LocateFixed}
            label={text(atPlayhead)}
            title={text(atPlayhead)}
            onClick={() => change({ [edge]: playheadSeconds(playback) })}
          />
        </SecondsField>
      ))}
      {refusal.notice}
      <div className="cue-actions">
        <button type="submit" className="button primary">
          <Check aria-hidden />
          {text("cueEditApply")}
        </button>
        <button type="button" className="button" onClick={playFromCue}>
          <Play aria-hidden />
          {text("cueEditPlayFrom")}
        </button>
        <button type="button" className="button cue-delete" onClick={() => onDelete().then(forgetTyping)}>
          <Trash2 aria-hidden />
          {text("cueEditDelete")}
        </button>
      </div>
    </form>
  );
}
