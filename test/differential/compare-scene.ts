import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { boundsAt } from "../../src/scene/bounds/bounds.ts";
import { readGprim } from "../../src/scene/geometry/index.ts";
import { boundMaterial } from "../../src/scene/shading/binding.ts";
import { skinOf } from "../../src/scene/skeleton/index.ts";
import { worldTransformsAt } from "../../src/scene/space/index.ts";
import { readInstances } from "../../src/scene/space/instancer.ts";
import { differences } from "./differences.ts";
import { openWithoutMaterialX } from "./without-materialx.ts";

/** As shares of the largest number in a matrix, box or list of points. usd-core keeps the last three in floats. */
const TOLERANCES = { transforms: 1e-6, bounds: 1e-5, instances: 1e-5, skins: 1e-5 };

/** How many values have been compared, leaving out those that are null on both sides. */
export const compared = { transforms: 0, bounds: 0, instances: 0, skins: 0, materials: 0 };

function instanceMatrices(instancer, time) {
  const { byPrototype, matrixOf } = readInstances(instancer, time);
  const shown = byPrototype.flatMap((indices) => [...indices]).sort((a, b) => a - b);
  return shown.flatMap((index) => [...matrixOf(index)]);
}

function deformed(mesh, time, expected) {
  const { points, normals } = skinOf(mesh).deform(readGprim(mesh, time).build(), time);
  return { points: Array.from(points), normals: expected?.normals.length ? Array.from(normals.values) : [] };
}

const byPath = (prims, read) => Object.fromEntries(prims.map((prim) => [prim.path, read(prim)]));

function momentOf(prims, time, expected) {
  const boundsOf = boundsAt(time);
  const corners = (bounds) => bounds && [...bounds.min, ...bounds.max];
  const instancers = prims.filter((prim) => prim.isA("PointInstancer"));
  const skinned = prims.filter((prim) => prim.isA("Mesh") && skinOf(prim));
  return {
    transforms: byPath(prims, worldTransformsAt(time)),
    bounds: byPath(prims, (prim) => corners(boundsOf(prim))),
    instances: byPath(instancers, (instancer) => instanceMatrices(instancer, time)),
    skins: byPath(skinned, (mesh) => deformed(mesh, time, expected.skins[mesh.path])),
  };
}

function departures(expected, actual, at, tolerance) {
  if (Array.isArray(expected) && expected.length === actual?.length) {
    const allowed = tolerance * expected.reduce((most, value) => Math.max(most, Math.abs(value)), 1e-3);
    const i = expected.findIndex((value, i) => !(Math.abs(value - actual[i]) <= allowed));
    return i < 0
      ? []
      : [
          `${at} from item ${i}:\n  expected ${expected.slice(i, i + 6)}\n  got      ${actual.slice(i, i + 6)}`,
        ];
  }
  if (!expected?.points || !actual) return differences(expected, actual, at);
  return Object.keys(expected).flatMap((key) =>
    departures(expected[key], actual[key], `${at} ${key}`, tolerance),
  );
}

function compareKind(kind, expected, actual, at) {
  return Object.keys({ ...expected, ...actual }).flatMap((path) => {
    if (expected[path]) compared[kind]++;
    return departures(expected[path], actual[path], `${at}${kind} of ${path}`, TOLERANCES[kind]);
  });
}

/** Undefined where usd-core refuses the file. */
export async function compareScene(oracle, file) {
  const { refused, times, materials, moments } = await oracle.ask({ file });
  if (refused) return undefined;
  const prims = [...(await openWithoutMaterialX(file)).traverse()];
  const bound = byPath(prims, (prim) => boundMaterial(prim)?.path ?? null);
  return [
    ...compareKind("materials", materials, bound, ""),
    ...times.flatMap((time, i) =>
      Object.entries(momentOf(prims, time, moments[i])).flatMap(([kind, actual]) =>
        compareKind(kind, moments[i][kind], actual, `at ${time}, `),
      ),
    ),
  ];
}

/** A layer that differs is kept on disk. */
export async function compareSceneText(oracle, text) {
  const folder = mkdtempSync(join(tmpdir(), "stagevoice-"));
  const file = join(folder, "root.usda");
  writeFileSync(file, text);
  const found = (await compareScene(oracle, file)) ?? ["usd-core refuses it"];
  if (found.length === 0) rmSync(folder, { recursive: true });
  return found.map((difference) => `${file} ${difference}`);
}
