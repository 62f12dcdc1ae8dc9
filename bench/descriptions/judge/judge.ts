import type { Thing, World } from "../truth/world.ts";
import { inEnglish } from "./french.ts";
import { BARE_LIST, LISTS } from "./lists.ts";
import { LOOKS } from "./looks.ts";
import { mentionOf, shownOf } from "./mentions.ts";
import { MOTIONS } from "./motions.ts";
import { PLACES } from "./places.ts";
import { type Setting, type Utterance, unchecked, type Verdict, verdict } from "./verdict.ts";

const RULES = [...LISTS, ...MOTIONS, ...PLACES, ...LOOKS, BARE_LIST];

export interface Truth {
  readonly world: World;
  readonly numbers: ReadonlyMap<Thing, number>;
}

export interface Judged extends Verdict {
  readonly sentence: string;
  readonly utterance: Utterance;
}

function byRules(sentence: string, setting: Setting): Verdict[] {
  for (const [pattern, judge] of RULES) {
    const match = pattern.exec(sentence);
    const verdicts = match && judge(match.slice(1), setting);
    if (verdicts) return verdicts;
  }
  return [unchecked("other")];
}

/** A verdict on every statement in some words. What no rule understands is unchecked, never true. */
export function judge(utterance: Utterance, truth: Truth, lang: "en" | "fr"): Judged[] {
  const { world } = truth;
  const subject = utterance.subject ?? utterance.question?.subject;
  const all = world.things.filter(({ isSetting }) => !isSetting);
  let setting: Setting = {
    ...truth,
    utterance,
    subjects: subject ? [subject] : (utterance.question?.may ?? all),
  };
  return utterance.text.split(/(?<=\.) +/).flatMap((sentence) => {
    const plain = sentence.toLowerCase().replace(/\.$/, "");
    const english = lang === "fr" ? inEnglish(plain) : plain.replace(/(\d),(\d{3})/g, "$1$2");
    // A heading, as in "Drum: a purple cylinder", names what the rest is about.
    const [, heading = "", rest = english] = /^([\w ]+?)(?:, each)?: (.+)/.exec(english) ?? [];
    const named = mentionOf(heading, setting);
    const verdicts: Verdict[] = [];
    if (named && utterance.subject)
      verdicts.push(
        verdict("count", named.things.includes(utterance.subject), `it is a ${utterance.subject.noun}`),
      );
    else if (named) setting = { ...setting, subjects: shownOf(named) };
    verdicts.push(...byRules(named ? rest : english, setting));
    return verdicts.map((each) => ({ ...each, sentence, utterance }));
  });
}
