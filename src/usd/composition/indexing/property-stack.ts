import type { Report } from "../../diagnostic.ts";
import type { Path } from "../../sdf/path.ts";
import type { PropertySpec } from "../../sdf/spec.ts";
import type { StackedSpec } from "../layer-stack.ts";
import type { Node } from "../node.ts";
import { problem } from "../problems.ts";
import type { PrimIndex } from "./prim-index.ts";

export interface PropertyOpinion {
  readonly node: Node;
  readonly at: StackedSpec;
  readonly spec: PropertySpec;
}

const NO_OPINIONS: readonly PropertyOpinion[] = [];

/** The property's specs, strongest first. The strongest decides whether it is an attribute. */
export function propertyStack(index: PrimIndex, name: string, report: Report): readonly PropertyOpinion[] {
  // Most lookups find one opinion or none, and an array that starts empty would take room for 17.
  let stack: PropertyOpinion[] | undefined;
  for (const node of index.nodes) {
    let own: Node | undefined;
    for (const at of node.specs) {
      const spec = at.spec.properties.get(name);
      if (!spec) continue;
      own ??= index.own(node);
      const opinion = { node: own, at, spec };
      if (!stack) stack = [opinion];
      else if (spec.kind === stack[0]?.spec.kind) stack.push(opinion);
      else report(kindConflict(at, name, spec));
    }
  }
  return stack ?? NO_OPINIONS;
}

function kindConflict(at: StackedSpec, name: string, { kind }: PropertySpec) {
  const stronger = kind === "attribute" ? "a relationship" : "an attribute";
  const message = `The ${kind} ${at.spec.path}.${name} is ignored, because a stronger opinion makes it ${stronger}.`;
  return problem("property-kind-conflict", at, message);
}

/** Weakest layer first, as they were authored. */
export function propertyNames({ specs }: PrimIndex): string[] {
  const [only] = specs;
  if (only && specs.length === 1) return [...only.spec.properties.keys()];
  const names = new Set<string>();
  for (const { spec } of specs.toReversed()) for (const name of spec.properties.keys()) names.add(name);
  return [...names];
}

/** Composes a relationship's targets or an attribute's connections, in the namespace of the index. */
export function composeTargets(
  stack: readonly PropertyOpinion[],
  name: string,
  field: "targetPaths" | "connectionPaths",
  report: Report,
): Path[] {
  // An explicit list replaces the weaker ones, and their problems with them.
  const explicit = stack.findIndex(({ spec }) => spec.get(field)?.edits.explicit);
  return (explicit < 0 ? stack : stack.slice(0, explicit + 1)).reduceRight<Path[]>(
    (weaker, { node, at, spec }) => {
      const translated = spec.get(field)?.applyTo(weaker, (path, edit) => {
        const mapped = node.mapToRoot.toTarget(path);
        if (!mapped && edit !== "deleted") {
          const message = `${at.spec.path}.${name} points to ${path}, which the ${node.arc.type} that brings it in can't reach. It is ignored.`;
          report(problem("target-out-of-scope", at, message));
        }
        return mapped;
      });
      return translated ?? weaker;
    },
    [],
  );
}
