import { decodeText } from "../../../decoding/decode-text.ts";
import { damaged, unreadable } from "../../../decoding/unreadable.ts";
import type { ModelFile } from "../../model-file.ts";
import { isRecord, Json } from "./json.ts";

const GLB_MAGIC = 0x46546c67;
const JSON_CHUNK = 0x4e4f534a;
const BINARY_CHUNK = 0x004e4942;
const HEADER_BYTES = 12;
const CHUNK_HEADER_BYTES = 8;
/** A generous estimate of what an object or list takes in memory, with our wrapper. */
const BYTES_PER_OBJECT = 160;

function checkVersion({ identifier }: ModelFile, version: string): void {
  if (Number.parseInt(version, 10) === 2) return;
  const predicate = `is glTF ${version.slice(0, 20)}, but only glTF 2.0 can be read. Export or convert it to that.`;
  throw unreadable("layer-unsupported", identifier, predicate);
}

function chunksOf(file: ModelFile): { text: Uint8Array; binary?: Uint8Array | undefined } {
  const { bytes, identifier } = file;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (bytes.length < 4 || view.getUint32(0, true) !== GLB_MAGIC) return { text: bytes };
  if (bytes.length < HEADER_BYTES) throw damaged(identifier, "it ends within its header");
  checkVersion(file, `${view.getUint32(4, true)}.0`);
  const end = Math.min(view.getUint32(8, true), bytes.length);
  const chunks = new Map<number, Uint8Array>();
  for (let at = HEADER_BYTES; at + CHUNK_HEADER_BYTES <= end; ) {
    const [length, type] = [view.getUint32(at, true), view.getUint32(at + 4, true)];
    at += CHUNK_HEADER_BYTES + length;
    if (at > bytes.length) throw damaged(identifier, `it has ${bytes.length} bytes, but needs ${at}`);
    if ((type === JSON_CHUNK || type === BINARY_CHUNK) && !chunks.has(type))
      chunks.set(type, bytes.subarray(at - length, at));
  }
  const text = chunks.get(JSON_CHUNK);
  if (!text) throw damaged(identifier, "it has no JSON chunk");
  return { text, binary: chunks.get(BINARY_CHUNK) };
}

function parse({ identifier, budget }: ModelFile, bytes: Uint8Array): unknown {
  let objects = 0;
  for (let at = 0; at < bytes.length; at++) if (bytes[at] === 0x7b || bytes[at] === 0x5b) objects++;
  budget.spend(bytes.length + objects * BYTES_PER_OBJECT);
  // Some exporters pad the chunk with zeros, where spaces are asked for.
  const { text } = decodeText(bytes);
  let end = text.length;
  while (text[end - 1] === "\0") end--;
  try {
    return JSON.parse(text.slice(0, end));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw damaged(identifier, "its JSON is not valid");
  }
}

/** The JSON of a `.gltf` or `.glb` file, and the binary chunk of the latter. */
export function readContainer(file: ModelFile): { root: Json; binary: Uint8Array | undefined } {
  const { text, binary } = chunksOf(file);
  const members = parse(file, text);
  if (!isRecord(members) || !isRecord(members.asset))
    throw unreadable(
      "layer-unsupported",
      file.identifier,
      "is JSON, but not a glTF model: it has no “asset”.",
    );
  const root = new Json(members, file.identifier);
  const version = root.child("asset").raw("version");
  checkVersion(file, typeof version === "string" || typeof version === "number" ? String(version) : "2.0");
  return { root, binary };
}
