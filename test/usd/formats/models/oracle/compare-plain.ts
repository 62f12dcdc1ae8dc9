import { Mesh, Points, Triangle } from "three";
import { OBJLoader } from "three/addons/loaders/OBJLoader.js";
import { PLYLoader } from "three/addons/loaders/PLYLoader.js";
import { STLLoader } from "three/addons/loaders/STLLoader.js";
import { decodeText } from "../../../../../src/usd/index.ts";
import { differences, drawnByThree, drawnByUs } from "./primitives.ts";

const hasPolygons = (stage) =>
  [...stage.traverse()].some((prim) => prim.get("faceVertexCounts")?.some((count) => count > 3));

const areaOf = ({ triangles }) =>
  triangles.reduce((sum, corners) => sum + new Triangle(...corners).getArea(), 0);

function cornersOf({ triangles, segments, points }) {
  const distinct = new Map(triangles.flat().map((corner) => [corner.toArray().join(), [corner]]));
  return { triangles: [], segments, points: [...points, ...distinct.values()] };
}

/** three.js cuts a polygon as a fan, which spills out of a concave one. So ours may be cut otherwise, and cover less. */
function polygonDifferences(ours, theirs) {
  const [own, other] = [ours, theirs].map(({ triangles }) => triangles.length);
  return [
    ...(own === other ? [] : [`${own} triangles, but three.js has ${other}`]),
    ...(areaOf(ours) <= areaOf(theirs) * 1.001 ? [] : ["The triangles cover more than in three.js"]),
    ...differences(cornersOf(ours), cornersOf(theirs)),
  ];
}

const comparing = (load) => async (stage, bytes) => {
  const [ours, theirs] = [await drawnByUs(stage, 0), drawnByThree(load(new Uint8Array(bytes)))];
  const exact = differences(ours, theirs);
  const faults = exact.length > 0 && hasPolygons(stage) ? polygonDifferences(ours, theirs) : exact;
  return [...ours.diagnostics.map(({ message }) => message), ...faults];
};

/** OBJLoader takes text, and leaves encodings to its caller. */
export const compareObj = comparing((bytes) => new OBJLoader().parse(decodeText(bytes).text));

export const compareStl = comparing(({ buffer }) => new Mesh(new STLLoader().parse(buffer)));

export const comparePly = comparing((bytes) => {
  const hasFaces = /^element face +[1-9]/m.test(Buffer.from(bytes).toString("latin1", 0, 4096));
  return new (hasFaces ? Mesh : Points)(new PLYLoader().parse(bytes.buffer));
});
