import { realpath } from "node:fs/promises";
import { dirname, sep } from "node:path";
import type { MissingFile, SceneFile } from "../../../authoring/saving/scene-files.ts";
import { shownPath } from "../../../readers/file-reader.ts";
import { type Diagnostic, isUrl } from "../../../usd/index.ts";
import { fileOnDisk } from "./scene-copy.ts";

function reasonFor({ path, problem }: MissingFile): string {
  if (isUrl(path) || path.startsWith("//")) {
    return "The site asks nothing of other origins. Download it, and name it by a relative path.";
  }
  return problem.code === "file-missing" ? "It was not found." : problem.message;
}

export function leftOut(files: readonly SceneFile[]): Diagnostic[] {
  return files.flatMap(({ identifier, missingFiles }) => {
    // A data URL is part of its layer.
    const lacking = missingFiles.filter(({ path }) => !path.startsWith("data:"));
    return [...new Map(lacking.map((absence) => [absence.path, absence])).values()].map((absence) => ({
      code: "not-published",
      severity: "warning",
      message: `Left out ${absence.path}. ${reasonFor(absence)}`,
      layer: identifier,
      limit: absence.problem.limit,
    }));
  });
}

/** By where each file really is, so that a link can't slip one in unannounced. */
export async function fromOutside(
  files: readonly [SceneFile, ...SceneFile[]],
  workingFolder: string,
): Promise<Diagnostic[]> {
  const root = fileOnDisk(files[0]);
  const home = await realpath(dirname(root));
  const others = new Set(files.map(fileOnDisk).filter((file) => file !== root));
  const real = new Set(await Promise.all([...others].map((file) => realpath(file))));
  return [...real]
    .filter((file) => !file.startsWith(home.endsWith(sep) ? home : home + sep))
    .map((file) => ({
      code: "outside-folder",
      severity: "info",
      message: `Copied ${shownPath(file, workingFolder)}, from outside the scene's folder.`,
    }));
}
