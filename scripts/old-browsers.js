import { fileURLToPath } from "node:url";
import { build } from "vite";
import { OLDEST_BROWSERS } from "../src/compat/oldest-browsers.ts";

/** For scripts and, as Vite's `cssTarget` follows its `target`, for style sheets. */
export const BROWSER_TARGETS = Object.entries(OLDEST_BROWSERS).map(([name, version]) => name + version);

/**
 * With TypeScript, because Vite's own compiler stops at ES2015 and leaves its helpers to be imported.
 * @param {string} code
 * @param {"ES5" | "ES2017"} edition
 */
async function lowerSyntax(code, edition) {
  const { default: ts } = await import("typescript");
  const compilerOptions = { target: ts.ScriptTarget[edition], module: ts.ModuleKind.ESNext };
  return ts.transpileModule(code, { compilerOptions }).outputText;
}

const START_CHECK = "assets/start-check.js";

async function startCheckCode() {
  const entry = fileURLToPath(new URL("../src/start-check.ts", import.meta.url));
  const built = await build({
    configFile: false,
    logLevel: "warn",
    publicDir: false,
    build: {
      write: false,
      minify: true,
      target: "es2015",
      lib: { entry, formats: ["iife"], name: "startCheck" },
    },
  });
  const [bundle] = [built].flat();
  if (!bundle || !("output" in bundle)) throw new Error("The start check was not built.");
  return lowerSyntax(bundle.output[0].code, "ES5");
}

/**
 * Adds src/start-check.ts to the page as a file of its own, since the page's policy allows no inline script.
 * @type {import("vite").Plugin}
 */
export const startCheck = {
  name: "start-check",
  apply: "build",
  async generateBundle() {
    this.emitFile({ type: "asset", fileName: START_CHECK, source: await startCheckCode() });
  },
  transformIndexHtml: () => [
    { tag: "script", attrs: { defer: true, src: `./${START_CHECK}` }, injectTo: "head" },
  ],
};

/**
 * Lowers the entries of these names, and all that they import up front, so that any browser with `import()` can
 * parse them and tell the visitor what it lacks.
 * @param {string[]} names
 * @returns {import("vite").Plugin}
 */
export const lowerEntries = (...names) => ({
  name: "lower-entries",
  async generateBundle(_, bundle) {
    const chunks = Object.values(bundle).filter((file) => file.type === "chunk");
    const upFront = new Set(chunks.filter(({ isEntry, name }) => isEntry && names.includes(name)));
    for (const chunk of upFront) {
      for (const other of chunks) if (chunk.imports.includes(other.fileName)) upFront.add(other);
      chunk.code = await lowerSyntax(chunk.code, "ES2017");
    }
  },
});
