import { Plus } from "lucide-react";
import { type FormEvent, type Ref, useId, useRef } from "react";
import { durationOf } from "../../../../speech/index.ts";
import { spokenTime } from "../../../core/messages/time-text.ts";
import { playheadSeconds } from "../../../core/playback/transport.ts";
import { useMessages, useScene, useSceneState, useViewerState } from "../../../core/state/hooks.ts";
import { cueEdits, cuesOn, KIND_NAMES } from "./cue-edits.ts";
import { Caution, CueText, SecondsField, useRefusal } from "./cue-fields.tsx";
import type { CueOwner } from "./cue-owner.ts";
import { cautions, parseSeconds, typedSeconds, usualDuration } from "./cue-timing.ts";
import { PlayheadField, useRestingPlayhead } from "./playhead-field.tsx";
import { useFormText } from "./use-form-text.ts";

const KINDS = ["caption", "label", "description"] as const;

/** What is typed here stays when the selection changes, so the words may come first and their prim after. */
export function NewCueForm({ owner, textRef }: { owner: CueOwner; textRef: Ref<HTMLTextAreaElement> }) {
  const scene = useScene();
  const messages = useMessages();
  const { text } = messages;
  const id = useId();
  const typing = useFormText<"text" | "duration" | "kind">("new");
  const refusal = useRefusal<"text" | "duration">();
  const isAdding = useRef(false);
  const resting = useRestingPlayhead();
  const timelineLength = useViewerState((state) => durationOf(state.playback.timeline));

  const words = typing.get("text")?.trim() ?? "";
  const kind = KINDS.find((choice) => choice === typing.get("kind")) ?? "caption";
  const typedDuration = typing.get("duration") ?? "";
  const hasAnimations = useSceneState(({ overview }) => overview.animations !== null);
  const usual = usualDuration(words);
  const duration = typedDuration.trim() === "" ? usual : parseSeconds(typedDuration);
  const others = cuesOn(owner, { kind, instance: "default" });
  const planned = words && duration ? { start: resting, end: resting + duration, text: words } : null;

  async function add(event: FormEvent): Promise<void> {
    event.preventDefault();
    if (!words) return refusal.refuse("text", ({ text }) => [text("cueEditNeedsText")]);
    if (!duration) return refusal.refuse("duration", ({ text }) => [text("cueEditNeedsDuration")]);
    if (isAdding.current) return;
    isAdding.current = true;
    const start = playheadSeconds(scene.viewer.playback);
    const isAdded = await cueEdits(scene, owner).add(kind, { start, end: start + duration, text: words });
    isAdding.current = false;
    if (isAdded) typing.clear("text", "duration");
  }

  return (
    <form ref={refusal.form} className="cue-form" onSubmit={add} onChange={refusal.forget}>
      {hasAnimations && <p className="hint">{text("cueEditEveryAnimation")}</p>}
      <PlayheadField />
      <CueText
        ref={textRef}
        label={text("cueEditNewText")}
        lang={owner.lang ?? undefined}
        value={typing.get("text") ?? ""}
        onType={(value) => typing.set("text", value)}
        {...refusal.propsOf("text")}
      />
      <div className="edit-field">
        <label htmlFor={`${id}kind`}>{text("cueEditKind")}</label>
        <select
          id={`${id}kind`}
          value={kind}
          onChange={({ currentTarget }) => typing.set("kind", currentTarget.value)}
        >
          {KINDS.map((choice) => (
            <option key={choice} value={choice}>
              {text(KIND_NAMES[choice])}
            </option>
          ))}
        </select>
      </div>
      <SecondsField
        label={text("cueEditDuration")}
        value={typedDuration}
        placeholder={typedSeconds(usual, messages)}
        aria-describedby={`${id}usual`}
        onType={(value) => typing.set("duration", value)}
        {...refusal.propsOf("duration")}
      />
      <p id={`${id}usual`} className="cue-hint">
        {text("cueEditDurationHint", { time: spokenTime(usual, messages) })}
      </p>
      {refusal.notice}
      {planned &&
        cautions(planned, others, timelineLength, messages).map((caution) => (
          <Caution key={caution}>{caution}</Caution>
        ))}
      <div className="cue-actions">
        <button type="submit" className="button primary">
          <Plus aria-hidden />
          {text("cueEditAdd")}
        </button>
      </div>
    </form>
  );
}
