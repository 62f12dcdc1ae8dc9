import type { AssetReader } from "../assets/asset-reader.ts";
import type { Diagnostic } from "../diagnostic.ts";
import type { Limits } from "../limits.ts";
import type { Specifier } from "../sdf/fields.ts";
import type { Layer } from "../sdf/layer.ts";
import type { TimeCode } from "../sdf/layer-offset.ts";
import type { Path } from "../sdf/path.ts";
import type { Value } from "../sdf/value.ts";

export interface VariantSelection {
  readonly path: Path;
  readonly set: string;
  readonly variant: string;
}

export interface OpenOptions {
  readonly reader: AssetReader;
  /** Selections to make once the stage is open, in order, as `selectVariant` would. */
  readonly variants?: readonly VariantSelection[];
  /** For each variant set, the choices to try where nothing is selected. */
  readonly variantFallbacks?: Readonly<Record<string, readonly string[]>>;
  /** Limits to use in place of the defaults. */
  readonly limits?: Partial<Limits>;
  /** Called as layers are asked for and arrive. `total` grows as more are found. */
  readonly onProgress?: (layers: { loaded: number; total: number }) => void;
}

/** A composed scene. Every layer that it needs has been read, so all queries are synchronous. */
export interface Stage {
  /** The identifier that was opened. */
  readonly identifier: string;
  /** Its children are the root prims. */
  readonly pseudoRoot: Prim;
  readonly defaultPrim: Prim | undefined;
  readonly timeCodesPerSecond: number;
  /** Undefined where it is not authored. */
  readonly startTimeCode: TimeCode | undefined;
  /** For a glTF model, that of the selected animation. */
  readonly endTimeCode: TimeCode | undefined;
  /** Problems found so far. Damaged data in a crate file is found when it is first read. */
  readonly diagnostics: readonly Diagnostic[];
  /** The identifiers of the layers in use, as the reader found them. */
  readonly layers: readonly string[];
  /** The limits that it was opened with. */
  readonly limits: Limits;

  /** The root layer's metadata, such as `upAxis` or `customLayerData`. Undefined where it is not authored. */
  metadata(key: string): Value | undefined;
  primAt(path: Path): Prim | undefined;
  /** Every active, defined, non-abstract prim, depth first, those inside instances too. */
  traverse(): Iterable<Prim>;
  /** Reads the file that an `AssetPath`'s identifier names, inside a package too. Rejects with a `UsdError`. */
  readAsset(identifier: string): Promise<Uint8Array>;
  /**
   * Authors a selection in the session layer and recomposes; get prims from the stage again afterwards.
   * Rejects with a `UsdError` that lists the choices if there is no such prim, set or variant, and
   * with one that names the limit if the result would pass it. The stage then stays as it was.
   */
  selectVariant(selection: VariantSelection): Promise<void>;
  /**
   * Puts a layer's prims over the root layer, in place of those given before, and recomposes what differs;
   * get prims from the stage again afterwards. Its times are the stage's. It must not be changed later.
   * @internal
   */
  setOverrides(layer: Layer): Promise<void>;
  /**
   * The layers that `layers` names, as they were read. They must not be changed.
   * @internal
   */
  readonly layersInUse: readonly Layer[];
}

export interface VariantSet {
  readonly name: string;
  readonly variants: readonly string[];
  readonly selection: string | undefined;
}

/** A prim keeps its identity until the stage recomposes, so it can key a `Map` or a `WeakMap`. */
export interface Prim {
  readonly stage: Stage;
  readonly path: Path;
  readonly name: string;
  /** Empty for a prim with no type. */
  readonly typeName: string;
  readonly specifier: Specifier;
  readonly isActive: boolean;
  /** Neither it nor an ancestor is a bare `over`. */
  readonly isDefined: boolean;
  /** It or an ancestor is a `class`. */
  readonly isAbstract: boolean;
  /** On an instance, a number that it shares with the instances whose descendants are the same data. */
  readonly prototypeId: number | undefined;
  /** It is below an instance, where nothing can be overridden. */
  readonly isInstanceProxy: boolean;
  /** @internal A variant selection inside it, or the stage's overrides, stopped it from being an instance. */
  readonly isSplitInstance: boolean;
  /** @internal One of its own references, payloads or clips failed to load, or a sublayer of its layer stacks. */
  readonly lacksLayer: boolean;
  /** Undefined on the pseudo-root. */
  readonly parent: Prim | undefined;
  /** The active, defined, non-abstract children, in order. An instance has them too. */
  readonly children: readonly Prim[];
  /** Overs, classes and inactive prims as well. */
  readonly allChildren: readonly Prim[];
  /** The composed `apiSchemas`. */
  readonly appliedSchemas: readonly string[];
  /** The names of the authored properties, in no set order. */
  readonly propertyNames: readonly string[];
  /** The attributes whose value comes from animation, even from a single sample. */
  readonly animatedAttributes: readonly Attribute[];
  readonly variantSets: readonly VariantSet[];
  /** The specs that make up the prim, strongest first. */
  readonly primStack: readonly { layer: string; path: Path }[];

  child(name: string): Prim | undefined;
  /** Whether its type is that schema or derives from it: `Imageable`, `Xformable`, `Boundable`, `Gprim`, … */
  isA(schema: string): boolean;
  metadata(key: string): Value | undefined;
  /** An attribute that is authored, or that the prim's schemas give a fallback. */
  attribute(name: string): Attribute | undefined;
  /** @internal The attribute as it would be if the stage's overrides said nothing of this prim. */
  sourceAttribute(name: string): Attribute | undefined;
  relationship(name: string): Relationship | undefined;
  /** Short for `attribute(name)?.get(time)`. */
  get(name: string, time?: TimeCode): Value | undefined;
}

export interface Property {
  readonly prim: Prim;
  readonly name: string;
  metadata(key: string): Value | undefined;
}

export interface Attribute extends Property {
  /** As in text: `float3`, `token[]`. */
  readonly typeName: string;
  /** It has an authored value that is not blocked. */
  readonly hasAuthoredValue: boolean;
  /** The times of the samples that give its value, in stage time, ascending. Empty under a stronger default. */
  readonly timeSamples: readonly TimeCode[];
  /** Where it is keyed, in stage time, ascending: at its samples, or at the knots of its spline. */
  readonly keyTimes: readonly TimeCode[];
  /** False only if every time code gives the same value. */
  readonly mightVary: boolean;
  readonly connections: readonly Path[];

  /**
   * The value at a time code; with none, the default value, which ignores samples. Undefined where there
   * is no value. Numbers are interpolated linearly unless `held` is asked for.
   */
  get(time?: TimeCode, interpolation?: "linear" | "held"): Value | undefined;
}

export interface Relationship extends Property {
  /** In the stage's namespace. Inside an instance, they point into that instance. */
  readonly targets: readonly Path[];
}
