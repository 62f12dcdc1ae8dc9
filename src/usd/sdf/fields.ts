import type { LayerOffset, TimeCode } from "./layer-offset.ts";
import type { ListOp } from "./list-op.ts";
import type { Path } from "./path.ts";
import type { Spline } from "./spline.ts";
import type { Dictionary, Opinion } from "./value.ts";

export type Specifier = "def" | "over" | "class";

/** A reference or a payload. An empty `assetPath` is internal, and an empty `primPath` is the default prim. */
export interface Reference {
  readonly assetPath: string;
  readonly primPath: Path;
  readonly layerOffset: LayerOffset;
  readonly customData?: Dictionary;
}

/** An empty `target` removes the prim. */
export interface Relocate {
  readonly source: Path;
  readonly target: Path;
}

export interface TimeSamples {
  /** Ascending, without repeats. */
  readonly times: ArrayLike<TimeCode>;
  /** May decode on first use, and then throw a `UsdError` if the data is damaged. */
  valueAt(index: number): Opinion;
}

/**
 * The fields that the engine reads, under the names that crate files use. Readers make every path
 * absolute, and never store a value of another type under one of these names.
 */
export interface Fields {
  // Layers
  subLayers: readonly string[];
  subLayerOffsets: readonly LayerOffset[];
  defaultPrim: string;
  startTimeCode: number;
  endTimeCode: number;
  timeCodesPerSecond: number;
  framesPerSecond: number;
  expressionVariables: Dictionary;
  layerRelocates: readonly Relocate[];
  // Prims
  specifier: Specifier;
  typeName: string;
  active: boolean;
  instanceable: boolean;
  permission: "public" | "private";
  apiSchemas: ListOp<string>;
  references: ListOp<Reference>;
  payload: ListOp<Reference>;
  inheritPaths: ListOp<Path>;
  specializes: ListOp<Path>;
  variantSetNames: ListOp<string>;
  variantSelection: ReadonlyMap<string, string>;
  relocates: readonly Relocate[];
  primOrder: readonly string[];
  propertyOrder: readonly string[];
  clips: Dictionary;
  clipSets: ListOp<string>;
  // Properties
  custom: boolean;
  variability: "varying" | "uniform";
  default: Opinion;
  timeSamples: TimeSamples;
  spline: Spline;
  connectionPaths: ListOp<Path>;
  targetPaths: ListOp<Path>;
}
