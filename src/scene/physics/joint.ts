import { vec3 } from "gl-matrix";
import {
  asBoolean,
  asNumber,
  asNumbers,
  asString,
  type Path,
  type Prim,
  type TimeCode,
} from "../../usd/index.ts";
import { worldTransformsAt } from "../space/xform-ops.ts";

/** In degrees or in the stage's units. An end with no limit is infinite. */
export interface Range {
  readonly low: number;
  readonly high: number;
}

/** One way in which a joint lets its bodies move. */
export interface Freedom extends Range {
  readonly kind: "turn" | "slide";
  /** In the joint's own frame. */
  readonly axis: string;
}

export type JointKind = "revolute" | "prismatic" | "spherical" | "distance" | "fixed" | "generic" | "other";

const KINDS = new Map<string, JointKind>([
  ["PhysicsRevoluteJoint", "revolute"],
  ["PhysicsPrismaticJoint", "prismatic"],
  ["PhysicsSphericalJoint", "spherical"],
  ["PhysicsDistanceJoint", "distance"],
  ["PhysicsFixedJoint", "fixed"],
  ["PhysicsJoint", "generic"],
]);

const AXES = ["X", "Y", "Z"];
/** Exporters write the largest float, or near it, for "no limit". */
const UNLIMITED = 1e30;

/** Undefined for a prim that is no joint. PhysX's own joints, such as gears, are `other`. */
export function jointKindOf({ typeName }: Prim): JointKind | undefined {
  return (
    KINDS.get(typeName) ?? (typeName.startsWith("Physx") && typeName.endsWith("Joint") ? "other" : undefined)
  );
}

/** Its two bodies. One that is undefined stands for the world. */
export const bodiesOf = (joint: Prim): (Path | undefined)[] =>
  ["physics:body0", "physics:body1"].map((name) => joint.relationship(name)?.targets[0]);

export const isJointEnabled = (joint: Prim, time: TimeCode) =>
  asBoolean(joint.get("physics:jointEnabled", time)) !== false;

function limitOf(joint: Prim, name: string, time: TimeCode, otherwise: number): number {
  const value = asNumber(joint.get(name, time));
  return value !== undefined && Math.abs(value) < UNLIMITED ? value : otherwise;
}

/** Those of a revolute, prismatic or generic joint. A range whose ends meet or cross is locked, and left out. */
export function freedomsOf(joint: Prim, time: TimeCode): Freedom[] {
  const freedom = (kind: Freedom["kind"], axis: string, low: string, high: string): Freedom => ({
    kind,
    axis,
    low: limitOf(joint, low, time, -Infinity),
    high: limitOf(joint, high, time, Infinity),
  });
  const limited = (kind: Freedom["kind"], prefix: string) =>
    AXES.map((axis) =>
      freedom(kind, axis, `limit:${prefix}${axis}:physics:low`, `limit:${prefix}${axis}:physics:high`),
    );
  const kind = jointKindOf(joint);
  const axis = asString(joint.get("physics:axis")) ?? "X";
  const all =
    kind === "generic"
      ? [...limited("turn", "rot"), ...limited("slide", "trans")]
      : [freedom(kind === "revolute" ? "turn" : "slide", axis, "physics:lowerLimit", "physics:upperLimit")];
  return all.filter(({ low, high }) => low < high);
}

/** A negative limit means that there is none. */
function positiveLimitOf(joint: Prim, name: string, time: TimeCode): number {
  const limit = limitOf(joint, name, time, -1);
  return limit < 0 ? Infinity : limit;
}

/** How far a spherical joint swings from its axis, in degrees, in the cone's narrower and wider directions. */
export function coneOf(joint: Prim, time: TimeCode): Range {
  const angles = [0, 1].map((side) => positiveLimitOf(joint, `physics:coneAngle${side}Limit`, time));
  return { low: Math.min(...angles), high: Math.max(...angles) };
}

/** How far apart a distance joint keeps its two points. */
export const separationOf = (joint: Prim, time: TimeCode): Range => ({
  low: Math.max(0, limitOf(joint, "physics:minDistance", time, 0)),
  high: positiveLimitOf(joint, "physics:maxDistance", time),
});

/** Whether a drive pulls it towards a position or a speed. Damping alone only slows it. */
export function isDriven(joint: Prim, time: TimeCode): boolean {
  return joint.propertyNames.some((name) => {
    const drive = /^(drive:\w+:physics):(?:stiffness|damping)$/.exec(name)?.[1];
    const amount = (field: string) => asNumber(joint.get(`${drive}:${field}`, time)) ?? 0;
    return drive && (amount("stiffness") > 0 || (amount("damping") > 0 && amount("targetVelocity") !== 0));
  });
}

export const isBreakable = (joint: Prim, time: TimeCode) =>
  ["physics:breakForce", "physics:breakTorque"].some((name) =>
    Number.isFinite(limitOf(joint, name, time, Infinity)),
  );

/** How nearly one of the joint's axes points up or down: 1 if it does, and 0 if it is level. */
export function uprightnessOf(joint: Prim, axis: string, time: TimeCode): number {
  const { stage } = joint;
  const bodies = bodiesOf(joint).map((path) => (path === undefined ? undefined : stage.primAt(path)));
  const side = bodies[0] || !bodies[1] ? 0 : 1;
  const [w = 1, x = 0, y = 0, z = 0] = asNumbers(joint.get(`physics:localRot${side}`, time)) ?? [];
  const direction = AXES.map((name) => Number(name === axis));
  vec3.transformQuat(direction, direction, [x, y, z, w]);
  const body = bodies[side];
  if (body) {
    // A joint's frame turns with its body, but is not stretched by its scale.
    const matrix = worldTransformsAt(time)(body);
    const rows = [0, 4, 8].flatMap((at) => [...vec3.normalize([], matrix.slice(at, at + 3))]);
    vec3.transformMat3(direction, direction, rows);
  }
  return Math.abs(direction[stage.metadata("upAxis") === "Z" ? 2 : 1] ?? 0) / vec3.length(direction);
}
