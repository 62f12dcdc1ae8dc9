import type { Diagnostic } from "../diagnostic.ts";
import { isPlainPrimPath, type Path, ROOT_PATH } from "./path.ts";
import { PrimSpec } from "./spec.ts";

const PATH_ELEMENT = /\{([^={}]*)=([^{}]*)\}|[^/{]+/g;

/** One file's opinions, whatever its format. */
export class Layer {
  /** Holds the root prims, and the layer's metadata as its fields. */
  pseudoRoot = new PrimSpec(ROOT_PATH);
  /** What the reader tolerated. */
  readonly diagnostics: Diagnostic[] = [];
  /** The URL that its file or its package really came from. It anchors asset paths instead (RFC 3986, 5.1.3). */
  redirectedTo: string | undefined;
  /** Whether it was made from a model in another format, such as glTF. */
  isModel = false;
  /** For such a model: the asset paths of the files that were read with it, such as buffers. */
  readonly neighbours: string[] = [];
  /** For such a model: the files that it holds, by name. The layer names one as `[name]`. */
  readonly embedded = new Map<string, Uint8Array>();

  /** `identifier` says where the layer is, and anchors the asset paths in it. */
  constructor(readonly identifier: string) {}

  /** `defaultPrim` holds a root prim's name, or a path. */
  get defaultPrimPath(): Path | undefined {
    const authored = this.pseudoRoot.get("defaultPrim") ?? "";
    const path = authored.startsWith("/") ? authored : `/${authored}`;
    return isPlainPrimPath(path) ? path : undefined;
  }

  /** The spec at a prim path or a variant path. */
  primAt(path: Path): PrimSpec | undefined {
    let spec: PrimSpec | undefined = this.pseudoRoot;
    if (!path.includes("{")) {
      for (const name of path.split("/")) if (name) spec = spec?.children.get(name);
      return spec;
    }
    for (const [name, set, variant = ""] of path.matchAll(PATH_ELEMENT)) {
      spec = set === undefined ? spec.children.get(name) : spec.variantSets.get(set)?.get(variant);
      if (!spec) break;
    }
    return spec;
  }
}
