import type { Timeline } from "../../../narration/index.ts";
import { isLoneSample } from "../../../narration/lone-sample.ts";
import { scenePrim } from "../../../narration/scene-words.ts";
import { toText } from "../../../narration/sources.ts";
import { spansOf, type TextSpan, tidyTime } from "../../../narration/spans.ts";
import { asString, fileNameOf } from "../../../usd/index.ts";
import { type AuditContext, SPOKEN_FIELDS } from "../context/audit-context.ts";
import type { SpecLocation } from "../context/specs.ts";
import { findFlashing } from "../flashing/index.ts";
import { type AuditRule, excerpt, problemsIn } from "./rule.ts";

/** Brisk speech, so that what is reported is too fast for nearly anyone. */
const MAX_WORDS_PER_MINUTE = 200;
/** Scripts that put no spaces between words, with about how many characters make one. */
const UNSPACED = [
  [/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/gu, 2],
  [/[\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/gu, 5],
] as const;

function countWords(text: string): number {
  // Most text is plain ASCII, for which the full rules take several times as long.
  if (/^[ -~]*$/.test(text)) return text.match(/[a-z\d]\S*/gi)?.length ?? 0;
  let [rest, words] = [text, 0];
  for (const [script, length] of UNSPACED) {
    words += (rest.match(script)?.length ?? 0) / length;
    rest = rest.replace(script, " ");
  }
  return Math.ceil(words) + rest.split(/\s+/).filter((word) => /[\p{L}\p{N}]/u.test(word)).length;
}

/** Each language of each label, description and caption that has samples. */
function* tracksOf({ passages }: AuditContext) {
  for (const passage of passages) {
    for (const source of SPOKEN_FIELDS.includes(passage.field) ? passage.heard : []) {
      if (source.attribute.timeSamples.length === 0) continue;
      yield {
        passage,
        source,
        location: { prim: passage.prim, attribute: source.attribute.name, lang: source.lang },
      };
    }
  }
}

/** A caption tells of a moment, so only labels and descriptions need a text for all time. */
const staticDefaultMissing: AuditRule = {
  code: "static-default-missing",
  severity: "warning",
  find: (context) =>
    problemsIn(tracksOf(context), ({ passage: { field, versions }, source, location }) => {
      const hasDefault = versions.some(
        ({ lang, attribute }) => lang === source.lang && toText(attribute.get()),
      );
      return field === "caption" || hasDefault ? [] : location;
    }),
};

/** The first of each unbroken run of cues that are too fast, and how many follow it. */
function tooFastRuns(spans: readonly TextSpan[], { end: last, timeCodesPerSecond }: Timeline) {
  const runs: { span: TextSpan; words: number; seconds: number; more: number }[] = [];
  let run: (typeof runs)[number] | undefined;
  for (const span of spans) {
    const [words, seconds] = [countWords(span.text), (span.end - span.start) / timeCodesPerSecond];
    // A cue that starts on the last time code has no duration, so it is never too fast.
    if (words * 60 <= seconds * MAX_WORDS_PER_MINUTE + 1e-6 || span.start >= tidyTime(last)) run = undefined;
    else if (run) run.more++;
    else {
      run = { span, words, seconds, more: 0 };
      runs.push(run);
    }
  }
  return runs;
}

const cueTooFast: AuditRule = {
  code: "cue-too-fast",
  severity: "warning",
  find(context) {
    const { timeline } = context.narration;
    return problemsIn(tracksOf(context), ({ source, location }) =>
      tooFastRuns(spansOf(source, timeline), timeline).map(({ span, words, seconds, more }) => {
        const needed = Math.ceil((words * 600) / MAX_WORDS_PER_MINUTE) / 10;
        return {
          time: span.start,
          ...location,
          values: { text: excerpt(span.text), words, seconds, needed, more },
        };
      }),
    );
  },
};

const cueOutsideTimeline: AuditRule = {
  code: "cue-outside-timeline",
  severity: "warning",
  find(context) {
    const { timeline } = context.narration;
    const [start, end] = [tidyTime(timeline.start), tidyTime(timeline.end)];
    const allTime = { ...timeline, start: Number.NEGATIVE_INFINITY, end: Number.POSITIVE_INFINITY };
    return problemsIn(tracksOf(context), ({ source, location }) => {
      const [first, ...others] = spansOf(source, allTime).filter(
        (span) => span.start > end || span.end <= start,
      );
      if (!first) return [];
      const values = { text: excerpt(first.text), at: first.start, start, end, more: others.length };
      return { ...location, time: first.start, values };
    });
  },
};

const cuesHidden: AuditRule = {
  code: "cues-hidden",
  severity: "warning",
  find: ({ passages, specAt, narration }) =>
    problemsIn(passages, ({ prim, field, heard }) => {
      const stack = SPOKEN_FIELDS.includes(field) ? prim.primStack : [];
      if (stack.length < 2) return [];
      return heard.flatMap(({ attribute: { name, timeSamples }, lang }) => {
        function hasCues(site: SpecLocation): boolean {
          const spec = specAt(site)?.properties.get(name);
          const times = spec?.get("timeSamples")?.times ?? [];
          const authored = { timeSamples: times, get: () => toText(asString(spec?.get("default"))) };
          return times.length > 0 && !isLoneSample(authored, field, () => narration.timeline.start);
        }
        const isHidden = timeSamples.length === 0 && !prim.attribute(name)?.timeSamples.length;
        const weaker = isHidden && stack.find(hasCues);
        return weaker ? { prim, attribute: name, lang, values: { file: fileNameOf(weaker.layer) } } : [];
      });
    }),
};

const cuesMissing: AuditRule = {
  code: "cues-missing",
  severity: "info",
  find(context) {
    const { stage, narration } = context;
    if (narration.timeline.end <= narration.timeline.start || !tracksOf(context).next().done) return [];
    const moves = [...stage.traverse()].some((prim) =>
      prim.animatedAttributes.some(({ mightVary }) => mightVary),
    );
    return moves ? [{ prim: scenePrim(stage) }] : [];
  },
};

const flashing: AuditRule = {
  code: "flashing",
  severity: "warning",
  *find({ stage, narration }) {
    const found = yield* findFlashing(stage, narration.timeline);
    return found.map(({ driver, shown, cause, time, perSecond }) => ({
      prim: driver.prim,
      attribute: driver.name,
      time,
      values: { cause, perSecond, shown: excerpt(narration.label(shown).text) },
    }));
  },
};

export const TIME_RULES = [
  flashing,
  staticDefaultMissing,
  cueTooFast,
  cueOutsideTimeline,
  cuesHidden,
  cuesMissing,
];
