import { Box3, Matrix4, Vector3 } from "three";
import { createRenderSceneSource } from "../../../../../src/scene/index.ts";

// What is drawn, as lists of triangles, line segments and points. Each is a list of corners in world space.

const range = (count) => Array.from({ length: count }, (_, i) => i);
const chunks = (items, size) =>
  range(Math.floor(items.length / size)).map((i) => items.slice(i * size, (i + 1) * size));
const pairs = (points) => points.slice(1).map((point, i) => [points[i], point]);

/** For a three.js object, with its skins and morph targets applied. */
export function drawnByThree(root) {
  const drawn = { triangles: [], segments: [], points: [] };
  root.updateMatrixWorld(true);
  root.traverseVisible((object) => {
    const { position } = object.geometry?.attributes ?? {};
    if (!position) return;
    const instances = object.isInstancedMesh
      ? range(object.count).map((i) => new Matrix4().fromArray(object.instanceMatrix.array, i * 16))
      : [new Matrix4()];
    for (const instance of instances) {
      const vertices = range(position.count).map((i) =>
        (object.isMesh
          ? object.getVertexPosition(i, new Vector3())
          : new Vector3().fromBufferAttribute(position, i)
        )
          .applyMatrix4(instance)
          .applyMatrix4(object.matrixWorld),
      );
      const { index } = object.geometry;
      const used = index ? range(index.count).map((i) => vertices[index.getX(i)]) : vertices;
      const [kind, found] = object.isMesh
        ? ["triangles", chunks(used, 3)]
        : object.isPoints
          ? ["points", chunks(used, 1)]
          : [
              "segments",
              object.isLineSegments ? chunks(used, 2) : pairs(object.isLineLoop ? [...used, used[0]] : used),
            ];
      drawn[kind] = drawn[kind].concat(found);
    }
  });
  return drawn;
}

const placed = (values, matrix) =>
  range(values.length / 3).map((i) => new Vector3().fromArray(values, i * 3).applyMatrix4(matrix));

function segmentsOf(prim, points) {
  let end = 0;
  return [...prim.get("curveVertexCounts")].flatMap((count) => {
    end += count;
    return pairs(points.slice(end - count, end));
  });
}

/** For a stage, from its render scene. Curves and points are drawn as solids, so their own points are taken. */
export async function drawnByUs(stage, time) {
  const source = createRenderSceneSource(stage);
  const drawn = { triangles: [], segments: [], points: [], diagnostics: [] };
  const [geometries, items] = [[], []];
  await source.begin(time);
  for (let isLast = false; !isLast; ) {
    const batch = await source.nextBatch();
    isLast = batch.isLast;
    geometries.push(...batch.geometries);
    items.push(...batch.items);
    drawn.diagnostics.push(...batch.diagnostics);
    let placement = 0;
    for (const [i, number] of batch.pose.items.entries()) {
      const { geometry, part, owners } = items[number];
      const prim = owners.map((path) => stage.primAt(path)).find((each) => each.isA("Gprim"));
      for (let left = batch.pose.counts[i]; left > 0; left--) {
        const matrix = new Matrix4().fromArray(batch.pose.matrices, 16 * placement++);
        const { positions, parts } = geometries[geometry];
        const isSurface = prim.typeName === "Mesh" && prim.get("faceVertexCounts")?.length > 0;
        const points = placed(isSurface ? positions : prim.get("points", time), matrix);
        if (isSurface)
          drawn.triangles = drawn.triangles.concat(
            chunks(
              Array.from(parts[part], (at) => points[at]),
              3,
            ),
          );
        else if (prim.isA("Curves")) drawn.segments = drawn.segments.concat(segmentsOf(prim, points));
        else drawn.points = drawn.points.concat(chunks(points, 1));
      }
    }
  }
  return drawn;
}

/** How many of `wanted` have no partner of their own in `found`, with the same corners in the same turn. */
function countUnmatched(wanted, found, tolerance) {
  const key = (corners) =>
    corners.reduce((sum, { x, y, z }) => sum + 0.53 * x + 0.31 * y + 0.16 * z, 0) / corners.length;
  const distance = (a, b) =>
    Math.min(
      ...a.map((_, turn) => Math.max(...a.map((corner, i) => corner.distanceTo(b[(i + turn) % b.length])))),
    );
  // Partners are near each other in this order, so each search works outwards from a shape's own place.
  const free = found.map((corners) => ({ corners, key: key(corners) })).sort((a, b) => a.key - b.key);
  const sought = wanted.map((corners) => ({ corners, key: key(corners) })).sort((a, b) => a.key - b.key);
  let place = 0;
  return sought.filter(({ corners, key: own }) => {
    while (free[place]?.key < own) place++;
    let best = { distance: tolerance };
    for (let step = 0; best.distance > tolerance / 1000; step++) {
      const near = [free[place + step], free[place - 1 - step]].filter(
        (each) => Math.abs(each?.key - own) <= best.distance,
      );
      if (near.length === 0) break;
      for (const candidate of near.filter(({ isTaken }) => !isTaken)) {
        const apart = distance(corners, candidate.corners);
        if (apart <= best.distance) best = { distance: apart, candidate };
      }
    }
    if (best.candidate) best.candidate.isTaken = true;
    return !best.candidate;
  }).length;
}

/** A sentence for each way in which two drawings differ. `tolerance` is a share of the model's size. */
export function differences(ours, theirs, tolerance = 1e-5) {
  const kinds = ["triangles", "segments", "points"];
  const box = new Box3().setFromPoints(kinds.flatMap((kind) => theirs[kind].flat()));
  const reach = box.isEmpty()
    ? 0
    : Math.max(box.getSize(new Vector3()).length(), box.max.length()) * tolerance;
  return kinds.flatMap((kind) => {
    const [own, other] = [ours[kind].length, theirs[kind].length];
    if (own !== other) return `${own} ${kind}, but three.js has ${other}`;
    const unmatched = countUnmatched(theirs[kind], ours[kind], reach);
    return unmatched === 0 ? [] : `${unmatched} of ${other} ${kind} are elsewhere`;
  });
}
