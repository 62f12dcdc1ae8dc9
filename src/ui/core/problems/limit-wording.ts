import type { Diagnostic, LimitName } from "../../../usd/index.ts";
import type { MessageKey, Messages } from "../messages/messages.ts";

const MIB = 2 ** 20;

const SENTENCES = {
  fileSize: "limitFileSize",
  unpackedSize: "limitUnpackedSize",
  arrayLength: "limitArrayLength",
  depth: "limitDepth",
  layers: "limitLayers",
  prims: "limitPrims",
  instances: "limitInstances",
  textureSize: "limitTextureSize",
  samples: "limitSamples",
  cues: "limitCues",
} as const satisfies Record<LimitName, MessageKey>;

const isKnown = (name: string): name is LimitName => Object.hasOwn(SENTENCES, name);

export function limitAmount(name: string, most: number, { text, lang }: Messages): string {
  if (name !== "fileSize" && name !== "unpackedSize") return most.toLocaleString(lang);
  return most % MIB === 0
    ? text("limitMebibytes", { count: most / MIB })
    : text("limitBytes", { count: most });
}

/** Names the file and the limit that it passed. */
export function limitSentence(
  file: string,
  { name, most }: NonNullable<Diagnostic["limit"]>,
  messages: Messages,
): string {
  const key = isKnown(name) ? SENTENCES[name] : "limitOther";
  return messages.text(key, { file, most: limitAmount(name, most, messages) });
}
