import { DEFAULT } from "../../../narration/attribute-names.ts";
import { wordSet } from "../../../narration/generated/things/english.ts";
import { cleanName } from "../../../narration/generated/things/noise.ts";
import { scenePrim } from "../../../narration/scene-words.ts";
import { type Source, toText } from "../../../narration/sources.ts";
import type { Prim } from "../../../usd/index.ts";
import { originOf } from "../places.ts";
import type { Subject } from "../subject.ts";
import { type AuditRule, excerpt, type Problem } from "./rule.ts";

const LONGEST_LABEL = 100;
const PLACEHOLDERS = wordSet(`todo tbd fixme xxx placeholder untitled unnamed unknown none null undefined n/a
  default label object objet mesh xform scope prim node geo geom geometry root test asdf`);
const FILE_NAME = /\S\.(usd[acz]?|fbx|obj|gl(b|tf)|abc|blend|ma|mb|png|jpe?g|exr)$/i;
/** `chair_leg`, `/World/Chair`, `Cube.001` */
const IDENTIFIER = /^(?=\S+$)\S*[^\s_]_\S|^\/\w\S*$|\p{L}\.\d{3}$/u;

function isUnhelpful(label: string): boolean {
  const text = label.trim();
  if (PLACEHOLDERS.has(text.toLowerCase()) || FILE_NAME.test(text) || IDENTIFIER.test(text)) return true;
  if (/^[-.?_…\s]{2,}$|^lorem ipsum/i.test(text)) return true;
  // "Cube" may be the truth, and "Box 2" or "B2" a real name. "pCube1" and "Mesh 23" are a tool's.
  if (!/^[a-z]{3}.*\d$/i.test(text) || cleanName(text).stem !== "") return false;
  return !/^(?!cube|sphere|cylinder|mesh|object|node|group|poly)[a-z]+ \d\d?$/i.test(text);
}

/** What each prim is called, in each language, at any time. */
function labelsOf({ passages }: Subject): { prim: Prim; source: Source; texts: string[] }[] {
  return passages
    .filter(({ field, instance }) => field === "label" && instance === DEFAULT)
    .flatMap(({ prim, heard }) =>
      heard.map((source) => {
        const times = [undefined, ...source.attribute.timeSamples];
        return { prim, source, texts: times.flatMap((time) => toText(source.attribute.get(time)) ?? []) };
      }),
    );
}

const labelsThat = (isWrong: (text: string) => boolean) => (subject: Subject) =>
  labelsOf(subject).flatMap(({ prim, source: { attribute, lang }, texts }) => {
    const text = texts.find(isWrong);
    if (text === undefined) return [];
    return {
      prim,
      attribute: attribute.name,
      lang,
      values: { text: excerpt(text), length: [...text].length },
    };
  });

const sceneLabelMissing: AuditRule = {
  code: "scene-label-missing",
  severity: "error",
  find({ stage, narration }) {
    const prim = scenePrim(stage);
    if (prim && narration.label(prim).source === "accessibility") return [];
    return [{ prim, values: { hasPrim: String(prim !== undefined), name: narration.scene.label.text } }];
  },
};

const sceneDescriptionMissing: AuditRule = {
  code: "scene-description-missing",
  severity: "info",
  find({ stage, index }) {
    const prim = scenePrim(stage);
    return prim && !index.versions(prim, "description") ? [{ prim }] : [];
  },
};

const labelMissing: AuditRule = {
  code: "label-missing",
  severity: "warning",
  find: ({ stage, notable, narration, survey }) =>
    notable.flatMap((prim): Problem | [] => {
      if (prim === scenePrim(stage) || narration.label(prim).source === "accessibility") return [];
      const isNamed = survey.naming.ownName(prim) !== undefined;
      return { prim, severity: isNamed ? "info" : "warning", values: { isNamed: String(isNamed) } };
    }),
};

const labelUnhelpful: AuditRule = {
  code: "label-unhelpful",
  severity: "warning",
  find: labelsThat(isUnhelpful),
};

const labelTooLong: AuditRule = {
  code: "label-too-long",
  severity: "info",
  find: labelsThat((text) => [...text].length > LONGEST_LABEL),
};

/** Two heads are told apart by whose they are, and copies of one asset are the same thing. */
const labelDuplicate: AuditRule = {
  code: "label-duplicate",
  severity: "warning",
  find(subject) {
    const namesakes = new Map<string, { source: Source; text: string; byOrigin: Map<string, Prim> }>();
    for (const { prim, source, texts } of labelsOf(subject)) {
      const [text = ""] = texts;
      if (!subject.survey.isThing(prim)) continue;
      const key = [subject.survey.wholeOf(prim)?.path, source.lang, text.trim().toLowerCase()].join("\n");
      const group = namesakes.get(key) ?? { source, text, byOrigin: new Map<string, Prim>() };
      namesakes.set(key, group);
      if (!group.byOrigin.has(originOf(prim))) group.byOrigin.set(originOf(prim), prim);
    }
    const reported = new Set<Prim>();
    return [...namesakes.values()].flatMap(({ source, text, byOrigin }) => {
      const [first, prim] = byOrigin.values();
      // A translation is bound to repeat what its original does.
      if (!first || !prim || reported.has(prim)) return [];
      reported.add(prim);
      const values = { text: excerpt(text), other: first.name, more: byOrigin.size - 2 };
      return { prim, attribute: source.attribute.name, lang: source.lang, values };
    });
  },
};

export const LABEL_RULES = [
  sceneLabelMissing,
  sceneDescriptionMissing,
  labelMissing,
  labelUnhelpful,
  labelDuplicate,
  labelTooLong,
];
