import { anchorToLayer, fileNameOf, folderOf, splitPackagePath } from "../../../asset-path.ts";
import { type Diagnostic, UsdError } from "../../../diagnostic.ts";
import type { ModelFile } from "../model-file.ts";
import { portablePath, type Surface } from "../plain-mesh/materials.ts";
import { parseMtl } from "./parse-mtl.ts";

/** One statement may name several files, and a name may hold spaces. */
const namesIn = (statement: string) =>
  statement.split(/(?<=\.mtl"?)\s+/i).filter((name) => !name.startsWith("#"));

/** Files are often moved out of their folders, or renamed together with the model. */
function placesOf(file: ModelFile, path: string): Set<string> {
  const model = fileNameOf(splitPackagePath(file.identifier).at(-1) ?? "");
  return new Set([path, path.slice(folderOf(path).length), `${model.replace(/\.[^.]*$/, "")}.mtl`]);
}

/** It names the asset as a lost layer does, so that the page offers the same remedies: more files, consent or a higher limit. */
function warnOf(file: ModelFile, path: string, { code, message, origin, limit }: Diagnostic): void {
  const use = `${fileNameOf(file.identifier)} takes its materials from ${path}`;
  const problem =
    code === "file-missing"
      ? {
          code: "materials-missing",
          message: `${use}, which was not found. Open the whole folder, or a .zip that includes it.`,
        }
      : { code: "materials-unreadable", message: `${use}, which could not be read. ${message}` };
  file.layer.diagnostics.push({
    ...problem,
    severity: "warning",
    layer: file.identifier,
    asset: anchorToLayer(path, file.layer),
    ...(origin !== undefined && { origin }),
    ...(limit && { limit }),
  });
}

async function readLibrary(file: ModelFile, path: string): Promise<Map<string, Surface>> {
  const { neighbours } = file.layer;
  let problem: Diagnostic | undefined;
  for (const place of placesOf(file, path)) {
    const known = neighbours.length;
    try {
      return parseMtl(file, await file.readNeighbour(place), place);
    } catch (error) {
      if (!(error instanceof UsdError)) throw error;
      // A place that was only tried is not one of the model's files.
      neighbours.length = known;
      problem ??= error.diagnostic;
      if (problem.code !== "file-missing") break;
    }
  }
  if (problem) warnOf(file, path, problem);
  return new Map();
}

/** The materials of the files that `mtllib` statements name. Where two have one name, the first wins. */
export async function readLibraries(
  file: ModelFile,
  statements: Iterable<string>,
): Promise<Map<string, Surface>> {
  const paths = new Set([...statements].flatMap(namesIn).map((name) => portablePath(file, name)));
  file.budget.check("layers", paths.size);
  const surfaces = new Map<string, Surface>();
  for (const path of paths)
    for (const [name, surface] of await readLibrary(file, path))
      if (!surfaces.has(name)) surfaces.set(name, surface);
  return surfaces;
}
