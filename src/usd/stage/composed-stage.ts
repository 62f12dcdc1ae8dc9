import type { AssetStore } from "../assets/asset-store.ts";
import { type LayerStack, timeCodesPerSecondOf } from "../composition/layer-stack.ts";
import type { MisplacedTextures } from "../dependencies/misplaced-textures.ts";
import { type Diagnostic, UsdError } from "../diagnostic.ts";
import type { Limits } from "../limits.ts";
import { type Fallback, fallbacksOf } from "../schemas/prim-definition.ts";
import type { Layer } from "../sdf/layer.ts";
import type { TimeCode } from "../sdf/layer-offset.ts";
import { type Path, ROOT_PATH } from "../sdf/path.ts";
import { asDictionary, asNumbers, type Value } from "../sdf/value.ts";
import { type Changes, changesAt, changesBetween } from "./changes.ts";
import { ComposedPrim, type PrimHost } from "./composed-prim.ts";
import { everyPrim, type Population, populate } from "./population.ts";
import type { PrimData } from "./prim-data.ts";
import { ProblemList } from "./problem-list.ts";
import { authorSelection } from "./session.ts";
import type { Prim, Stage, VariantSelection } from "./types.ts";

export interface StageParts extends Population {
  readonly identifier: string;
  readonly assets: AssetStore;
  readonly limits: Limits;
  readonly session: Layer;
  readonly overrides: Layer;
}

export class ComposedStage implements Stage {
  private root: ComposedPrim;
  layersInUse: readonly Layer[] = [];
  private problems = new ProblemList();
  private readonly fallbacks = new Map<string, ReadonlyMap<string, Fallback>>();
  private lastEdit: Promise<unknown> = Promise.resolve();
  private misplaced: MisplacedTextures | undefined;
  private readonly host: PrimHost;

  constructor(
    private readonly parts: StageParts,
    data: PrimData,
  ) {
    this.host = {
      stage: this,
      valueLimits: { limits: parts.limits, file: parts.identifier },
      roleOf: (layer) => (["session", "overrides"] as const).find((role) => this.parts[role] === layer),
      report: (diagnostic) => this.problems.add(diagnostic),
      fallbacksOf: ({ typeName, appliedSchemas }) => {
        const key = appliedSchemas.length > 0 ? `${typeName} ${appliedSchemas.join(" ")}` : typeName;
        const known = this.fallbacks.get(key);
        if (known) return known;
        const fallbacks = fallbacksOf(typeName, appliedSchemas);
        this.fallbacks.set(key, fallbacks);
        return fallbacks;
      },
    };
    this.root = this.adopt(data);
  }

  get identifier(): string {
    return this.parts.identifier;
  }

  get limits(): Limits {
    return this.parts.limits;
  }

  get pseudoRoot(): ComposedPrim {
    return this.root;
  }

  get defaultPrim(): Prim | undefined {
    const path = this.rootLayer.defaultPrimPath;
    return path ? this.primAt(path) : undefined;
  }

  get timeCodesPerSecond(): number {
    return timeCodesPerSecondOf(this.rootLayer);
  }

  get startTimeCode(): TimeCode | undefined {
    return this.rootLayer.pseudoRoot.get("startTimeCode");
  }

  get endTimeCode(): TimeCode | undefined {
    const stated = this.rootLayer.pseudoRoot.get("endTimeCode");
    // A variant can't hold a layer's metadata. So each animation of a model says which end it replaces with its own.
    const data = stated === undefined ? undefined : asDictionary(this.defaultPrim?.metadata("customData"));
    const [replaced, own] = asNumbers(data?.get("replaceEndTimeCode")?.value) ?? [];
    return replaced === stated ? own : stated;
  }

  get diagnostics(): readonly Diagnostic[] {
    return this.problems.all;
  }

  get layers(): readonly string[] {
    return this.layersInUse.map(({ identifier }) => identifier);
  }

  metadata(key: string): Value | undefined {
    return this.rootLayer.pseudoRoot.get(key) as Value | undefined;
  }

  primAt(path: Path): ComposedPrim | undefined {
    if (path === ROOT_PATH) return this.root;
    const [empty, ...names] = path.split("/");
    if (empty !== "" || names.length === 0) return undefined;
    return names.reduce<ComposedPrim | undefined>((prim, name) => prim?.child(name), this.root);
  }

  *traverse(): Iterable<Prim> {
    const ahead = this.root.children.toReversed();
    for (let prim = ahead.pop(); prim; prim = ahead.pop()) {
      yield prim;
      const { children } = prim;
      for (let i = children.length - 1; i >= 0; i--) ahead.push(children[i] as ComposedPrim);
    }
  }

  async readAsset(identifier: string): Promise<Uint8Array> {
    const { assets } = this.parts;
    try {
      return await assets.read(identifier);
    } catch (error) {
      if (!(error instanceof UsdError)) throw error;
      const { MisplacedTextures } = await import("../dependencies/misplaced-textures.ts");
      this.misplaced ??= new MisplacedTextures(assets);
      const texture = this.misplaced.find(identifier, error, this.layersInUse);
      if (!texture) throw error;
      this.problems.add(texture.warning);
      return assets.read(texture.identifier);
    }
  }

  selectVariant(selection: VariantSelection): Promise<void> {
    return this.recompose(() => changesAt([authorSelection(this.parts, this, selection)]));
  }

  setOverrides({ pseudoRoot }: Layer): Promise<void> {
    return this.recompose(() => {
      const { overrides } = this.parts;
      const changes = changesBetween(overrides.pseudoRoot, pseudoRoot);
      // The old specs stay as they were, for those who still hold prims.
      overrides.pseudoRoot = pseudoRoot;
      return changes;
    });
  }

  private recompose(change: () => Changes | undefined): Promise<void> {
    // One at a time, because no layer may change under a composition that is waiting.
    const edit = this.lastEdit.then(async () => {
      const { session, overrides, composer } = this.parts;
      const was = [session.pseudoRoot, overrides.pseudoRoot] as const;
      const changes = change();
      if (!changes) return;
      try {
        const before = { data: this.root.data, changes };
        this.root = this.adopt(await composer.stacks.layers.orForget(() => populate(this.parts, before)));
      } catch (error) {
        [session.pseudoRoot, overrides.pseudoRoot] = was;
        throw error;
      }
    });
    this.lastEdit = edit.catch(() => {});
    return edit;
  }

  private get rootLayer(): Layer {
    return this.parts.layerStack.root;
  }

  private adopt(data: PrimData): ComposedPrim {
    const prims = everyPrim(data);
    const stacks = new Set<LayerStack>();
    for (const { index } of prims) for (const node of index.nodes) stacks.add(node.layerStack);
    const layers = new Set([...stacks].flatMap((stack) => stack.layers.map(({ layer }) => layer)));
    for (const { clipLayers } of prims) for (const layer of clipLayers) layers.add(layer);
    layers.delete(this.parts.session);
    layers.delete(this.parts.overrides);
    this.layersInUse = [...layers];

    this.problems = new ProblemList();
    for (const { diagnostics } of [...layers, ...stacks]) diagnostics.forEach(this.host.report);
    for (const prim of prims) {
      prim.index.diagnostics.forEach(this.host.report);
      prim.diagnostics.forEach(this.host.report);
    }
    return new ComposedPrim(this.host, data, undefined);
  }
}
