import { memoized } from "../../../cache/memoized.ts";
import { wordSet } from "../../../languages/en/descriptions/grammar.ts";
import { DEFAULT } from "../../../narration/attribute-names.ts";
import { cleanName } from "../../../narration/describer/objects/noise.ts";
import { scenePrim } from "../../../narration/scene-words.ts";
import { type Source, toText } from "../../../narration/sources.ts";
import type { Prim } from "../../../usd/index.ts";
import type { AuditContext } from "../context/audit-context.ts";
import { type AuditRule, excerpt, type Problem, problemsIn } from "./rule.ts";
import { originOf } from "./source-locations.ts";

const MAX_LABEL_LENGTH = 100;
const PLACEHOLDERS = wordSet(`todo tbd fixme xxx placeholder untitled unnamed unknown none null undefined n/a
  default label object objet mesh xform scope prim node geo geom geometry root test asdf`);
const FILE_NAME = /\S\.(usd[acz]?|fbx|obj|gl(b|tf)|abc|blend|ma|mb|png|jpe?g|exr)$/i;
/** `chair_leg`, `/World/Chair`, `Cube.001` */
const IDENTIFIER = /^(?=\S+$)\S*[^\s_]_\S|^\/\w\S*$|\p{L}\.\d{3}$/u;

/**
 * Whether a label is exporter noise. Callers replace its last number with 1, so numbered labels share a cache entry.
 */
const isNoise = memoized((text: string) => cleanName(text).stem === "");

function isUnhelpful(label: string): boolean {
  const text = label.trim();
  if (PLACEHOLDERS.has(text.toLowerCase()) || FILE_NAME.test(text) || IDENTIFIER.test(text)) return true;
  if (/^[-.?_…\s]{2,}$|^lorem ipsum/i.test(text)) return true;
  // "Cube" may be the truth, and "Box 2" or "B2" a real name. "pCube1" and "Mesh 23" are a tool's.
  if (!/^[a-z]{3}.*\d$/i.test(text) || !isNoise(text.replace(/ \d{1,7}$/, " 1"))) return false;
  return !/^(?!cube|sphere|cylinder|mesh|object|node|group|poly)[a-z]+ \d\d?$/i.test(text);
}

/** What each prim is called, in each language, at any time. */
function* labelsOf({ passages }: AuditContext): Iterable<{ prim: Prim; source: Source; texts: string[] }> {
  for (const { prim, field, instance, heard } of passages) {
    if (field !== "label" || instance !== DEFAULT) continue;
    for (const source of heard) {
      const texts = [undefined, ...source.attribute.timeSamples].map((time) =>
        toText(source.attribute.get(time)),
      );
      yield { prim, source, texts: texts.filter((text) => text !== undefined) };
    }
  }
}

const labelsThat = (isWrong: (text: string) => boolean) => (context: AuditContext) =>
  problemsIn(labelsOf(context), ({ prim, source: { attribute, lang }, texts }) => {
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
  find: ({ stage, notable, narration, objectIndex }) =>
    problemsIn(notable, (prim): Problem | [] => {
      if (prim === scenePrim(stage) || narration.label(prim).source === "accessibility") return [];
      const isNamed = objectIndex.naming.ownName(prim) !== undefined;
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
  find: labelsThat((text) => text.length > MAX_LABEL_LENGTH && [...text].length > MAX_LABEL_LENGTH),
};

/** Finds labels that a listener can't tell apart. Parts of different objects, and copies of one asset, may repeat. */
const labelDuplicate: AuditRule = {
  code: "label-duplicate",
  severity: "warning",
  *find(context) {
    const namesakes = new Map<string, { source: Source; text: string; prims: Prim[] }>();
    for (const { prim, source, texts } of labelsOf(context)) {
      yield;
      const [text = ""] = texts;
      if (!context.objectIndex.isObject(prim)) continue;
      const key = [context.objectIndex.wholeOf(prim)?.path, source.lang, text.trim().toLowerCase()].join(
        "\n",
      );
      if (!namesakes.get(key)?.prims.push(prim)) namesakes.set(key, { source, text, prims: [prim] });
    }
    const reported = new Set<Prim>();
    return yield* problemsIn(namesakes.values(), ({ source, text, prims }) => {
      if (prims.length < 2) return [];
      const byOrigin = new Map<string, Prim>();
      for (const prim of prims) if (!byOrigin.has(originOf(prim))) byOrigin.set(originOf(prim), prim);
      const [first, prim] = byOrigin.values();
      // Each prim is reported once, because a translation repeats its original's duplicates.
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
