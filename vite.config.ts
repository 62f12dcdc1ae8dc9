import react from "@vitejs/plugin-react";
import type { Plugin } from "vite";
import { defineConfig } from "vitest/config";
import { bundledLicences } from "./scripts/bundled-licences.js";
import { inlineDecoders } from "./scripts/decoders/sources.js";
import { BROWSER_TARGETS, startCheck } from "./scripts/old-browsers.js";
import { policyTag, VIEWER_POLICY } from "./src/cli/site/policy.ts";

const licences = bundledLicences();

/** Only in the build, because the development server writes scripts and styles into the page. */
const policy: Plugin = {
  name: "content-security-policy",
  apply: "build",
  transformIndexHtml: (html) =>
    html.replace(/<meta charset.*?>/, (tag) => `${tag}\n    ${policyTag(VIEWER_POLICY)}`),
};

export default defineConfig({
  // Relative URLs let the viewer work from any folder of any host.
  base: "./",
  // A missing asset must be a 404, not the page itself.
  appType: "mpa",
  plugins: [react(), licences.write, policy, startCheck, inlineDecoders],
  worker: { format: "es", plugins: () => [licences.collect, inlineDecoders] },
  // Found up front, or the first load would restart when the worker asks for its libraries.
  optimizeDeps: { entries: ["index.html", "src/worker/*.ts"] },
  build: {
    outDir: "dist/viewer",
    target: BROWSER_TARGETS,
    modulePreload: { polyfill: false },
    chunkSizeWarningLimit: 900,
    reportCompressedSize: false,
    rolldownOptions: {
      output: {
        // Every language's files have the same names, so a catalogue's chunk is named for its folder.
        chunkFileNames: ({ facadeModuleId }) =>
          `assets/${facadeModuleId?.match(/\/src\/languages\/([^/]+)\/interface\//)?.[1] ?? "[name]"}-[hash].js`,
      },
    },
  },
  test: {
    // Only a hang should time out, never a busy machine.
    testTimeout: 60_000,
    // The default spares a core, which leaves a two-core machine with one.
    maxWorkers: "100%",
    projects: [
      { extends: true, test: { name: "node", include: ["test/**/*.test.ts"] } },
      {
        extends: true,
        test: {
          name: "dom",
          include: ["test/**/*.test.tsx"],
          environment: "jsdom",
          setupFiles: ["test/ui/setup.ts"],
        },
      },
    ],
  },
});
