import type { StackedSpec } from "../../composition/layer-stack.ts";
import type { Node } from "../../composition/node.ts";
import { type Location, problem } from "../../composition/problems.ts";
import type { Diagnostic, Report } from "../../diagnostic.ts";
import { asDictionary, type Dictionary } from "../../sdf/value.ts";
import { mergeDictionaries } from "../metadata.ts";

/** The strongest opinion that names a set's files. The set is just weaker than that layer, and takes its offset. */
export interface Anchor {
  readonly node: Node;
  readonly at: StackedSpec;
}

/** One clip set's dictionary, composed over all of a prim's opinions. */
export interface ClipMetadata {
  readonly name: string;
  readonly anchor: Anchor;
  readonly fields: Dictionary;
}

interface Opinions {
  readonly anchor: Anchor | undefined;
  readonly fields: Dictionary;
}

export function clipProblem(at: Location, name: string, fault: string): Diagnostic {
  const message = `The clip set "${name}" of ${at.spec.path} is ignored, because ${fault}.`;
  return problem("clips-invalid", at, message);
}

export function instanceProblem(at: Location): Diagnostic {
  const message = `The value clips of ${at.spec.path} don't reach its descendants where it is an instance. To animate them, put the clips on a prim inside it.`;
  return { ...problem("clips-on-instance", at, message), severity: "info" };
}

/** The clip sets on a prim, strongest first. Each field of a set may come from a different opinion. */
export function composeClipMetadata(nodes: readonly Node[], report: Report): ClipMetadata[] {
  const composed = new Map<string, Opinions>();
  const anchors = new Map<string, Anchor>();
  for (const node of nodes) {
    for (const [name, weaker] of setsOfNode(node, report)) {
      composed.set(name, over(composed.get(name), weaker));
      if (weaker.anchor && !anchors.has(name)) anchors.set(name, weaker.anchor);
    }
  }
  return [...anchors].map(([name, anchor]) => ({
    name,
    anchor,
    fields: composed.get(name)?.fields ?? new Map(),
  }));
}

/** Each layer adds its sets in the order of their names, and then edits the list with `clipSets`. */
function setsOfNode(node: Node, report: Report): [string, Opinions][] {
  const sets = new Map<string, Opinions>();
  let order: string[] = [];
  for (const at of node.specs.toReversed()) {
    const names: string[] = [];
    for (const [name, { value }] of at.spec.get("clips") ?? []) {
      const fields = asDictionary(value);
      if (!fields || name === "") {
        report(clipProblem(at, name, "a clip set must be a dictionary with a name"));
        continue;
      }
      const namesFiles =
        fields.get("assetPaths")?.type === "asset[]" || fields.get("templateAssetPath")?.type === "string";
      const anchor = namesFiles ? { node, at } : undefined;
      const own = { anchor, fields };
      const weaker = sets.get(name);
      sets.set(name, weaker ? over(own, weaker) : own);
      names.push(name);
    }
    order = [...new Set([...order, ...names.sort()])];
    order = at.spec.get("clipSets")?.applyTo(order, (name) => name) ?? order;
  }
  return order.flatMap((name): [string, Opinions][] => {
    const set = sets.get(name);
    return set ? [[name, set]] : [];
  });
}

function over(stronger: Opinions | undefined, weaker: Opinions): Opinions {
  if (!stronger) return weaker;
  return {
    anchor: stronger.anchor ?? weaker.anchor,
    fields: mergeDictionaries(stronger.fields, weaker.fields),
  };
}
