import {
  applyDraft,
  applyEdit,
  EMPTY_DRAFT,
  editableWords,
  parseDraft,
} from "../../../src/authoring/edits/index.ts";
import { narrate } from "../../../src/narration/index.ts";
import { stageOf } from "../../usd/memory-stage.ts";

/** A stage to edit, and to read back. Every draft goes through JSON, as it does through the store. */
export async function editing(text, files = {}, options = {}) {
  const stage = await stageOf(text, files, options);
  const session = {
    stage,
    draft: EMPTY_DRAFT,
    async show(draft) {
      session.draft = parseDraft(JSON.parse(JSON.stringify(draft)));
      await applyDraft(stage, session.draft);
    },
    edit: async (edit) => session.show(applyEdit(stage, session.draft, edit)),
    set: (fields, lang = null, path = "/A") =>
      session.edit({ kind: "words", path, lang, purposes: [{ purpose: "default", ...fields }] }),
    cue: (kind, fields, track = {}) =>
      session.edit({
        kind,
        track: { path: "/A", kind: "caption", instance: "default", lang: null, ...track },
        ...fields,
      }),
    words: (lang = "en", path = "/A", time = undefined) =>
      narrate(stage, lang).words(stage.primAt(path), time),
    cues: (lang = "en") => narrate(stage, lang).cues.map(({ start, end, text }) => [start, end, text]),
    timeline: () => narrate(stage, "en").timeline,
    form: (lang = null, path = "/A") => editableWords(stage.primAt(path), lang),
    written: () => session.draft.prims.flatMap(({ attributes }) => attributes),
  };
  return session;
}

export const TEN_SECONDS = "startTimeCode = 0; endTimeCode = 100; timeCodesPerSecond = 10";

export const refusal = (code) => ({ diagnostic: { code } });
