// Makes each WebAssembly decoder one ES module that holds its binary, so that it loads alike in a page, a worker,
// Node and another application's bundle: nothing is fetched by URL, and nothing is evaluated from a string.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** Embind writes the code of these two with `new Function`, which our policy forbids. These do the same without. */
const EMBIND_WITHOUT_EVAL = `
craftInvokerFunction = (name, [result, owner, ...parameters], classType, invoker, target) => function (...values) {
  const destructors = [];
  const self = owner !== null && classType !== null ? [owner.toWireType(destructors, this)] : [];
  const returned = invoker(target, ...self, ...parameters.map((type, i) => type.toWireType(destructors, values[i])));
  runDestructors(destructors);
  return result.name === "void" ? undefined : result.fromWireType(returned);
};
__emval_get_method_caller = (count, pointer, kind) => {
  const [result, ...parameters] = emval_lookupTypes(count, pointer);
  return emval_addMethodCaller((object, method, destructors, start) => {
    let at = start;
    const values = parameters.map((type) => type.readValueFromPointer((at += type.argPackAdvance) - type.argPackAdvance));
    const returned = kind === 1 ? new method(...values) : kind === 0 ? method.apply(object, values) : method.call(...values);
    return result.isVoid ? undefined : emval_returnValue(result, destructors, returned);
  });
};
`;

/**
 * By name: the files without their extensions, the glue's factory, what must change in the glue, and the licence.
 * @type {Record<string, { stem: string, glueSuffix?: string, factory: string, edits: [RegExp, string][], notice: () => string }>}
 */
export const DECODERS = {
  basis: {
    stem: "three/examples/jsm/libs/basis/basis_transcoder",
    factory: "BASIS",
    edits: [
      [/require\("(fs|path)"\)/g, "undefined"],
      [/(?=var wasmImports=)/, EMBIND_WITHOUT_EVAL],
      [/if \(typeof exports === 'object'.*/s, ""],
    ],
    // three.js ships it with no licence file. It has the same licence as we have, whose text is above.
    notice: () => "Basis Universal transcoder (Apache-2.0)\n\nCopyright Binomial LLC",
  },
  draco: {
    stem: "draco3dgltf/draco_decoder_gltf",
    glueSuffix: "_nodejs",
    factory: "DracoDecoderModule",
    edits: [
      [/require\("node:fs"\)/, "undefined"],
      [/typeof exports==="object"&&typeof module==="object"\?.*/s, ""],
    ],
    // It too has no licence file, and our licence.
    notice: () => "Draco (Apache-2.0)\n\nCopyright The Draco Authors",
  },
  webp: {
    stem: "@jsquash/webp/codec/dec/webp_dec",
    factory: "Module",
    edits: [
      [/import\.meta\.url(?!=")/g, '"about:blank"'],
      [/import\.meta\.url="[^"]*"|new URL\("webp_dec\.wasm",[^)]*\)\.href/g, '""'],
      [/export default Module;/, ""],
    ],
    notice: () =>
      `libwebp (BSD-3-Clause), built by jSquash (Apache-2.0)\n\n${readFileSync(fileInPackage("@jsquash/webp/codec/LICENSE.codec.md"), "utf8").trim()}`,
  },
};

/** Hides the platform from Emscripten's glue, which would otherwise load Node's modules and add globals. */
const PRELUDE = `
const process = undefined, __filename = undefined;
const globalThis = {
  Uint8Array,
  Uint8ClampedArray,
  ImageData: class { constructor(data, width, height) { Object.assign(this, { data, width, height }); } },
};
`;

/** @param {string} path */
const fileInPackage = (path) => fileURLToPath(new URL(`../../node_modules/${path}`, import.meta.url));

/**
 * A module whose default export starts the decoder.
 * @param {string} name
 */
function decoderSource(name) {
  const { stem, glueSuffix = "", factory, edits } = DECODERS[name] ?? {};
  if (!edits) throw new Error(`There is no decoder “${name}”.`);
  const glue = edits.reduce(
    (text, [pattern, replacement]) => {
      if (text.search(pattern) < 0) throw new Error(`${stem}.js has changed: it has no ${pattern}.`);
      return text.replace(pattern, () => replacement);
    },
    readFileSync(fileInPackage(`${stem}${glueSuffix}.js`), "utf8"),
  );
  const binary = readFileSync(fileInPackage(`${stem}.wasm`), "base64");
  return `${PRELUDE}${glue}
export default () => ${factory}({
  wasmBinary: Uint8Array.from(atob("${binary}"), (byte) => byte.charCodeAt(0)),
  print() {},
  printErr() {},
});`;
}

/**
 * For where the source runs without a bundler.
 * @param {string} name
 */
export const importDecoder = async (name) =>
  (
    await import(
      /* @vite-ignore */ `data:text/javascript;base64,${Buffer.from(decoderSource(name)).toString("base64")}`
    )
  ).default;

/**
 * Replaces each decoder's module of this folder, which reads the disk, with the decoder itself.
 * @type {import("vite").Plugin}
 */
export const inlineDecoders = {
  name: "inline-decoders",
  load: {
    filter: { id: new RegExp(`/scripts/decoders/(${Object.keys(DECODERS).join("|")})\\.js$`) },
    handler: (id) => decoderSource(id.slice(id.lastIndexOf("/") + 1, -".js".length)),
  },
};
