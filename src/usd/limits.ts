import { fileNameOf } from "./asset-path.ts";
import { UsdError } from "./diagnostic.ts";

/** The most that a scene may ask of the machine. `Infinity` lifts a limit. */
export interface Limits {
  /** Bytes in one file. */
  readonly fileSize: number;
  /** Bytes that one package or crate file may decompress to. */
  readonly unpackedSize: number;
  /** Elements in one array. */
  readonly arrayLength: number;
  /** Levels of prims, values, arcs or packages inside one another. */
  readonly depth: number;
  /** Layers that one stage asks for. */
  readonly layers: number;
  /** Composed prims, those inside instances too. */
  readonly prims: number;
  /** Instances that point instancers make, nested ones multiplied out. */
  readonly instances: number;
  /** Pixels along a texture's side. */
  readonly textureSize: number;
  /** Time samples of one attribute. */
  readonly samples: number;
  /** Cues in one scene or caption file. */
  readonly cues: number;
}

export type LimitName = keyof Limits;

const MIB = 2 ** 20;

export const DEFAULT_LIMITS: Limits = {
  fileSize: 512 * MIB,
  unpackedSize: 1024 * MIB,
  arrayLength: 50_000_000,
  depth: 256,
  layers: 10_000,
  prims: 1_000_000,
  instances: 5_000_000,
  textureSize: 16_384,
  samples: 1_000_000,
  cues: 500_000,
};

const count = (most: number) => most.toLocaleString("en");
const size = (most: number) => (most % MIB === 0 ? `${count(most / MIB)} MiB` : `${count(most)} bytes`);

/** Each finishes a sentence that starts with the file's name. */
const EXCESSES: Readonly<Record<LimitName, (most: number) => string>> = {
  fileSize: (most) => `is larger than ${size(most)}`,
  unpackedSize: (most) => `unpacks to more than ${size(most)}`,
  arrayLength: (most) => `has an array of more than ${count(most)} elements`,
  depth: (most) => `is nested more than ${count(most)} levels deep`,
  layers: (most) => `uses more than ${count(most)} layers`,
  prims: (most) => `composes more than ${count(most)} prims`,
  instances: (most) => `has more than ${count(most)} instances`,
  textureSize: (most) => `is more than ${count(most)} pixels wide or high`,
  samples: (most) => `has an attribute with more than ${count(most)} time samples`,
  cues: (most) => `has more than ${count(most)} cues`,
};

export function isLimitName(name: string): name is LimitName {
  return Object.hasOwn(DEFAULT_LIMITS, name);
}

/** The defaults, with the given ones in their place. A mistake here is the program's, not the file's. */
export function limitsWith(chosen: Partial<Limits> = {}): Limits {
  const given = Object.entries(chosen).filter(([, most]) => most !== undefined);
  for (const [name, most] of given) {
    if (!isLimitName(name)) {
      throw new RangeError(`There is no limit “${name}”. Use ${Object.keys(DEFAULT_LIMITS).join(", ")}.`);
    }
    if (typeof most !== "number" || !(most >= 1)) {
      throw new RangeError(`The limit “${name}” must be a number of 1 or more.`);
    }
  }
  return { ...DEFAULT_LIMITS, ...Object.fromEntries(given) };
}

/** The refusal of `file`. The page and the command line each add their own way to raise the limit. */
export function overLimit(name: LimitName, limits: Limits, file: string): UsdError {
  const most = limits[name];
  return new UsdError({
    code: "limit-exceeded",
    message: `${fileNameOf(file)} ${EXCESSES[name](most)}, which is the limit “${name}”. Raise the limit only if you trust the file.`,
    layer: file,
    limit: { name, most },
  });
}

export function checkLimit(name: LimitName, found: number, limits: Limits, file: string): void {
  if (found > limits[name]) throw overLimit(name, limits, file);
}
