import type { Diagnostic } from "../../usd/index.ts";
import type { OpenRequest, SceneSource } from "../../worker/types.ts";
import type { Messages } from "../messages/messages.ts";
import { fileName } from "../opening/loading-title.ts";
import { limitAmount, limitSentence } from "../problems/limit-wording.ts";

/** What the user or the host's code has allowed one scene. No address can supply it. */
export type Grants = Pick<OpenRequest, "allowedOrigins" | "limits">;

/** One way to open a scene. */
export interface Opening {
  readonly source: SceneSource;
  readonly grants: Grants;
}

/** Something that only the user can give a scene. */
export type Need =
  | { readonly kind: "files"; readonly names: readonly string[] }
  | { readonly kind: "origin"; readonly origin: string }
  | { readonly kind: "limit"; readonly name: string; readonly most: number; readonly file: string };

const MISSING = new Set(["layer-missing", "texture-missing", "sound-missing"]);
/** The others are asked about when these have been allowed. */
const MOST_ORIGINS = 3;
const MOST_FILES_NAMED = 5;
/** A step, so that a file which would exhaust the machine meets the limit again. */
const RAISE_BY = 4;

/** No folder could supply an address, or an entry of a package. */
const isNeighbour = (asset: string) => !/^[a-z]+:\/\/|\]$/i.test(asset);

export function needsOf(problems: readonly Diagnostic[], source: SceneSource): Need[] {
  const files = new Set<string>();
  const origins = new Set<string>();
  const limits = new Map<string, Need>();
  for (const { code, asset, layer, origin, limit } of problems) {
    if (origin) origins.add(origin);
    else if (limit && !limits.has(limit.name))
      limits.set(limit.name, { kind: "limit", ...limit, file: fileName(asset ?? layer ?? "") });
    else if (asset && "files" in source && MISSING.has(code) && isNeighbour(asset)) files.add(asset);
  }
  return [
    ...(files.size > 0 ? [{ kind: "files", names: [...files].map(fileName) } as const] : []),
    ...[...origins].slice(0, MOST_ORIGINS).map((origin) => ({ kind: "origin", origin }) as const),
    ...limits.values(),
  ];
}

export function needKey(need: Need): string {
  return need.kind === "files"
    ? need.kind
    : `${need.kind} ${need.kind === "origin" ? need.origin : need.name}`;
}

export function granting(need: Exclude<Need, { kind: "files" }>, grants: Grants): Grants {
  return need.kind === "origin"
    ? { ...grants, allowedOrigins: [...(grants.allowedOrigins ?? []), need.origin] }
    : { ...grants, limits: { ...grants.limits, [need.name]: need.most * RAISE_BY } };
}

/** What is wanted, what the user can do about it, and the name of the button that does it. */
export function wordNeed(need: Need, messages: Messages) {
  const { text, lang } = messages;
  if (need.kind === "origin") {
    return {
      title: text("needOriginTitle"),
      cause: text("needOrigin", need),
      remedy: text("needOriginRemedy"),
      action: text("needOriginAction", need),
    };
  }
  if (need.kind === "limit") {
    return {
      title: text("needLimitTitle"),
      cause: limitSentence(need.file, need, messages),
      remedy: text("needLimitRemedy"),
      action: text("needLimitAction", { most: limitAmount(need.name, need.most * RAISE_BY, messages) }),
    };
  }
  const count = need.names.length;
  const named = need.names.slice(0, MOST_FILES_NAMED);
  if (count > named.length) named.push(text("needFilesOthers", { count: count - named.length }));
  return {
    title: text("needFilesTitle"),
    cause: text("needFiles", { count, names: new Intl.ListFormat(lang).format(named) }),
    remedy: text("needFilesRemedy"),
    action: text("chooseFolder"),
  };
}
