import { metersPerUnit } from "../../../../scene/index.ts";
import {
  coneOf,
  type Freedom,
  freedomsOf,
  isBreakable,
  isDriven,
  isJointEnabled,
  type JointKind,
  separationOf,
  uprightnessOf,
} from "../../../../scene/physics/joint.ts";
import type { Prim, TimeCode } from "../../../../usd/index.ts";
import type { Context } from "../context.ts";
import { spokenLength } from "../size/spoken-length.ts";

/** An axis within about 10 degrees of vertical or horizontal is called so. */
const [VERTICAL, HORIZONTAL] = [0.985, 0.17];

const degrees = (angle: number) =>
  (Math.abs(angle) < 1 ? Number(angle.toPrecision(1)) : Math.round(angle)) + 0;
const length = (context: Context, units: number) =>
  spokenLength(context, units * metersPerUnit(context.stage));

function freedomSentence(context: Context, joint: Prim, freedom: Freedom, time: TimeCode): string {
  const { kind, low, high } = freedom;
  const { phrases } = context;
  const uprightness = uprightnessOf(joint, freedom.axis, time);
  const axis = uprightness > VERTICAL ? "vertical" : uprightness < HORIZONTAL ? "horizontal" : "other";
  const stops = [low, high].filter(Number.isFinite).length;
  if (stops < 2) return phrases.text(`physics.${kind}.${stops === 0 ? "free" : "oneStop"}`, { axis });
  if (kind === "slide")
    return phrases.text("physics.slide.limited", { axis, length: length(context, high - low) });
  return phrases.text("physics.turn.limited", { axis, low: degrees(low), high: degrees(high) });
}

function freedomSentences(context: Context, joint: Prim, time: TimeCode): string[] {
  const freedoms = freedomsOf(joint, time);
  if (freedoms.length === 0) return [context.phrases.text("physics.locked")];
  return (["turn", "slide"] as const).flatMap((kind) => {
    const alike = freedoms.filter((freedom) => freedom.kind === kind);
    const free = alike.filter(({ low, high }) => low === -Infinity && high === Infinity);
    if (free.length === 3) return context.phrases.text(`physics.${kind}.anyWay`);
    return alike.map((freedom) => freedomSentence(context, joint, freedom, time));
  });
}

function swingSentences({ phrases }: Context, joint: Prim, time: TimeCode): string[] {
  const { low, high } = coneOf(joint, time);
  if (low === Infinity) return [phrases.text("physics.turn.anyWay")];
  if (high === Infinity) return [phrases.text("physics.swing.oneWay", { low: degrees(low) })];
  const angles = { low: degrees(low), high: degrees(high) };
  return [phrases.text(angles.low === angles.high ? "physics.swing.round" : "physics.swing.oval", angles)];
}

function separationSentences(context: Context, joint: Prim, time: TimeCode): string[] {
  const { low, high } = separationOf(joint, time);
  const { phrases } = context;
  const least = length(context, low);
  if (high === Infinity)
    return [low > 0 ? phrases.text("physics.apart.atLeast", { least }) : phrases.text("physics.apart.any")];
  const most = length(context, high);
  if (least === most) return [phrases.text("physics.apart.exactly", { most })];
  return [phrases.text(low > 0 ? "physics.apart.between" : "physics.apart.atMost", { least, most })];
}

const MOVEMENTS: Record<JointKind, (context: Context, joint: Prim, time: TimeCode) => string[]> = {
  revolute: freedomSentences,
  prismatic: freedomSentences,
  generic: freedomSentences,
  spherical: swingSentences,
  distance: separationSentences,
  fixed: () => [],
  other: () => [],
};

/** How a joint lets its bodies move. */
export function movementSentences(context: Context, joint: Prim, kind: JointKind, time: TimeCode): string[] {
  const { phrases } = context;
  if (!isJointEnabled(joint, time)) return [phrases.text("physics.disabled")];
  return [
    ...MOVEMENTS[kind](context, joint, time),
    ...(isDriven(joint, time) ? [phrases.text("physics.driven")] : []),
    ...(isBreakable(joint, time) ? [phrases.text("physics.breakable")] : []),
  ];
}
