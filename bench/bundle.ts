import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "vite";

/**
 * Bundles a script and its libraries into `folder`, and gives the bundle's path. Code is timed as it is shipped,
 * because tsx's wrappers slow it down.
 */
export async function bundle(entry: URL, folder: string, platform: "node" | "browser"): Promise<string> {
  const input = fileURLToPath(entry);
  const name = `${basename(input, ".ts")}.mjs`;
  await build({
    configFile: false,
    logLevel: "error",
    base: "./",
    publicDir: false,
    ssr: { noExternal: true },
    build: {
      ssr: platform === "node",
      outDir: folder,
      emptyOutDir: false,
      reportCompressedSize: false,
      rolldownOptions: {
        input,
        preserveEntrySignatures: "strict",
        output: { entryFileNames: name, chunkFileNames: "[name]-[hash].mjs" },
      },
    },
  });
  return join(folder, name);
}
