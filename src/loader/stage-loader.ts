import { Loader } from "three";
import { anySignal } from "../compat/any-signal.ts";
import { parseUrl } from "../compat/parse-url.ts";
import { type Request, urlReader } from "../readers/url-reader.ts";
import {
  type AssetReader,
  folderOf,
  type Limits,
  limitsWith,
  openStage,
  UsdError,
  type VariantSelection,
} from "../usd/index.ts";
import { type LoadedStage, loadStage } from "./loaded-stage.ts";

export interface StageLoaderOptions {
  /** Selections to make once the stage is open, in order. */
  readonly variants?: readonly VariantSelection[];
  /** For each variant set, the choices to try where nothing is selected. */
  readonly variantFallbacks?: Readonly<Record<string, readonly string[]>>;
  /** Limits to use in place of the default ones. */
  readonly limits?: Partial<Limits>;
  /** The only origins, besides the root layer's own, that a scene may use. Without it, any may be. */
  readonly allowedOrigins?: readonly string[];
}

/** A root layer, and where it and the files that it names come from. */
export interface Origin {
  readonly identifier: string;
  readonly reader: AssetReader;
}

/** Stands for parsed bytes in diagnostics. It is no likely name for a file beside them. */
const DATA_NAME = "(data).usd";

const NO_FILES: AssetReader = {
  async read(layer) {
    const message = `${layer} was not read, because the bytes were parsed without a path to their folder.`;
    throw new UsdError({ code: "file-missing", message, layer });
  },
};

const folderOfUrl = (url: string) => folderOf(url.replace(/[?#].*$/s, ""));

/** Loads a composed USD stage (usda, usdc, usd or usdz) as three.js objects. */
export class StageLoader extends Loader<LoadedStage, string | URL> {
  /** @internal */
  protected options: StageLoaderOptions = {};
  private aborter = new AbortController();

  /** For the loads that start after it. */
  setOptions(options: StageLoaderOptions): this {
    this.options = options;
    return this;
  }

  override load(
    url: string | URL,
    onLoad: (loaded: LoadedStage) => void,
    onProgress?: (event: ProgressEvent) => void,
    onError: (error: unknown) => void = console.error,
  ): void {
    const address = typeof url === "string" ? this.path + url : url.href;
    this.manager.itemStart(address);
    // As with three's own loaders, the manager hears last, and what `onLoad` throws goes to `onError`.
    this.open((signal) => this.locate(address, signal), onProgress)
      .then(onLoad)
      .catch((error: unknown) => {
        onError(error);
        this.manager.itemError(address);
      })
      .finally(() => this.manager.itemEnd(address));
  }

  parse(
    data: ArrayBuffer | Uint8Array,
    path: string,
    onLoad: (loaded: LoadedStage) => void,
    onError: (error: unknown) => void = console.error,
  ): void {
    this.parseAsync(data, path).then(onLoad).catch(onError);
  }

  /** `path` is the folder of the files that the bytes name. Without one, none is read. */
  parseAsync(data: ArrayBuffer | Uint8Array, path = ""): Promise<LoadedStage> {
    return this.open((signal) => {
      // A copy, because arrays are decoded from it later, when the caller may have used it again.
      const bytes = new Uint8Array(new Uint8Array(data));
      const { identifier, reader } = path
        ? this.locate(path.replace(/\/?$/, "/") + DATA_NAME, signal)
        : { identifier: DATA_NAME, reader: NO_FILES };
      const read = async (file: string) => (file === identifier ? bytes : reader.read(file));
      return { identifier, reader: { ...reader, read } };
    });
  }

  /** The loads that are under way fail with an `AbortError`. */
  override abort(): this {
    this.aborter.abort();
    this.aborter = new AbortController();
    return this;
  }

  protected locate(address: string, signal: AbortSignal): Origin {
    const page = globalThis.document?.baseURI ?? globalThis.location?.href;
    const url = parseUrl(address, page);
    const identifier = url?.href ?? address;
    const folder = folderOfUrl(identifier);
    const request: Request = (file, init) => {
      // A URL modifier expects addresses as the application writes them, which may be relative.
      const beside = file.startsWith(folder) ? folderOfUrl(address) + file.slice(folder.length) : file;
      const modified = this.manager.resolveURL(file === identifier ? address : beside);
      // A scene may name any server, and only its own is to be trusted with credentials.
      const isOwn = parseUrl(file)?.origin === url?.origin;
      return fetch(parseUrl(modified, page) ?? modified, {
        ...init,
        signal: anySignal(init.signal ? [signal, init.signal] : [signal]),
        headers: isOwn ? this.requestHeader : {},
        ...(isOwn && this.withCredentials && init.credentials !== "omit" && { credentials: "include" }),
      });
    };
    const { limits, allowedOrigins = "any" } = this.options;
    const options = { limits: limitsWith(limits), allowedOrigins, root: identifier } as const;
    return { identifier, reader: urlReader(globalThis.location?.origin, request, options) };
  }

  private async open(
    locate: (signal: AbortSignal) => Origin,
    onProgress?: (event: ProgressEvent) => void,
  ): Promise<LoadedStage> {
    const signal = anySignal([this.aborter.signal, this.manager.abortController.signal]);
    const { identifier, reader } = locate(signal);
    const stage = await openStage(identifier, {
      ...this.options,
      reader,
      // Node has no ProgressEvent.
      onProgress: (layers) =>
        onProgress?.(Object.assign(new Event("progress"), layers, { lengthComputable: true })),
    }).finally(() => signal.throwIfAborted());
    return loadStage(stage, signal);
  }
}
