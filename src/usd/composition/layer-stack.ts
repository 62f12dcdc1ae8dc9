import { anchorToLayer, fileNameOf } from "../asset-path.ts";
import { type Diagnostic, type Report, UsdError } from "../diagnostic.ts";
import { checkLimit, type Limits } from "../limits.ts";
import { evaluateExpression } from "../sdf/expression/evaluate.ts";
import type { Layer } from "../sdf/layer.ts";
import { composeOffsets, type LayerOffset, NO_OFFSET } from "../sdf/layer-offset.ts";
import type { Path } from "../sdf/path.ts";
import type { Dictionary } from "../sdf/value.ts";
import { checkDepth } from "./depth.ts";
import type { LayerCache } from "./layer-cache.ts";
import { type Location, layerProblem, problem, topOf } from "./problems.ts";
import { RelocatesTable } from "./relocates-table.ts";

export interface StackedLayer {
  readonly layer: Layer;
  /** From the layer's time to the stack's. */
  readonly offset: LayerOffset;
}

export interface StackedSpec extends StackedLayer, Location {}

export function timeCodesPerSecondOf({ pseudoRoot }: Layer): number {
  const rate = pseudoRoot.get("timeCodesPerSecond") ?? pseudoRoot.get("framesPerSecond");
  return rate !== undefined && rate > 0 && Number.isFinite(rate) ? rate : 24;
}

/** Time can't stand still or run backwards. */
export function isUsableOffset({ offset, scale }: LayerOffset): boolean {
  return Number.isFinite(offset) && Number.isFinite(scale) && scale > 0;
}

/** Scales an offset so that a second in `inner` lasts a second in `outer`. */
export function withFrameRates(offset: LayerOffset, outer: Layer, inner: Layer): LayerOffset {
  const [outerRate, innerRate] = [timeCodesPerSecondOf(outer), timeCodesPerSecondOf(inner)];
  if (outerRate === innerRate) return offset;
  return { offset: offset.offset, scale: (offset.scale * outerRate) / innerRate };
}

/** A layer and its sublayers, strongest first, under the layers that hold a user's changes, if any. */
export class LayerStack {
  readonly layers: StackedLayer[] = [];
  readonly diagnostics: Diagnostic[] = [];
  readonly relocates: RelocatesTable;
  /** A layer counts each time that it is named, since shared sublayers can double a stack at every level. */
  private named = 1;

  constructor(
    readonly id: number,
    readonly root: Layer,
    private readonly cache: LayerCache,
    /** Those of the root layer, under those of every stack on the way to this one. */
    readonly variables: Dictionary,
    above: readonly Layer[] = [],
  ) {
    for (const layer of above) this.layers.push({ layer, offset: NO_OFFSET });
    this.include(root, NO_OFFSET, []);
    const layers = this.layers.map(({ layer }) => layer);
    this.relocates = new RelocatesTable(layers, (found) => this.diagnostics.push(found));
  }

  get limits(): Limits {
    return this.cache.limits;
  }

  specsAt(path: Path): StackedSpec[] {
    const specs: StackedSpec[] = [];
    for (const { layer, offset } of this.layers) {
      const spec = layer.primAt(path);
      if (spec) specs.push({ layer, offset, spec });
    }
    return specs;
  }

  /** The text that an asset path or a selection stands for. Undefined, with a warning, for a faulty expression. */
  evaluate(text: string, at: Location, report: Report): string | undefined {
    const result = evaluateExpression(text, this.variables);
    if ("text" in result) return result.text;
    report(problem("expression-invalid", at, `The expression ${text} is ignored, because ${result.fault}.`));
    return undefined;
  }

  private include(layer: Layer, offset: LayerOffset, outerLayers: readonly Layer[]): void {
    const { limits, file } = this.cache;
    checkDepth(outerLayers.length, limits, file);
    this.layers.push({ layer, offset });
    const chain = [...outerLayers, layer];
    const at = topOf(layer);
    const offsets = layer.pseudoRoot.get("subLayerOffsets");
    layer.pseudoRoot.get("subLayers")?.forEach((written, i) => {
      checkLimit("layers", ++this.named, limits, file);
      const assetPath = this.evaluate(written, at, (found) => this.diagnostics.push(found));
      if (!assetPath) return;
      const identifier = anchorToLayer(assetPath, layer);
      const sublayer = this.cache.get(identifier);
      if (!sublayer) return;
      const use = `${fileNameOf(layer.identifier)} has the sublayer ${assetPath}`;
      if (sublayer instanceof UsdError) {
        this.diagnostics.push(layerProblem(at, use, identifier, sublayer));
      } else if (chain.includes(sublayer)) {
        this.diagnostics.push(problem("sublayer-cycle", at, `${use}, which makes a cycle and is left out.`));
      } else {
        const authored = offsets?.[i] ?? NO_OFFSET;
        const isUsable = isUsableOffset(authored);
        if (!isUsable) this.diagnostics.push(offsetProblem(at, use));
        const local = withFrameRates(isUsable ? authored : NO_OFFSET, layer, sublayer);
        this.include(sublayer, composeOffsets(offset, local), chain);
      }
    });
  }
}

export function offsetProblem(at: Location, use: string): Diagnostic {
  return problem(
    "offset-invalid",
    at,
    `${use} with a time offset that is ignored. Its scale must be above zero.`,
  );
}
