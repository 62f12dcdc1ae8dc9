import type { MeshoptDecoder } from "meshoptimizer/decoder";
import { fileNameOf } from "../../../../asset-path.ts";
import { cached } from "../../../../cached.ts";
import { UsdError } from "../../../../diagnostic.ts";
import { unreadable } from "../../../decoding/unreadable.ts";
import type { ModelFile } from "../../model-file.ts";
import type { Json } from "./json.ts";
import { assetPathOf, decodeDataUri, isDataUri } from "./uris.ts";

const meshoptOf = (owner: Json) =>
  owner.extension("KHR_meshopt_compression") ?? owner.extension("EXT_meshopt_compression");

/** Starts a decoder, which fails where a page's policy or the browser's settings forbid WebAssembly. */
export async function startDecoder<T>(file: ModelFile, name: string, start: () => Promise<T>): Promise<T> {
  try {
    return await start();
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    if (!/WebAssembly|wasm/i.test(cause)) throw error;
    const predicate = `is compressed with ${name}, which needs WebAssembly, and that is not allowed here. Export it without compression.`;
    throw unreadable("layer-unsupported", file.identifier, predicate);
  }
}

async function readBuffer(
  file: ModelFile,
  buffer: Json,
  binary: Uint8Array | undefined,
): Promise<Uint8Array> {
  const uri = buffer.text("uri");
  if (!uri) {
    if (!binary || buffer.index > 0) throw buffer.fault("has no data");
    return binary;
  }
  if (isDataUri(uri)) return decodeDataUri(buffer, uri);
  try {
    const bytes = await file.readNeighbour(assetPathOf(uri));
    file.budget.spend(bytes.length);
    return bytes;
  } catch (error) {
    if (!(error instanceof UsdError) || error.diagnostic.code !== "file-missing") throw error;
    const message = `${fileNameOf(file.identifier)} keeps its data in ${assetPathOf(uri)}, which was not found. Open the whole folder, or both files together.`;
    throw new UsdError({ ...error.diagnostic, message });
  }
}

/** A model's buffer views. Those compressed with meshopt are decoded on first use. */
export class BufferViews {
  private readonly decoded = new Map<Json, Uint8Array>();

  private constructor(
    private readonly file: ModelFile,
    private readonly root: Json,
    private readonly buffers: ReadonlyMap<Json, Uint8Array>,
    private readonly meshopt: typeof MeshoptDecoder | undefined,
  ) {}

  /** Fetches only the buffers that views need, so not those that stand in for compressed ones. */
  static async open(file: ModelFile, root: Json, binary: Uint8Array | undefined): Promise<BufferViews> {
    const views = root.list("bufferViews");
    const needed = new Set(
      views.map((view) => (meshoptOf(view) ?? view).item("buffer", root.list("buffers"))),
    );
    const buffers = new Map<Json, Uint8Array>();
    for (const buffer of needed) buffers.set(buffer, await readBuffer(file, buffer, binary));
    const meshopt = views.some(meshoptOf)
      ? await startDecoder(file, "meshopt", async () => {
          const { MeshoptDecoder } = await import("meshoptimizer/decoder");
          if (!MeshoptDecoder.supported) throw new Error("There is no WebAssembly.");
          await MeshoptDecoder.ready;
          return MeshoptDecoder;
        })
      : undefined;
    const opened = new BufferViews(file, root, buffers, meshopt);
    // A buffer that is cut short is told at once, and not by each mesh in turn.
    for (const view of views) opened.stored(meshoptOf(view) ?? view);
    return opened;
  }

  /** The view that `owner` names. */
  of(owner: Json): { bytes: Uint8Array; stride: number } {
    const view = owner.item("bufferView", this.root.list("bufferViews"));
    const compressed = meshoptOf(view);
    const bytes = compressed ? cached(this.decoded, view, () => this.decode(compressed)) : this.stored(view);
    return { bytes, stride: view.count("byteStride", 0) };
  }

  private stored(range: Json): Uint8Array {
    const buffer = range.item("buffer", this.root.list("buffers"));
    const bytes = this.buffers.get(buffer) ?? new Uint8Array();
    const start = range.count("byteOffset", 0);
    const end = start + range.count("byteLength");
    if (end <= bytes.length) return bytes.subarray(start, end);
    const uri = buffer.text("uri");
    const holder = uri && !isDataUri(uri) ? assetPathOf(uri) : buffer.where;
    throw range.fault(`ends at byte ${end}, but ${holder} has ${bytes.length}`);
  }

  private decode(compressed: Json): Uint8Array {
    const [count, stride] = [compressed.count("count"), compressed.count("byteStride")];
    const [mode = "", filter = "NONE"] = [compressed.text("mode"), compressed.text("filter")];
    const isValid =
      mode === "ATTRIBUTES"
        ? stride > 0 && stride % 4 === 0 && stride <= 256
        : (stride === 2 || stride === 4) && (mode === "INDICES" || (mode === "TRIANGLES" && count % 3 === 0));
    if (!isValid || !/^(NONE|OCTAHEDRAL|QUATERNION|EXPONENTIAL|COLOR)$/.test(filter))
      throw compressed.fault("has a mode, filter, count or stride that meshopt doesn’t allow");
    this.file.budget.check("arrayLength", count);
    this.file.budget.spend(count * stride);
    const [source, target] = [this.stored(compressed), new Uint8Array(count * stride)];
    try {
      this.meshopt?.decodeGltfBuffer(target, count, stride, source, mode, filter);
    } catch {
      throw compressed.fault("can’t be decompressed");
    }
    return target;
  }
}
