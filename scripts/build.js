import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { promisify } from "node:util";
import { rollup } from "rollup";
import { dts } from "rollup-plugin-dts";
import { createBuilder } from "vite";

/** @type {(configFile: string) => Promise<void>} */
const bundle = async (configFile) => (await createBuilder({ configFile, logLevel: "warn" })).buildApp();

/** Keeps only the declarations that the entry points reach, so that no one needs our libraries' types. */
async function bundleTypes() {
  const { files, compilerOptions } = JSON.parse(
    readFileSync("tsconfig.types.json", "utf8").replace(/^\s*\/\/.*/gm, ""),
  );
  /** @type {(file: string) => string} */
  const declarationOf = (file) => file.replace(/^src/, compilerOptions.outDir).replace(/ts$/, "d.ts");
  const types = await rollup({
    input: files.map(declarationOf),
    external: (id) => /^[\w@]/.test(id) && !id.endsWith(".ts"),
    treeshake: { moduleSideEffects: false },
    plugins: [dts({ respectExternal: true })],
    onwarn: (warning, warn) => warning.code !== "UNUSED_EXTERNAL_IMPORT" && warn(warning),
  });
  await types.write({ dir: "dist/types", chunkFileNames: "chunk-[hash].d.ts" });
}

await Promise.all([
  promisify(execFile)(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.types.json"]),
  bundle("vite.package.config.ts").then(() => bundle("vite.config.ts")),
]);
await bundleTypes();
