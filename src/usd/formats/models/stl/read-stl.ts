import { fitsLayout } from "../../../../file-formats/file-formats.ts";
import { decodeText } from "../../decoding/decode-text.ts";
import type { ModelFile } from "../model-file.ts";
import { primvarOf, setMesh } from "../plain-mesh/gprims.ts";
import { defineScene, noGeometry } from "../plain-mesh/scene.ts";
import { dropBrokenFaces, Renumbering, withUsedPoints } from "../plain-mesh/select.ts";
import { definePrim } from "../prims.ts";
import { readBinarySolid } from "./binary.ts";
import { readTextSolids } from "./text.ts";
import { weld } from "./weld.ts";

/** Binary files often start with “solid” too, but their count of triangles has a zero byte. */
const isText = (bytes: Uint8Array) =>
  !fitsLayout("stl", bytes) && !decodeText(bytes.subarray(0, 128)).text.includes("\0");

/** Each solid is a mesh. Z is up, as in the CAD and printing programs that most STL files come from. */
export function readModel(file: ModelFile): void {
  const { budget } = file;
  const root = defineScene(file, "Z");
  const solids = isText(file.bytes) ? readTextSolids(file) : [readBinarySolid(file)];
  for (const { name, corners, counts, colors } of solids) {
    const { points, indices } = weld(budget, corners);
    const byFace = colors ? [{ isByCorner: false, size: 3, values: colors }] : [];
    const kept = dropBrokenFaces(file, { points, counts, indices }, byFace);
    if (kept.faces === 0) continue;
    const mesh = {
      points,
      counts: counts.subarray(0, kept.faces),
      indices: indices.subarray(0, kept.corners),
      displayColor: primvarOf("uniform", colors?.subarray(0, kept.faces * 3)),
    };
    const isWhole = kept.faces === counts.length;
    const used = isWhole ? mesh : withUsedPoints(budget, mesh, new Renumbering(budget, points.length / 3));
    setMesh(definePrim(file, root, "Mesh", name), used);
  }
  if (root.children.size === 0) throw noGeometry(file, "STL");
}
