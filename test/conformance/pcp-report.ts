import { posix } from "node:path";
import { AssetStore } from "../../src/usd/assets/asset-store.ts";
import { CompositionBudget } from "../../src/usd/composition/budget.ts";
import { PrimIndex } from "../../src/usd/composition/indexing/prim-index.ts";
import {
  composeTargets,
  propertyNames,
  propertyStack,
} from "../../src/usd/composition/indexing/property-stack.ts";
import { LayerCache } from "../../src/usd/composition/layer-cache.ts";
import { LayerStacks } from "../../src/usd/composition/layer-stacks.ts";
import { Layer } from "../../src/usd/sdf/layer.ts";
import { isIdentityOffset } from "../../src/usd/sdf/layer-offset.ts";
import { isVariantPath, variantOf } from "../../src/usd/sdf/path.ts";
import { diskReader } from "./disk-reader.ts";

const list = (names) => (names.length > 0 ? [`[${names.map((name) => `'${name}'`).join(", ")}]`] : []);
const timing = ({ offset, scale }) => `(offset=${offset.toFixed(2)}, scale=${scale.toFixed(2)})`;
const codes = (diagnostics) => [...new Set(diagnostics.map(({ code }) => code))].sort();

/** Composes every prim index under `entry`, and words the results as the suite's pcp.txt does. */
export async function reportComposition(entry) {
  const layers = new LayerCache(new AssetStore(diskReader), entry);
  const budget = new CompositionBudget(layers.limits, entry);
  const root = await layers.require(entry);
  if (!(root instanceof Layer)) throw root;
  const stacks = new LayerStacks(layers);
  const layerStack = await stacks.forStage(root);
  const composer = { stacks, variantFallbacks: new Map([["standin", ["render"]]]) };
  const nameOf = ({ identifier }) => posix.relative(posix.dirname(entry), identifier);

  const results = new Map();
  const layerNames = layerStack.layers.map(({ layer }) => nameOf(layer));
  results.set("/", { "Layer Stack": layerNames, Errors: codes(layerStack.diagnostics) });
  const stacksSeen = new Set([layerStack]);
  const visit = async (parent) => {
    for (const name of parent.childNames().names) {
      const index = await layers.complete(() => parent.child(name, composer, budget));
      const newStacks = index.root
        .subtree()
        .map((node) => node.layerStack)
        .filter((stack) => !stacksSeen.has(stack));
      for (const stack of newStacks) stacksSeen.add(stack);
      results.set(
        index.path,
        describe(
          index,
          nameOf,
          newStacks.flatMap((stack) => stack.diagnostics),
        ),
      );
      await visit(index);
    }
  };
  await visit(PrimIndex.ofPseudoRoot(layerStack));
  return results;
}

function describe(index, nameOf, stackErrors) {
  const errors = [...stackErrors, ...index.diagnostics];
  const report = (diagnostic) => errors.push(diagnostic);
  const { names, prohibited } = index.childNames();
  const properties = propertyNames(index)
    .sort()
    .map((name) => ({ name, stack: propertyStack(index, name, report) }));
  const byProperty = (linesOf) =>
    properties.flatMap((property) => {
      const lines = linesOf(property);
      return lines.length > 0 ? [`${index.path}.${property.name}:`, ...lines] : [];
    });
  const targets = (field) => byProperty(({ name, stack }) => composeTargets(stack, name, field, report));
  return {
    "Prim Stack": index.nodes
      .flatMap((node) => node.specs)
      .map(({ layer, spec }) => `${nameOf(layer)} ${spec.path}`),
    "Time Offsets": timeOffsets(index, nameOf),
    "Variant Selections": variantSelections(index),
    "Child names": list(names),
    "Prohibited child names": list([...prohibited].sort()),
    "Property names": list(propertyNames(index)),
    "Property stacks": byProperty(({ name, stack }) =>
      stack.map(({ at }) => `${nameOf(at.layer)} ${at.spec.path}.${name}`),
    ),
    "Relationship targets": targets("targetPaths"),
    "Attribute connections": targets("connectionPaths"),
    "Deleted target paths": byProperty(({ stack }) => deletedTargets(stack)),
    Errors: codes(errors),
  };
}

function timeOffsets(index, nameOf) {
  const nodes = index.root.subtree();
  const shifted = (node) => node.layerStack.layers.filter(({ offset }) => !isIdentityOffset(offset));
  if (nodes.every((node) => isIdentityOffset(node.offsetToRoot) && shifted(node).length === 0)) return [];
  return nodes.flatMap((node) => [
    `${nameOf(node.layerStack.root)} ${node.path} ${node.arc.type} ${timing(node.offsetToRoot)}`,
    ...shifted(node).map(({ layer, offset }) => `${nameOf(layer)} sublayer ${timing(offset)}`),
  ]);
}

function variantSelections(index) {
  const chosen = index.root.subtree().filter(({ path }) => isVariantPath(path));
  const bySet = new Map(chosen.reverse().map(({ path }) => variantOf(path)));
  return [...bySet.keys()].sort().map((set) => `{${set} = ${bySet.get(set)}}`);
}

function deletedTargets(stack) {
  return stack.toReversed().flatMap(({ node, spec }) => {
    const deleted = (spec.get("targetPaths") ?? spec.get("connectionPaths"))?.edits.deleted ?? [];
    return deleted.flatMap((path) => node.mapToRoot.toTarget(path) ?? []);
  });
}
