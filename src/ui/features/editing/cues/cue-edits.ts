import type { CueEdit, TimedText, TrackAddress } from "../../../../authoring/edits/types.ts";
import type { Cue } from "../../../../narration/index.ts";
import { durationOf, SAME_MOMENT } from "../../../../speech/index.ts";
import { spokenTime } from "../../../core/messages/time-text.ts";
import { asSentence, type Compose } from "../../../core/state/announcer.ts";
import type { OpenScene } from "../../../core/state/open-scene.ts";
import { editorOf } from "../state/editor.ts";
import { type CueOwner, cueOwnerOf } from "./cue-owner.ts";
import { cautions, isTooShort, spokenSpan } from "./cue-timing.ts";

type TrackName = Pick<TrackAddress, "kind" | "instance">;

export const KIND_NAMES = {
  caption: "cueEditKindCaption",
  label: "cueEditKindLabel",
  description: "cueEditKindDescription",
} as const;

export const CAPTIONS: TrackName = { kind: "caption", instance: "default" };

export const cuesOn = ({ cues }: CueOwner, { kind, instance }: TrackName) =>
  cues.filter((cue) => cue.kind === kind && cue.instance === instance);

/** The edits of one prim's cues, each confirmed with its time. They resolve to false if refused. */
export function cueEdits(scene: OpenScene, owner: CueOwner) {
  const { path, lang, label } = owner;
  const track = ({ kind, instance }: TrackName): TrackAddress => ({ path, kind, instance, lang });
  const duration = () => durationOf(scene.viewer.playback.state.timeline);

  /** An undo repeats the confirmation, but the cautions are then out of date. */
  async function apply(edit: CueEdit, confirm: Compose, caution?: Compose): Promise<boolean> {
    let extra = caution;
    const isDone = await editorOf(scene).apply(edit, (messages) => [
      ...confirm(messages),
      ...(extra?.(messages) ?? []),
    ]);
    extra = undefined;
    await cueOwnerOf(scene).settled();
    return isDone;
  }

  function place(edit: CueEdit & TimedText, key: "cueEditAdded" | "cueEditChanged", except?: Cue) {
    const others = cuesOn(owner, edit.track).filter((cue) => cue !== except);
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
    add: (kind: TrackAddress["kind"], words: TimedText) =>
      place({ kind: "add-cue", track: track({ kind, instance: "default" }), ...words }, "cueEditAdded"),

    change: (cue: Cue, words: TimedText) =>
      place({ kind: "change-cue", track: track(cue), at: cue.start, ...words }, "cueEditChanged", cue),

    remove: (cue: Cue) =>
      apply({ kind: "delete-cue", track: track(cue), at: cue.start }, (messages) => [
        messages.text("cueEditDeleted", { kind: cue.kind, time: spokenTime(cue.start, messages) }),
        asSentence(cue, messages),
      ]),

    take(cues: readonly TimedText[], mode: "merge" | "replace") {
      const kept = mode === "merge" ? cuesOn(owner, CAPTIONS) : [];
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
