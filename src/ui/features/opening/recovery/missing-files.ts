import type { PickedSource } from "../../../../worker/protocol/types.ts";
import type { Messages } from "../../../core/messages/messages.ts";
import { fileName } from "../../../core/problems/problem-list.ts";

/** The files that a local scene lacks, by where its paths put them. */
export interface MissingFiles {
  /** Beside a file that was opened without its folder. */
  readonly unopened: readonly string[];
  readonly notInFolder: readonly string[];
  readonly aboveFolder: readonly string[];
  /** No folder can supply these, because a page never learns where on the disk a folder is. */
  readonly absolute: readonly string[];
  /** The chosen folder that the root file is in. Empty for a lone file. */
  readonly folder: string;
  /** How far above that, or above a lone file's own, the folder is that holds them all. */
  readonly levels: number;
}

const MAX_FILES_NAMED = 5;

export const topFolderOf = (path: string) => path.slice(0, Math.max(0, path.indexOf("/")));
const stepsUp = (path: string) => path.split("/").filter((name) => name === "..").length;

export function locateMissing(paths: readonly string[], { root = "" }: PickedSource): MissingFiles {
  const folder = topFolderOf(root);
  const placeOf = (path: string) => {
    if (/^([a-z]:)?\//i.test(path)) return "absolute";
    if (!folder) return stepsUp(path) > 0 ? "aboveFolder" : "unopened";
    return topFolderOf(path) === folder ? "notInFolder" : "aboveFolder";
  };
  const at = (place: ReturnType<typeof placeOf>) => paths.filter((path) => placeOf(path) === place);
  const aboveFolder = at("aboveFolder");
  return {
    unopened: at("unopened"),
    notInFolder: at("notInFolder"),
    aboveFolder,
    absolute: at("absolute"),
    folder,
    levels: aboveFolder.reduce((most, path) => Math.max(most, stepsUp(path) + (folder ? 1 : 0)), 0),
  };
}

export const canFolderHelp = ({ unopened, notInFolder, aboveFolder }: MissingFiles) =>
  unopened.length + notInFolder.length + aboveFolder.length > 0;

export function wordMissing(missing: MissingFiles, { text, lang }: Messages) {
  const { unopened, notInFolder, aboveFolder, absolute, folder, levels } = missing;
  const listed = (paths: readonly string[]) => {
    const count = paths.length;
    const named = paths.slice(0, MAX_FILES_NAMED).map(fileName);
    if (count > named.length) named.push(text("needFilesOthers", { count: count - named.length }));
    return { count, names: new Intl.ListFormat(lang).format(named), folder };
  };
  const causes = [
    unopened.length > 0 && text("needFiles", listed(unopened)),
    notInFolder.length > 0 && text("needFilesNotInFolder", listed(notInFolder)),
    levels > 0 && text(folder ? "needFilesAbove" : "needFilesAboveOwn", listed(aboveFolder)),
    absolute.length > 0 && text("needFilesAbsolute", listed(absolute)),
  ];
  const remedies = [
    levels > 0 && text("needFilesAboveRemedy", { levels }),
    notInFolder.length > 0 && text("needFilesNotInFolderRemedy"),
    unopened.length > 0 && text("needFilesRemedy"),
  ];
  return {
    cause: causes.filter(Boolean).join(" "),
    remedy: remedies.find((remedy) => remedy !== false) ?? text("needFilesAbsoluteRemedy"),
  };
}
