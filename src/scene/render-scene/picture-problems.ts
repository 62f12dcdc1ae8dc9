import type { Diagnostic, Prim, Report, Stage, TimeCode } from "../../usd/index.ts";
import { readImage } from "../images/read-image.ts";
import { tilesOf } from "../images/udim.ts";
import { unreadableAsset } from "../media/unreadable-asset.ts";
import { readLight } from "../render-setup/index.ts";
import { boundMaterial } from "../shading/index.ts";
import { readSurface } from "../shading/surface.ts";
import { occurrences } from "../space/occurrences.ts";
import { dataKey } from "../traversal/inherited.ts";
import { unsupportedContentProblem } from "../unsupported/unsupported-content.ts";

/** Formats whose size we can read, but which most browsers can't decode: TIFF, in either byte order. */
const isTiff = ([first, second]: Uint8Array) => first === second && (first === 0x49 || first === 0x4d);

async function imageProblem(stage: Stage, asset: string): Promise<Diagnostic | undefined> {
  try {
    const { bytes, dimensions } = await readImage(stage, asset);
    if (dimensions && !isTiff(bytes)) return undefined;
    const message = `The texture ${asset} is left out, because it is damaged or in a format that most browsers can't read. Save it as PNG or JPEG.`;
    return { code: "texture-unreadable", severity: "warning", message, asset };
  } catch (error) {
    return unreadableAsset("texture", asset, error);
  }
}

async function textureProblems(stage: Stage, asset: string): Promise<Diagnostic[]> {
  const tiles = tilesOf(asset);
  const problems: Diagnostic[] = [];
  for (const file of tiles ?? [asset]) {
    const problem = await imageProblem(stage, file);
    if (problem) problems.push(problem);
  }
  if (!tiles) return problems;
  // Most tiles are simply not there.
  const faults = problems.filter(({ code, limit }) => code !== "texture-missing" || limit);
  if (faults.length > 0 || problems.length < tiles.length) return faults;
  const message = `The texture ${asset} is left out, because none of its tiles, 1001 to 1100, could be read.`;
  return [{ code: "texture-missing", severity: "warning", message, asset }];
}

/**
 * What the picture would lack, found without drawing it: unsupported content and shaders, and textures that are
 * missing or whose headers can't be read. Each is given once.
 */
export async function pictureProblems(stage: Stage, time: TimeCode): Promise<Diagnostic[]> {
  const problems = new Map<string, Diagnostic>();
  const report: Report = (problem) => problems.set(problem.message, problems.get(problem.message) ?? problem);
  const [materials, textures] = [new Set<string>(), new Set<string>()];

  function addMaterialOf(prim: Prim): void {
    const material = boundMaterial(prim);
    if (!material || materials.has(dataKey(material))) return;
    materials.add(dataKey(material));
    for (const { texture } of Object.values(readSurface(material, time, report)))
      if (texture) textures.add(texture.identifier);
  }

  for (const { prim } of occurrences(stage, time, () => {})) {
    const problem = unsupportedContentProblem(prim);
    if (problem) report(problem);
    else if (prim.isA("Gprim") || prim.isA("GeomSubset")) addMaterialOf(prim);
    const panorama = prim.typeName.startsWith("DomeLight") ? readLight(prim, time)?.texture : undefined;
    if (panorama) textures.add(panorama);
  }
  for (const texture of textures) (await textureProblems(stage, texture)).forEach(report);
  return [...problems.values()];
}
