import { openStage, UsdError } from "../../src/usd/index.ts";

/** A reader over files held in memory, as text or bytes. */
export function memoryReader(files) {
  const held = new Map(Object.entries(files));
  return {
    async read(identifier) {
      const file = held.get(identifier);
      if (file === undefined) {
        throw new UsdError({
          code: "file-missing",
          message: `${identifier} was not found.`,
          layer: identifier,
        });
      }
      return typeof file === "string" ? new TextEncoder().encode(file) : file;
    },
  };
}

/** Opens `text` as root.usda, beside any other files. Text layers get their `#usda` line here. */
export function stageOf(text, others = {}, options = {}) {
  const files = Object.entries({ "root.usda": text, ...others }).map(([name, file]) => [
    name,
    typeof file === "string" && /\.usda?$/.test(name) ? `#usda 1.0\n${file}` : file,
  ]);
  return openStage("root.usda", { reader: memoryReader(Object.fromEntries(files)), ...options });
}

/** A prim's specs, strongest first, as "layer path". */
export function stackOf(stage, path) {
  return stage.primAt(path).primStack.map(({ layer, path }) => `${layer} ${path}`);
}

export function codesOf(stage) {
  return stage.diagnostics.map(({ code }) => code);
}
