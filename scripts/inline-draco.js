import { readFile } from "node:fs/promises";

const DECODER = /draco3dgltf\/draco_decoder_gltf_nodejs\.js(\?.*)?$/;
const NOTICE = "/*! Draco. Copyright The Draco Authors. Apache-2.0. https://github.com/google/draco */";

/** What ties the script to Node and to CommonJS, and what takes its place. */
const NODE_ONLY = /** @type {const} */ ([
  [/require\("node:fs"\)/, "null"],
  [/__dirname/, '""'],
  [/typeof exports==="object"&&typeof module==="object"\?[\s\S]*$/, ""],
]);

/**
 * Draco's decoder reads its WebAssembly from a file beside it, which no bundler would copy. This makes the two one ES
 * module, which works wherever our other chunks do. Under tsx and Vitest, Node runs the package as it is.
 * @returns {import("vite").Plugin}
 */
export function inlineDraco() {
  return {
    name: "inline-draco",
    enforce: "pre",
    apply: () => !process.env.VITEST,
    config: () => ({ optimizeDeps: { exclude: ["draco3dgltf"] } }),
    configEnvironment: () => ({ resolve: { noExternal: ["draco3dgltf"] } }),
    load: {
      filter: { id: DECODER },
      async handler(id) {
        const path = id.replace(/\?.*/, "");
        let script = await readFile(path, "utf8");
        for (const [pattern, replacement] of NODE_ONLY) {
          if (!pattern.test(script)) this.error(`Draco's decoder no longer matches ${pattern}.`);
          script = script.replace(pattern, replacement);
        }
        const wasm = await readFile(path.replace("_nodejs.js", ".wasm"), "base64");
        return `${NOTICE}\n${script}
          const wasmBinary = () => Uint8Array.from(atob("${wasm}"), (character) => character.charCodeAt(0));
          export default (options) => DracoDecoderModule({ ...options, wasmBinary: wasmBinary() });`;
      },
    },
  };
}
