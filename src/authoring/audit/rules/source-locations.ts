import type { Prim } from "../../../usd/index.ts";
import type { AuditContext } from "../context/audit-context.ts";
import type { SpecLocation } from "../context/specs.ts";
import type { Problem } from "./rule.ts";

export interface SourceLocation {
  readonly layer: string;
  readonly line: number | undefined;
  /** Equal for problems that one edit, to one spec, would fix. */
  readonly key: string;
}

const keyOf = (site: SpecLocation | undefined) => `${site?.layer}<${site?.path}>`;

/** A key that is equal for all the instances of one asset, and all the references to it. */
export const originOf = (prim: Prim) => keyOf(prim.primStack.at(-1));

/** Finds the strongest layer that holds each problem's attribute, or else its prim, and the prim's line there. */
export function sourceLocationsOf({ stage, specAt }: AuditContext): (problem: Problem) => SourceLocation {
  const files = new Set(stage.layers);
  return ({ prim, attribute }) => {
    // Unsaved edits are in no file.
    const stack = prim?.primStack.filter(({ layer }) => files.has(layer)) ?? [];
    const specs = stack.map(specAt);
    const at = attribute ? specs.findIndex((spec) => spec?.properties.has(attribute)) : -1;
    const holder = stack[at];
    const site = holder ?? stack[0];
    const line = specs[Math.max(at, 0)]?.line;
    return {
      layer: site?.layer ?? stage.identifier,
      line,
      key: holder || !prim ? keyOf(holder) : originOf(prim),
    };
  };
}
