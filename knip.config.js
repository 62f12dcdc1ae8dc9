/** @type {import("knip").KnipConfig} */
export default {
  entry: [
    "src/{node,browser,three,three-node,react,element,start-check}.ts!",
    "bench/suites/*.ts",
    "scripts/decoders/*.js",
    "e2e/support/react-host.tsx",
    "test/fuzz/{child.ts,watchdog.js}",
  ],
  project: ["**/*.{js,ts,tsx,css}"],
  // Knip reads no CSS by itself, and a style sheet imports others, and the font.
  compilers: {
    css: (text) => [...text.matchAll(/^@(import "[^"]+")/gm)].map(([, statement]) => statement).join("\n"),
  },
  // scripts/decoders/sources.js reads its files.
  ignoreDependencies: ["@jsquash/webp"],
  // A system program, which the screen-reader tests use.
  ignoreBinaries: ["setpriv"],
  // A declaration file can name an inferred type only if its interfaces are exported.
  ignoreExportsUsedInFile: { interface: true },
  treatConfigHintsAsErrors: true,
  vite: { config: ["vite.config.ts", "config/vite.package.config.ts"] },
  playwright: { config: ["playwright.config.ts", "**/playwright.config.ts"] },
};
