type NumericScalar =
  "uchar" | "int" | "uint" | "int64" | "uint64" | "half" | "float" | "double" | "timecode" | "duration";

export type Scalar = NumericScalar | "bool" | "string" | "token" | "asset" | "pathExpression" | "opaque";

export interface ValueType {
  readonly scalar: Scalar;
  /** Components in one element: 3 for `point3f[]`, 16 for `matrix4d`. */
  readonly size: number;
  readonly isArray: boolean;
  readonly isQuaternion: boolean;
  readonly isMatrix: boolean;
  /** The name of the type of an array of such elements. */
  readonly arrayName: string;
}

const TYPES = new Map<string, ValueType>();

function define(names: string, scalar: Scalar, size = 1, shape?: "quaternion" | "matrix"): void {
  const [isQuaternion, isMatrix] = [shape === "quaternion", shape === "matrix"];
  for (const name of names.split(" ")) {
    const arrayName = `${name}[]`;
    TYPES.set(name, { scalar, size, isArray: false, isQuaternion, isMatrix, arrayName });
    TYPES.set(arrayName, { scalar, size, isArray: true, isQuaternion, isMatrix, arrayName });
  }
}

for (const scalar of ["uchar", "int", "uint", "int64", "uint64", "timecode", "duration"] as const)
  define(scalar, scalar);
for (const scalar of ["bool", "string", "token", "asset", "pathExpression"] as const) define(scalar, scalar);
define("opaque group", "opaque");
// Capitalised names are those of early USD versions.
for (const size of [2, 3, 4]) {
  define(`int${size} Vec${size}i`, "int", size);
  define(`matrix${size}d Matrix${size}d`, "double", size * size, "matrix");
}
for (const scalar of ["half", "float", "double"] as const) {
  const p = scalar[0];
  define(scalar, scalar);
  define(`${scalar}2 texCoord2${p} Vec2${p}`, scalar, 2);
  define(`${scalar}3 point3${p} normal3${p} vector3${p} color3${p} texCoord3${p} Vec3${p}`, scalar, 3);
  define(`${scalar}4 color4${p} Vec4${p}`, scalar, 4);
  define(`quat${p} Quat${p}`, scalar, 4, "quaternion");
}
define("frame4d Frame Transform", "double", 16, "matrix");
define("Point Normal Vector Color", "double", 3);
define("PointFloat NormalFloat VectorFloat ColorFloat", "float", 3);
define("PointIndex EdgeIndex FaceIndex", "int");

export function valueType(typeName: string): ValueType | undefined {
  return TYPES.get(typeName);
}

const MAX_HALF = 65504;

/** The nearest 16-bit float, ties to even. Like OpenUSD, it rounds to 32 bits first. */
export function roundToHalf(n: number): number {
  const magnitude = Math.abs(Math.fround(n));
  if (magnitude === 0 || !Number.isFinite(magnitude)) return Math.fround(n);
  const step = 2 ** (Math.max(Math.floor(Math.log2(magnitude)), -14) - 10);
  const steps = magnitude / step;
  const rounded = (steps % 2 === 0.5 ? Math.floor(steps) : Math.round(steps)) * step;
  return Math.sign(n) * (rounded > MAX_HALF ? Infinity : rounded);
}

/** Rounds a number to what the type can hold. */
export function roundingOf(scalar: Scalar | undefined): (n: number) => number {
  if (scalar === "half") return roundToHalf;
  return scalar === "float" ? Math.fround : Number;
}
