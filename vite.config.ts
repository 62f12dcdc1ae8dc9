import react from "@vitejs/plugin-react";
import { defineConfig } from "vitest/config";

export default defineConfig(({ isSsrBuild }) => ({
  // Relative URLs let the viewer work from any folder of any host.
  base: "./",
  // A missing asset must be a 404, not the page itself.
  appType: "mpa",
  plugins: [react()],
  worker: { format: "es" },
  // Found up front, or the first load would restart when the worker asks for its libraries.
  optimizeDeps: { entries: ["index.html", "src/worker/*.ts"] },
  build: isSsrBuild
    ? {
        // This build empties dist/, so it runs first. Its entries share one copy of the engine.
        outDir: "dist",
        copyPublicDir: false,
        target: "node20",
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
      }
    : { outDir: "dist/viewer", chunkSizeWarningLimit: 900 },
  test: {
    // Only a hang should time out, never a busy machine.
    testTimeout: 60_000,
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
}));
