import { mat4, type ReadonlyVec3 } from "gl-matrix";
import {
  asBoolean,
  asDictionary,
  asNumber,
  asNumbers,
  asStrings,
  type Prim,
  type Stage,
  type TimeCode,
} from "../../usd/index.ts";
import { inherited } from "../traversal/inherited.ts";

/** Sixteen doubles. USD's row-major matrices for row vectors have the layout that gl-matrix expects. */
export type Matrix = number[];

const CENTIMETRE = 0.01;

export function metersPerUnit(stage: Stage): number {
  const authored = asNumber(stage.metadata("metersPerUnit")) ?? CENTIMETRE;
  return authored > 0 && Number.isFinite(authored) ? authored : CENTIMETRE;
}

/**
 * Whether the stage's lengths are bare numbers, as those of an OBJ, STL or PLY file are. Valid USD must give a
 * `metersPerUnit`, so such a layer gives 1 and disowns it. Any other value is an author's, and counts.
 */
export function isUnitless(stage: Stage): boolean {
  const flag = asDictionary(stage.metadata("customLayerData"))?.get("unitless")?.value;
  return asBoolean(flag) === true && metersPerUnit(stage) === 1;
}

export const identity = (): Matrix => [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

export function product(outer: Matrix, inner: Matrix): Matrix {
  const result = identity();
  mat4.multiply(result, outer, inner);
  return result;
}

/** Undefined for a matrix that flattens things. */
export function inverse(matrix: Matrix): Matrix | undefined {
  const result = identity();
  return mat4.invert(result, matrix) ? result : undefined;
}

/** Where ops get their values: a prim, or whatever keeps its attributes at hand. */
export type Values = Pick<Prim, "get">;

const RESET = "!resetXformStack!";
const INVERT = "!invert!";
const AXES = { X: [1, 0, 0], Y: [0, 1, 0], Z: [0, 0, 1] } as const satisfies Record<string, ReadonlyVec3>;
type Axis = keyof typeof AXES;

type Numbers = ArrayLike<number> & Iterable<number>;

interface OpType {
  readonly size: number;
  /** Turns the identity into the op's matrix. */
  apply(matrix: Matrix, value: Numbers): unknown;
}

const rotate = (matrix: Matrix, axis: Axis, degrees = 0) =>
  mat4.rotate(matrix, matrix, (degrees * Math.PI) / 180, AXES[axis]);

const along = (axis: Axis, amount: number, elsewhere: number) =>
  AXES[axis].map((isAxis) => (isAxis ? amount : elsewhere));

const singleAxisOps = (["X", "Y", "Z"] as const).flatMap((axis): [string, OpType][] => [
  [`translate${axis}`, { size: 1, apply: (m, [by = 0]) => mat4.fromTranslation(m, along(axis, by, 0)) }],
  [`scale${axis}`, { size: 1, apply: (m, [by = 1]) => mat4.fromScaling(m, along(axis, by, 1)) }],
  [`rotate${axis}`, { size: 1, apply: (m, [degrees]) => rotate(m, axis, degrees) }],
]);

/** The name gives the order in which the axes turn; the angles are always x, y, z. */
const eulerOps = ["XYZ", "XZY", "YXZ", "YZX", "ZXY", "ZYX"].map((order): [string, OpType] => [
  `rotate${order}`,
  {
    size: 3,
    apply(m, degrees) {
      for (const axis of [...order].reverse()) rotate(m, axis as Axis, degrees["XYZ".indexOf(axis)]);
    },
  },
]);

/** As in OpenUSD, the real part alone gives the angle, even if the quaternion's length is not one. */
function orient(matrix: Matrix, [w = 1, ...axis]: Numbers): void {
  mat4.fromRotation(matrix, 2 * Math.acos(Math.max(-1, Math.min(1, w))), axis);
}

const vectorOf = (numbers: Numbers) => [numbers[0] ?? 0, numbers[1] ?? 0, numbers[2] ?? 0];

const OP_TYPES = new Map<string, OpType>([
  ["translate", { size: 3, apply: (m, by) => mat4.fromTranslation(m, vectorOf(by)) }],
  ["scale", { size: 3, apply: (m, by) => mat4.fromScaling(m, vectorOf(by)) }],
  ["transform", { size: 16, apply: (m, cells) => mat4.copy(m, Array.from(cells)) }],
  ["orient", { size: 4, apply: orient }],
  ...singleAxisOps,
  ...eulerOps,
]);

/** The types of the ops that have no suffix, which are nearly all, by their attributes' names. */
const PLAIN_OPS = new Map([...OP_TYPES].map(([name, type]) => [`xformOp:${name}`, type]));

function opOrder(prim: Prim, values: Values = prim): readonly string[] {
  return (prim.isA("Xformable") && asStrings(values.get("xformOpOrder"))) || [];
}

/** Ops before a reset have no effect. */
function activeOps(order: readonly string[]): readonly string[] {
  return order.includes(RESET) ? order.slice(order.lastIndexOf(RESET) + 1) : order;
}

const attributeName = (op: string) => (op.startsWith(INVERT) ? op.slice(INVERT.length) : op);
const undoes = (a: string, b: string) => a.startsWith(INVERT) && attributeName(a) === b;
const areInverses = (a: string, b: string | undefined) => b !== undefined && (undoes(a, b) || undoes(b, a));

/** An op that is missing, mistyped or can't be inverted does nothing. */
function opMatrix(prim: Values, op: string, time: TimeCode | undefined): Matrix {
  const name = attributeName(op);
  const type = PLAIN_OPS.get(name) ?? OP_TYPES.get(name.split(":")[1] ?? "");
  const value = prim.get(name, time);
  const scalar = asNumber(value);
  const numbers = scalar === undefined ? asNumbers(value) : [scalar];
  const matrix = identity();
  if (type && numbers?.length === type.size) type.apply(matrix, numbers);
  return name === op ? matrix : (inverse(matrix) ?? identity());
}

function transformBy(order: readonly string[], time: TimeCode | undefined, values: Values): Matrix {
  const ops = activeOps(order);
  const matrix = identity();
  for (let i = 0; i < ops.length; i++) {
    const op = ops[i] as string;
    // Neighbours that cancel are skipped, because a scale of zero has no inverse.
    if (areInverses(op, ops[i + 1])) i++;
    else mat4.multiply(matrix, matrix, opMatrix(values, op, time));
  }
  return matrix;
}

export function localTransform(prim: Prim, time: TimeCode | undefined, values: Values = prim): Matrix {
  return transformBy(opOrder(prim, values), time, values);
}

export function resetsXformStack(prim: Prim): boolean {
  return opOrder(prim).includes(RESET);
}

export function localTransformMightVary(prim: Prim): boolean {
  return activeOps(opOrder(prim)).some((op) => prim.attribute(attributeName(op))?.mightVary);
}

/** A prim's transform, given that of its parent. */
export function transformUnder(parent: Matrix, prim: Prim, time: TimeCode | undefined): Matrix {
  const order = opOrder(prim);
  const local = transformBy(order, time, prim);
  if (!order.includes(RESET)) mat4.multiply(local, parent, local);
  return local;
}

/** Each prim's local-to-world matrix; with no time, from default values. Below `origin`, that prim's space is the world. */
export function worldTransformsAt(time: TimeCode | undefined, origin?: Prim): (prim: Prim) => Matrix {
  return inherited(identity(), (prim, parent) =>
    prim === origin ? identity() : transformUnder(parent, prim, time),
  );
}
