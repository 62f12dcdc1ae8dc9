import { spawn } from "node:child_process";
import { once } from "node:events";
import { rollup } from "rollup";
import { dts } from "rollup-plugin-dts";
import { createBuilder } from "vite";

const DECLARATIONS = "node_modules/.tmp/types";

/** @type {(configFile: string) => Promise<void>} */
const bundle = async (configFile) => (await createBuilder({ configFile, logLevel: "warn" })).buildApp();

async function emitTypes() {
  const args = [
    "node_modules/typescript/bin/tsc",
    "-p",
    "config/tsconfig.types.json",
    "--outDir",
    DECLARATIONS,
  ];
  const [status] = await once(
    spawn(process.execPath, args, { stdio: ["ignore", process.stderr, "inherit"] }),
    "exit",
  );
  if (status !== 0) throw new Error("TypeScript could not write the declarations.");
}

/**
 * Keeps only the declarations that these entry points reach, so that no one needs our libraries' types.
 * @param {string[]} names
 */
async function bundleTypes(...names) {
  const types = await rollup({
    input: Object.fromEntries(names.map((name) => [name, `${DECLARATIONS}/${name}.d.ts`])),
    external: (id) => /^[\w@]/.test(id) && !id.endsWith(".ts"),
    treeshake: { moduleSideEffects: false },
    plugins: [dts({ respectExternal: true })],
    onwarn: (warning, warn) => warning.code !== "UNUSED_EXTERNAL_IMPORT" && warn(warning),
  });
  await types.write({
    dir: "dist/types",
    entryFileNames: "[name].d.ts",
    chunkFileNames: "chunk-[hash].d.ts",
  });
}

await Promise.all([
  emitTypes(),
  bundle("config/vite.package.config.ts").then(() => bundle("vite.config.ts")),
]);
await bundleTypes("node", "browser", "three", "three-node");
// Bundled together, the element's types would import the component's, and so need React's.
await bundleTypes("react");
await bundleTypes("element");
