import type { Diagnostic } from "../../../../usd/index.ts";
import { isLostLayer } from "../../../../worker/client.ts";
import type { SceneSource } from "../../../../worker/protocol/types.ts";
import type { Messages } from "../../../core/messages/messages.ts";
import { causeOf } from "../../../core/problems/causes.ts";
import { limitAmount, limitSentence } from "../../../core/problems/limit-wording.ts";
import { fileName } from "../../../core/problems/problem-list.ts";
import type { Grants } from "../../../core/state/open-scene.ts";
import { locateMissing, type MissingFiles, wordMissing } from "./missing-files.ts";

/** Files that could not be read, by where a whole copy must come from. */
type Unread = "download" | "disk" | "package";

type Lack =
  | { readonly kind: "files"; readonly missing: MissingFiles }
  | { readonly kind: Unread; readonly first: Diagnostic; readonly count: number }
  | { readonly kind: "origin"; readonly origin: string }
  | { readonly kind: "limit"; readonly name: string; readonly most: number; readonly file: string };

/** Something that only the user can give a scene. */
export type Need = Lack & {
  /** The folder that they last chose for it, if that did not hold the root file. */
  readonly wrongFolder?: { readonly folder: string; readonly root: string };
};

const MISSING = new Set(["layer-missing", "materials-missing", "texture-missing", "sound-missing"]);
/** The others are asked about when these have been allowed. */
const MAX_ORIGINS = 3;
/** A step, so that a file which would exhaust the machine meets the limit again. */
const RAISE_BY = 4;

/** A warning keeps only the words of the reader's failure. A test holds these to the reader. */
const FAILED_DOWNLOAD =
  /connection was lost|stopped arriving|could not be reached|out of reach|server refused/;

/** What would bring the file that a problem names, if anything. */
function supplierOf(problem: Diagnostic, asset: string, source: SceneSource): Unread | "files" | undefined {
  const isLayer = isLostLayer(problem);
  if (asset.endsWith("]") && !isLayer) return undefined;
  if (asset.endsWith("]") && problem.layer?.startsWith(asset.slice(0, asset.lastIndexOf("[") + 1)))
    return "package";
  if ("url" in source || /^[a-z]+:\/\//i.test(asset))
    return isLayer || FAILED_DOWNLOAD.test(problem.message) ? "download" : undefined;
  if (MISSING.has(problem.code)) return "files";
  return isLayer ? "disk" : undefined;
}

export function needsOf(problems: readonly Diagnostic[], source: SceneSource): Need[] {
  const lost = new Map<Unread | "files", Map<string, Diagnostic>>();
  const origins = new Set<string>();
  const limits = new Map<string, Need>();
  for (const problem of problems) {
    const { asset, layer, origin, limit } = problem;
    if (origin) origins.add(origin);
    else if (limit) {
      if (!limits.has(limit.name))
        limits.set(limit.name, { kind: "limit", ...limit, file: fileName(asset ?? layer ?? "") });
    } else if (asset) {
      const supplier = supplierOf(problem, asset, source);
      if (supplier) lost.set(supplier, (lost.get(supplier) ?? new Map()).set(asset, problem));
    }
  }
  const needs = [
    ...[...lost].flatMap(([kind, files]): Need[] => {
      const [first] = files.values();
      if (kind !== "files") return first ? [{ kind, first, count: files.size }] : [];
      return "files" in source ? [{ kind, missing: locateMissing([...files.keys()], source) }] : [];
    }),
    ...[...origins].slice(0, MAX_ORIGINS).map((origin) => ({ kind: "origin", origin }) as const),
    ...limits.values(),
  ];
  if ("url" in source || source.addedFolder === undefined) return needs;
  const wrongFolder = { folder: source.addedFolder, root: fileName(source.root ?? "") };
  // Only the first that asks for a folder has it, so that it is said once.
  const asking = needs.find(({ kind }) => kind === "files" || kind === "disk");
  return needs.map((need) => (need === asking ? { ...need, wrongFolder } : need));
}

export function needKey(need: Need): string {
  if (need.kind === "origin") return `origin ${need.origin}`;
  return need.kind === "limit" ? `limit ${need.name}` : need.kind;
}

export function granting(need: Need, grants: Grants): Grants {
  if (need.kind === "origin")
    return { ...grants, allowedOrigins: [...(grants.allowedOrigins ?? []), need.origin] };
  if (need.kind === "limit")
    return { ...grants, limits: { ...grants.limits, [need.name]: need.most * RAISE_BY } };
  return grants;
}

const UNREAD_REMEDIES = {
  download: "needDownloadRemedy",
  disk: "needDiskRemedy",
  package: "needPackageRemedy",
} as const;

function unreadCause(kind: Unread, problem: Diagnostic, messages: Messages): string {
  const { text } = messages;
  const { asset = "" } = problem;
  const file = fileName(kind === "package" ? asset.replace(/^.*\[|\]+$/g, "") : asset);
  if (problem.code === "layer-missing")
    return text(kind === "package" ? "needNotInPackage" : "needNotOnServer", { file });
  return (
    causeOf(problem, messages) ??
    text(FAILED_DOWNLOAD.test(problem.message) ? "needDownload" : "needDamaged", { file })
  );
}

/** What is wanted, what the user can do about it, and the name of the button that does it. */
export function wordNeed(need: Need, messages: Messages) {
  const { text } = messages;
  const { wrongFolder } = need;
  const words = wordLack(need, messages);
  if (!wrongFolder) return words;
  const mistake = wrongFolder.folder ? text("needFolderWrong", wrongFolder) : text("needFolderEmpty");
  return { ...words, cause: `${mistake} ${words.cause}` };
}

function wordLack(need: Lack, messages: Messages) {
  const { text } = messages;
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
  if (need.kind === "files")
    return {
      title: text("needFilesTitle"),
      ...wordMissing(need.missing, messages),
      action: text("chooseFolder"),
    };
  const cause = unreadCause(need.kind, need.first, messages);
  return {
    title: text("needUnreadTitle"),
    cause: need.count > 1 ? `${cause} ${text("needUnreadOthers", { count: need.count - 1 })}` : cause,
    remedy: text(UNREAD_REMEDIES[need.kind]),
    action: text("tryAgain"),
  };
}
