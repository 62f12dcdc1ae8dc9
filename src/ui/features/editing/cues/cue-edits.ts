import type { CueEdit, TimedText, Track } from "../../../../authoring/edits/types.ts";
import type { Cue, Text } from "../../../../narration/index.ts";
import { durationOf, SAME_MOMENT, toSeconds } from "../../../../speech/index.ts";
import type { Path } from "../../../../usd/index.ts";
import { spokenTime } from "../../../core/messages/time-text.ts";
import { asSentence, type Compose } from "../../../core/state/announcer.ts";
import type { Viewer } from "../../../core/state/viewer.ts";
import { cautions, isTooShort, spokenSpan } from "./cue-timing.ts";

/** The prim whose cues are being written. */
export interface Subject {
  readonly path: Path;
  readonly label: Text;
  /** Null is the untagged text. */
  readonly lang: string | null;
  /** Its own, in that language, by start. */
  readonly cues: readonly Cue[];
  /** Resolves when the list shows the latest edit. */
  settled(): Promise<void>;
}

type TrackName = Pick<Track, "kind" | "instance">;

export const KIND_NAMES = {
  caption: "cueEditKindCaption",
  label: "cueEditKindLabel",
  description: "cueEditKindDescription",
} as const;

export const CAPTIONS: TrackName = { kind: "caption", instance: "default" };

export const cuesOn = ({ cues }: Subject, { kind, instance }: TrackName) =>
  cues.filter((cue) => cue.kind === kind && cue.instance === instance);

export const playheadOf = ({ playback: { state } }: Viewer) => toSeconds(state.timeline, state.time);

/** The edits of one prim's cues, each confirmed with its time. They resolve to false if refused. */
export function cueEdits(viewer: Viewer, subject: Subject) {
  const { path, lang, label } = subject;
  const track = ({ kind, instance }: TrackName): Track => ({ path, kind, instance, lang });
  const duration = () => durationOf(viewer.playback.state.timeline);

  /** An undo repeats the confirmation, but the cautions are then out of date. */
  async function apply(edit: CueEdit, confirm: Compose, caution?: Compose): Promise<boolean> {
    let extra = caution;
    const isDone = await viewer.editor.apply(edit, (messages) => [
      ...confirm(messages),
      ...(extra?.(messages) ?? []),
    ]);
    extra = undefined;
    await subject.settled();
    return isDone;
  }

  function place(edit: CueEdit & TimedText, key: "cueEditAdded" | "cueEditChanged", except?: Cue) {
    const others = cuesOn(subject, edit.track).filter((cue) => cue !== except);
    return apply(
      edit,
      (messages) => [
        messages.text(key, { kind: edit.track.kind, name: label.text, ...spokenSpan(edit, messages) }),
        asSentence({ text: edit.text, lang }, messages),
      ],
      (messages) => cautions(edit, others, duration(), messages),
    );
  }

  return {
    add: (kind: Track["kind"], words: TimedText) =>
      place({ kind: "add-cue", track: track({ kind, instance: "default" }), ...words }, "cueEditAdded"),

    change: (cue: Cue, words: TimedText) =>
      place({ kind: "change-cue", track: track(cue), at: cue.start, ...words }, "cueEditChanged", cue),

    remove: (cue: Cue) =>
      apply({ kind: "delete-cue", track: track(cue), at: cue.start }, (messages) => [
        messages.text("cueEditDeleted", { kind: cue.kind, time: spokenTime(cue.start, messages) }),
        asSentence(cue, messages),
      ]),

    take(cues: readonly TimedText[], mode: "merge" | "replace") {
      const kept = mode === "merge" ? cuesOn(subject, CAPTIONS) : [];
      const all = [...kept, ...cues].sort((a, b) => a.start - b.start);
      const overlaps = all.some(({ start }, i) => start < (all[i - 1]?.end ?? 0) - SAME_MOMENT);
      const short = cues.filter(isTooShort).length;
      const span = {
        start: cues.reduce((first, { start }) => Math.min(first, start), Infinity),
        end: cues.reduce((last, { end }) => Math.max(last, end), 0),
      };
      return apply(
        { kind: "import-cues", track: track(CAPTIONS), cues, mode },
        (messages) => [
          messages.text("cueEditImported", {
            count: cues.length,
            name: label.text,
            ...spokenSpan(span, messages),
          }),
        ],
        ({ text }) => {
          const late = cues.filter(({ start }) => start > duration() + SAME_MOMENT).length;
          return [
            overlaps && text("cueEditSomeOverlap"),
            short > 0 && text("cueEditSomeShort", { count: short }),
            late > 0 && text("cueEditSomeLate", { count: late }),
          ];
        },
      );
    },
  };
}
