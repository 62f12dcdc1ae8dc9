import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { differences } from "./differences.ts";
import { snapshot } from "./snapshot.ts";
import { openWithoutMaterialX } from "./without-materialx.ts";

/** The folders of the stages whose tangled arcs needed a higher limit. */
export const tangled = new Set();

/** As a user would, raises the limit for a random tangle, which usd-core has shown to have an end. */
function openTangled(file, options) {
  return openWithoutMaterialX(file, options).catch((error) => {
    if (error.diagnostic?.limit?.name !== "prims") throw error;
    tangled.add(dirname(dirname(file)));
    return openWithoutMaterialX(file, { ...options, limits: { prims: Infinity } });
  });
}

async function against(expected, file, label, open = openWithoutMaterialX) {
  const stage = await open(file, { variants: expected.selections });
  const settled = (prims) => withoutDescendants(prims, expected.unsettled);
  return differences(settled(expected.prims), settled(snapshot(stage, expected.times)), label);
}

function withoutDescendants(prims, instances) {
  const kept = Object.entries(prims).filter(
    ([path]) => !instances.some((above) => path.startsWith(`${above}/`)),
  );
  return Object.fromEntries(
    kept.map(([path, prim]) => [path, instances.includes(path) ? { ...prim, children: [] } : prim]),
  );
}

export function usdFilesIn(folder) {
  return readdirSync(folder, { recursive: true })
    .filter((name) => /\.usd[acz]?$/.test(name))
    .sort();
}

/** Undefined where usd-core refuses the file, and so has no answer to compare with. */
export async function compareFile(oracle, file) {
  const expected = await oracle.ask({ file });
  return expected.refused ? undefined : against(expected, file, "");
}

/**
 * Compares a stage as text, then as crate with some variants switched. A stage that differs is kept on
 * disk. Undefined where usd-core doesn't finish.
 */
export async function compareGenerated(oracle, { files, times, switches = [] }, onUnsettled) {
  const folder = mkdtempSync(join(tmpdir(), "stagevoice-"));
  for (const kind of ["text", "source", "crate"]) mkdirSync(join(folder, kind));
  const crates = Object.entries(files).map(([name, text]) => {
    writeFileSync(join(folder, "text", name), text);
    // A .usda file can't hold a crate, so the twins are named .usd.
    const [source, crate] = [join(folder, "source", name), join(folder, "crate", name.replace(/a$/, ""))];
    writeFileSync(source, text.replace(/\.usda(?=["@])/g, ".usd"));
    return [source, crate];
  });

  const found = [];
  for (const request of [
    { file: join(folder, "text/root.usda"), times },
    { file: join(folder, "crate/root.usd"), times, crates, switches },
  ]) {
    const expected = await oracle.ask({ ...request, checkSharing: true, cpuSeconds: 3 });
    if (expected.endless && found.length === 0) return rmSync(folder, { recursive: true });
    if (expected.endless) break;
    if (expected.unsettled?.length) onUnsettled();
    found.push(
      ...(expected.refused
        ? [expected.refused]
        : await against(expected, request.file, request.file, openTangled)),
    );
  }
  if (found.length === 0) rmSync(folder, { recursive: true });
  return found;
}
