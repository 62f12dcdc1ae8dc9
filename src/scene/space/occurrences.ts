import type { Prim, Report, Stage, TimeCode } from "../../usd/index.ts";
import { definedChildren } from "../traversal/defined-children.ts";
import { checkInstances } from "./instance-limit.ts";
import { readInstances } from "./instancer.ts";
import { DRAWN_PURPOSES, purposeOf } from "./purpose.ts";
import { hidesItself, ownVisibilityMightVary } from "./visibility.ts";

/** A point instancer's use of one of its prototypes. */
export interface Instancing {
  readonly instancer: Prim;
  readonly index: number;
  readonly prototype: Prim;
  /** How many copies it made when it was found, outer instancers included. */
  readonly count: number;
  /** How the instancer is itself placed, when it is inside another's prototype. */
  readonly via: Instancing | undefined;
}

/** A prim, either where it stands or wherever a point instancer puts it. */
export interface Occurrence {
  readonly prim: Prim;
  readonly via: Instancing | undefined;
}

/** Innermost first. */
export function instancersOf(via: Instancing | undefined): Prim[] {
  return via ? [via.instancer, ...instancersOf(via.via)] : [];
}

/** The outermost point instancer that places it, or else the prim itself. */
export function ownerOf({ prim, via }: Occurrence): Prim {
  return via ? ownerOf({ prim: via.instancer, via: via.via }) : prim;
}

function prototypesOf({ prim: instancer, via }: Occurrence, time: TimeCode, report: Report): Occurrence[] {
  const { path } = instancer;
  const warn = (problem: string) =>
    report({
      code: "instancer-invalid",
      severity: "warning",
      message: `The point instancer ${path} is not drawn in full: ${problem}.`,
      path,
    });
  if (instancersOf(via).includes(instancer)) {
    warn("it is inside its own prototype");
    return [];
  }
  checkInstances(instancer.stage);
  const { problem, byPrototype } = readInstances(instancer, time);
  if (problem) warn(problem);
  return (instancer.relationship("prototypes")?.targets ?? []).flatMap((target, index) => {
    const prototype = instancer.stage.primAt(target);
    const count = (via?.count ?? 1) * (byPrototype[index]?.length ?? 0);
    if (!prototype) warn(`its prototype ${target} does not exist`);
    else if (prototype.isActive)
      return [{ prim: prototype, via: { instancer, index, prototype, count, via } }];
    return [];
  });
}

/** Every prim at or under the roots that may be drawn at some time, depth first. */
export function* occurrencesUnder(
  roots: readonly Prim[],
  time: TimeCode,
  report: Report,
  includedPurposes = DRAWN_PURPOSES,
): Generator<Occurrence, void> {
  const pending = roots.map((prim): Occurrence => ({ prim, via: undefined })).reverse();
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { prim, via } = next;
    if (prim.typeName === "Material" || (hidesItself(prim, time) && !ownVisibilityMightVary(prim))) continue;
    const isDrawn = includedPurposes.includes(purposeOf(prim));
    if (isDrawn) yield next;
    let below: Occurrence[] = [];
    if (prim.typeName !== "PointInstancer")
      below = definedChildren(prim).map((child) => ({ prim: child, via }));
    else if (isDrawn) below = prototypesOf(next, time, report);
    for (const occurrence of below.reverse()) pending.push(occurrence);
  }
}

export const occurrences = (
  stage: Stage,
  time: TimeCode,
  report: Report,
  includedPurposes?: readonly string[],
) => occurrencesUnder(stage.pseudoRoot.children, time, report, includedPurposes);
