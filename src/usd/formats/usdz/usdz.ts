import { hasMagic, isSceneName, isUsdName } from "../../../file-formats/file-formats.ts";
import { fileNameOf, joinPackagePath, splitPackagePath } from "../../asset-path.ts";
import type { Diagnostic } from "../../diagnostic.ts";
import { onlyMatchAmong } from "../../letter-case.ts";
import { checkLimit, DEFAULT_LIMITS, type Limits } from "../../limits.ts";
import { MemoryBudget } from "../decoding/memory-budget.ts";
import { otherModel, READ_FORMATS } from "../decoding/mistaken-files.ts";
import { damaged, unreadable } from "../decoding/unreadable.ts";
import { Directory } from "./directory.ts";
import { BEST_DEFLATE_RATIO, inflate } from "./inflate.ts";
import { likeliestRoot } from "./likeliest-root.ts";

const STORED = 0;
const DEFLATED = 8;
const MAX_NAMED = 5;

/** macOS adds a hidden `._name` for each file. */
const isModelName = (name: string) => isSceneName(name) && !/(^|\/)\._/.test(name);

/** A usdz, or any zip. */
export class Package {
  /** Shared with the packages and layers inside it, so that nesting can't multiply it. */
  readonly budget: MemoryBudget;
  private readonly directory: Directory;
  /** Undefined for an entry that proved damaged. */
  private readonly inflated = new Map<string, Uint8Array | undefined>();
  private root: string | undefined;
  private respell?: (name: string) => string | undefined;

  constructor(
    bytes: Uint8Array,
    readonly identifier: string,
    limits: Limits = DEFAULT_LIMITS,
    outer?: MemoryBudget,
  ) {
    if (!hasMagic("usdz", bytes)) throw unreadable("layer-unsupported", identifier, "is not a usdz package.");
    this.budget = new MemoryBudget(identifier, limits, outer);
    this.directory = new Directory(bytes, this.budget);
    for (const { method, size, storedSize } of this.directory.entries.values()) {
      // A size that can't be true is damage, which only that entry suffers from.
      const isPossible = size <= Math.min(storedSize, bytes.length) * BEST_DEFLATE_RATIO;
      if (method === DEFLATED && isPossible) this.budget.spend(size);
    }
  }

  has(name: string): boolean {
    return this.directory.entries.has(name);
  }

  names(): string[] {
    return [...this.directory.entries.keys()];
  }

  /** The entry of that name, or else the only one that differs from it in letter case. */
  match(name: string): string | undefined {
    if (this.has(name)) return name;
    this.respell ??= onlyMatchAmong(this.names());
    return this.respell(name);
  }

  identifierOf(name: string): string {
    return joinPackagePath([...splitPackagePath(this.identifier), name]);
  }

  rootLayerName(): string {
    this.root ??= this.findRoot();
    if (this.root !== undefined) return this.root;
    const refused = this.directory.refused.find(isUsdName);
    const model = this.names().find((name) => otherModel(name));
    const predicate = refused
      ? `holds no USD layer of its own: ${refused} is a link, or leads outside the package.`
      : model
        ? `holds no file that can be opened: ${model} ${otherModel(model)}`
        : `holds no ${READ_FORMATS} file.`;
    throw unreadable("layer-unsupported", this.identifier, predicate);
  }

  /** Model sites put all the parts of a print, or a model in several formats, in one zip. Only one is opened. */
  unopenedModels(): Diagnostic[] {
    const root = this.rootLayerName();
    const others = isUsdName(root) ? [] : this.names().filter((name) => name !== root && isModelName(name));
    if (others.length === 0) return [];
    const listed = others.slice(0, MAX_NAMED).join(", ") + (others.length > MAX_NAMED ? ", …" : "");
    const message = `${fileNameOf(this.identifier)} holds ${others.length + 1} models, and only ${root} is opened. To open another (${listed}), unzip it first.`;
    return [{ code: "models-unopened", severity: "warning", message, layer: this.identifier }];
  }

  read(name: string): Uint8Array {
    const entry = this.directory.entries.get(name);
    if (!entry) throw unreadable("file-missing", this.identifier, `does not hold ${name}.`);
    if (entry.isEncrypted || (entry.method !== STORED && entry.method !== DEFLATED)) {
      const cause = entry.isEncrypted ? "has a password" : "uses an unsupported kind of compression";
      throw unreadable("layer-unsupported", this.identifier, `${cause}. Unzip it and open the folder.`);
    }
    const stored = this.directory.storedBytes(entry, name);
    if (entry.method === STORED) return stored;
    if (!this.inflated.has(name) && entry.size <= stored.length * BEST_DEFLATE_RATIO) {
      checkLimit("fileSize", entry.size, this.budget.limits, this.identifierOf(name));
      // If this throws, it is not tried again.
      this.inflated.set(name, undefined);
      this.inflated.set(name, inflate(stored, entry, this.budget));
    }
    const bytes = this.inflated.get(name);
    if (!bytes) throw damaged(this.identifier, `${name} can't be decompressed`);
    return bytes;
  }

  /** A true usdz starts with its root layer. In a folder zipped by hand, the order means nothing. */
  private findRoot(): string | undefined {
    const names = this.names();
    const layers = names.filter(isUsdName);
    const [first] = this.directory.entries.values();
    const isTrueUsdz = first?.method === STORED && (this.directory.dataStart(first) ?? 0) % 64 === 0;
    if (isTrueUsdz && layers[0] === names[0]) return layers[0];
    // Model sites offer glTF and OBJ as a zip.
    const scenes = layers.length > 0 ? layers : names.filter(isModelName);
    return likeliestRoot(scenes, (name) => this.read(name), this.budget);
  }
}
