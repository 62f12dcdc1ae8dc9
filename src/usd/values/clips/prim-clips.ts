import { BYTES, type CompositionBudget, WORK_COSTS } from "../../composition/budget.ts";
import type { PrimIndex } from "../../composition/indexing/prim-index.ts";
import type { LayerCache } from "../../composition/layer-cache.ts";
import type { Node } from "../../composition/node.ts";
import type { Diagnostic, Report } from "../../diagnostic.ts";
import type { Layer } from "../../sdf/layer.ts";
import { hasPrefix, replacePrefix } from "../../sdf/path.ts";
import type { Provenance } from "../localize.ts";
import { composeClipMetadata, instanceProblem } from "./clip-metadata.ts";
import { type ClipSet, openClipSet } from "./clip-set.ts";
import { ClipSite } from "./clip-site.ts";

/** The clip sets that reach a prim: its own, then its ancestors', as far up as an instance. */
export class PrimClips {
  private knownSites: readonly ClipSite[] | undefined;

  private constructor(
    private readonly nodes: readonly Node[],
    private readonly sets: readonly ClipSet[],
    /** The layers and the problems of its own sets. */
    readonly layers: readonly Layer[] = [],
    readonly diagnostics: readonly Diagnostic[] = [],
  ) {}

  /** Undefined for a prim that no clips reach. */
  static of(
    { nodes, isInstance }: PrimIndex,
    parent: PrimClips | undefined,
    cache: LayerCache,
    budget: CompositionBudget,
  ): PrimClips | undefined {
    if (!nodes.some((node) => node.hasClips)) return undefined;
    const diagnostics: Diagnostic[] = [];
    const report = (found: Diagnostic) => {
      budget.keep(BYTES.problem + found.message.length);
      diagnostics.push(found);
    };
    const own = composeClipMetadata(nodes, report).flatMap(
      (set) => openClipSet(set, cache, budget, report) ?? [],
    );
    budget.spend((own.length + (parent?.sets.length ?? 0)) * WORK_COSTS.node);
    if (isInstance) for (const { anchor } of own) report(instanceProblem(anchor.at));
    const layers = own.flatMap(({ clips, manifest }) => [manifest, ...clips.map(({ layer }) => layer)]);
    const opened = [...new Set(layers)].filter((layer) => layer !== undefined);
    return new PrimClips(nodes, [...own, ...(parent?.sets ?? [])], opened, diagnostics);
  }

  /** Strongest first. */
  get sites(): readonly ClipSite[] {
    this.knownSites ??= this.nodes.flatMap((node) =>
      this.sets
        .filter(({ anchor }) => anchor.node.layerStack === node.layerStack)
        .filter(({ anchor }) => hasPrefix(node.path, anchor.node.path))
        .map((set) => new ClipSite(set, node, replacePrefix(node.path, set.anchor.node.path, set.primPath)))
        .sort((a, b) => this.compare(a, b)),
    );
    return this.knownSites;
  }

  typeNameOf(attribute: string, report: Report): string | undefined {
    return this.sites.flatMap((site) => site.attribute(attribute, report) ?? [])[0]?.typeName;
  }

  /** Negative where `a` is in a stronger layer than `b`. */
  compare(a: Provenance, b: Provenance): number {
    if (a.node !== b.node) return this.nodes.indexOf(a.node) - this.nodes.indexOf(b.node);
    const place = ({ node, at }: Provenance) =>
      node.layerStack.layers.findIndex(({ layer }) => layer === at.layer);
    return place(a) - place(b);
  }
}
