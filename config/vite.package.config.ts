// The package's entry points and command line. vite.config.ts builds the stand-alone viewer.
import { readFile } from "node:fs/promises";
import react from "@vitejs/plugin-react";
import { defineConfig, type Plugin, perEnvironmentPlugin, transformWithOxc } from "vite";
import { bundledLicences } from "../scripts/bundled-licences.js";
import { inlineDecoders } from "../scripts/decoders/sources.js";
import { BROWSER_TARGETS, lowerEntries } from "../scripts/old-browsers.js";

const SPAWNER = "src/worker/spawn-worker.ts";

/** The component and the element share one worker, and the module that starts it. */
const sharedWorker: Plugin = {
  name: "shared-worker",
  enforce: "pre",
  resolveId: {
    filter: { id: /\/spawn-worker\.ts$/ },
    handler() {
      const folder = this.environment.name === "element" ? "." : "../element";
      return { id: `${folder}/spawn-worker.js`, external: true };
    },
  },
  async generateBundle() {
    if (this.environment.name !== "element") return;
    const { code } = await transformWithOxc(await readFile(SPAWNER, "utf8"), SPAWNER, {
      target: BROWSER_TARGETS,
    });
    const source = code.replaceAll('"./worker.ts"', '"./worker.js"');
    this.emitFile({ type: "asset", fileName: "spawn-worker.js", source });
  },
};

export default defineConfig({
  base: "./",
  publicDir: false,
  plugins: [
    react(),
    sharedWorker,
    inlineDecoders,
    lowerEntries("stage-voice", "react"),
    perEnvironmentPlugin("licences", ({ name }) => name !== "engine" && bundledLicences().write),
  ],
  build: { target: BROWSER_TARGETS, reportCompressedSize: false },
  builder: {
    async buildApp(builder) {
      // The first empties dist/.
      for (const name of ["engine", "component", "element"]) {
        const environment = builder.environments[name];
        if (environment) await builder.build(environment);
      }
    },
  },
  environments: {
    // These entries share one copy of the engine, and import all their libraries.
    engine: {
      consumer: "server",
      build: {
        outDir: "dist",
        target: ["node20", ...BROWSER_TARGETS],
        rolldownOptions: {
          input: {
            "cli/stagevoice": "src/cli/stagevoice.ts",
            "library/node": "src/node.ts",
            "library/browser": "src/browser.ts",
            "library/three": "src/three.ts",
            "library/three-node": "src/three-node.ts",
          },
          output: { chunkFileNames: "library/chunk-[hash].js" },
        },
      },
    },
    // It bundles its small libraries, because as dependencies they would make npm install React for everyone.
    component: {
      consumer: "client",
      build: {
        outDir: "dist/library",
        emptyOutDir: false,
        lib: { entry: { react: "src/react.ts" }, formats: ["es"] },
        rolldownOptions: {
          external: /^(react|react-dom|three)(\/|$)/,
          output: {
            chunkFileNames: "react-[name]-[hash].js",
            postBanner: ({ isEntry }) => (isEntry ? '"use client";' : ""),
          },
        },
      },
    },
    element: {
      consumer: "client",
      define: { "process.env.NODE_ENV": '"production"' },
      build: {
        outDir: "dist/element",
        lib: { entry: { "stage-voice": "src/element.ts", worker: "src/worker/worker.ts" }, formats: ["es"] },
        // Vite leaves a library's white space to the application's bundler, and a script tag has none.
        rolldownOptions: { output: { minify: true } },
      },
    },
  },
});
