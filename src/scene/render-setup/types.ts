import type { Diagnostic, Path, TimeCode } from "../../usd/index.ts";

type Pair = readonly [number, number];
type Rgb = readonly [number, number, number];

/** The least x and y, then the greatest, with Y up. */
export type Rectangle = readonly [left: number, bottom: number, right: number, top: number];

export type LightKind = "distant" | "sphere" | "rect" | "disk" | "cylinder" | "dome";

/** A light as it is authored. */
export interface Light {
  readonly kind: LightKind;
  readonly color: Rgb;
  /** In kelvin, where it is enabled. */
  readonly colorTemperature: number | undefined;
  readonly intensity: number;
  /** In stops. */
  readonly exposure: number;
  readonly normalize: boolean;
  /** Those that its kind has, in its own units. A distant light's `angle` is in degrees. */
  readonly size: Readonly<Partial<Record<"radius" | "width" | "height" | "length" | "angle", number>>>;
  /** The angle is in degrees from the axis. */
  readonly cone: { readonly angle: number; readonly softness: number } | undefined;
  /** The identifier of a dome's image. */
  readonly texture: string | undefined;
  readonly castsShadows: boolean;
}

/** A light where it stands, with its size, exposure and colour temperature worked in. */
export interface Emitter extends Pick<Light, "kind" | "cone" | "texture" | "castsShadows"> {
  readonly path: Path;
  /** To the world, without scale. It shines along -Z; a dome's top is +Y. */
  readonly matrix: readonly number[];
  /** Illuminance for a distant light, luminance for a dome, and luminous intensity for the rest. */
  readonly strength: Rgb;
  /** The sides, in the world, of a rectangle of the area that it shows along its axis. */
  readonly face: Pair;
}

export interface Lighting {
  /** The visible lights. */
  readonly emitters: readonly Emitter[];
  /** A few times among which the lights should be at their brightest. Empty if they never change. */
  readonly keyTimes: readonly TimeCode[];
  readonly diagnostics: readonly Diagnostic[];
}

/** A camera as it is authored. Lens and film sizes are in tenths of a stage unit, by custom millimetres. */
export interface Camera {
  readonly projection: "perspective" | "orthographic";
  readonly focalLength: number;
  readonly aperture: Pair;
  readonly apertureOffset: Pair;
  readonly clippingRange: Pair;
  /** Four numbers each, in the camera's space. What has `ax + by + cz + d < 0` is cut away. */
  readonly clippingPlanes: readonly number[];
}

/** What render settings and their products both specify. */
export interface RenderFraming {
  readonly camera: Path | null;
  readonly resolution: Pair;
  readonly pixelAspectRatio: number;
  readonly conformPolicy: string;
  /** The part of the image that is rendered, from 0 to 1. */
  readonly dataWindow: Rectangle;
}

export interface RenderSettings extends RenderFraming {
  readonly includedPurposes: readonly string[];
  readonly materialBindingPurposes: readonly string[];
  readonly products: readonly Path[];
}

/** Its framing is that of its settings, wherever it has none of its own. */
export interface RenderProduct extends RenderFraming {
  /** The name of the file that it makes. May be empty. */
  readonly productName: string;
  readonly productType: string;
  readonly vars: readonly Path[];
}

export type RenderVarKind = "color" | "depth" | "normal" | "id" | "unsupported";

export interface RenderVar {
  readonly kind: RenderVarKind;
  /** Whether normals are in the camera's axes, not the stage's. */
  readonly isInCameraSpace: boolean;
  readonly sourceName: string;
  readonly sourceType: string;
  readonly dataType: string;
}

export interface RenderPass {
  readonly passType: string;
  /** Only ever to be shown. */
  readonly command: readonly string[];
  readonly fileName: string;
  readonly renderSource: Path | null;
  readonly inputPasses: readonly Path[];
}

/** A stage's cameras and render products. */
export interface Views {
  readonly cameras: readonly Path[];
  /** The stage's render settings, if they lead to a camera. */
  readonly authorView: Path | null;
  readonly products: readonly {
    readonly path: Path;
    /** Its product name, else the prim's. */
    readonly name: string;
    readonly resolution: Pair;
    readonly vars: readonly { readonly path: Path; readonly name: string; readonly kind: RenderVarKind }[];
  }[];
}

export type ShotRequest =
  | { readonly kind: "camera"; readonly path: Path }
  | { readonly kind: "author" }
  /** With no var, its colour. */
  | { readonly kind: "product"; readonly path: Path; readonly var: Path | null };

/** What a camera sees at one time. */
export interface Shot {
  /** To the world, without scale. It looks along -Z. */
  readonly matrix: readonly number[];
  readonly isOrthographic: boolean;
  /** The edges of the image, one unit in front of the camera. */
  readonly window: Rectangle;
  readonly clippingRange: Pair;
  readonly clippingPlanes: readonly number[];
  readonly mightVary: boolean;
  /** What render settings add. */
  readonly output?: Pick<RenderFraming, "resolution" | "dataWindow"> & {
    readonly purposes: { readonly included: readonly string[]; readonly materialBinding: readonly string[] };
    readonly content: Pick<RenderVar, "kind" | "isInCameraSpace">;
  };
}

/** A stage's lights and cameras. Every argument and result can cross between threads. */
export interface RenderSetupSource {
  lightsAt(time: TimeCode): Promise<Lighting>;
  shotAt(request: ShotRequest, time: TimeCode): Promise<Shot | { readonly problem: Diagnostic }>;
}
