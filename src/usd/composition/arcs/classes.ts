import { composeListOps } from "../../sdf/list-op.ts";
import { depthOf, isPlainPrimPath } from "../../sdf/path.ts";
import type { GraphBuilder, NewArc } from "../graph-builder.ts";
import { arcTypesAbove } from "../index-frame.ts";
import { isSameSite, type Node, type Site } from "../node.ts";
import { problem } from "../problems.ts";
import { compareStrength } from "../strength.ts";
import type { IndexTask } from "../task-queue.ts";
import { arcMap } from "./arc-map.ts";
import { scheduleImpliedClasses } from "./class-start.ts";

// Inherits and specializes, which differ only in strength.
const FIELDS = { inherit: "inheritPaths", specialize: "specializes" } as const;

export function addInherits(indexer: GraphBuilder, { node }: IndexTask): void {
  addAuthored(indexer, node, "inherit");
}

export function addSpecializes(indexer: GraphBuilder, { node }: IndexTask): void {
  addAuthored(indexer, node, "specialize");
}

function addAuthored(indexer: GraphBuilder, parent: Node, type: keyof typeof FIELDS): void {
  const authoring = parent.specs.filter(({ spec }) => spec.has(FIELDS[type]));
  const [authoredAt] = authoring;
  if (!parent.contributes || !authoredAt) return;
  const paths = composeListOps(authoring.flatMap(({ spec }) => spec.get(FIELDS[type]) ?? []));
  for (const [siblingNumber, path] of paths.entries()) {
    if (isPlainPrimPath(path)) {
      const site = { layerStack: parent.layerStack, path };
      const mapToParent = arcMap(path, parent).keepingOtherPaths();
      addClass(indexer, { type, parent, site, mapToParent, siblingNumber, authoredAt });
    } else {
      const message = `${parent.path} ${type}s ${path}, which is not the plain path of a prim.`;
      indexer.report(problem("arc-path-invalid", authoredAt, message));
    }
  }
}

/** Adds an authored or implied class, or finds it if the parent has it already. */
export function addClass(indexer: GraphBuilder, arc: NewArc): Node | undefined {
  const { type, parent, site, origin } = arc;
  const existing = findClass(indexer, arc);
  if (existing) {
    const outranks = origin && existing.origin && compareStrength(origin, existing.origin) < 0;
    if (type !== "specialize" || parent.parent || !outranks) return existing;
    for (const node of existing.subtree()) node.makeInert();
  }
  if (type === "specialize" && (parent.parent || indexer.frame)) return addPlaceholder(indexer, arc);

  // An implied class that lands where it came from has nothing new to say, but must keep travelling up.
  const isInert = site.path === parent.path || (origin !== undefined && isSameSite(site, origin));
  const withAncestors = !isInert && depthOf(site.path) > 1;
  return indexer.addArc({ ...arc, isInert, withAncestors, skipsDuplicates: !isInert });
}

function findClass(indexer: GraphBuilder, { type, parent, site, mapToParent, origin = parent }: NewArc) {
  if (arcTypesAbove(parent, indexer.frame)[0] !== "relocate") return childAt(parent, site);
  // Under a relocation's source, different classes can share a path, so they are told apart by their maps.
  return parent.children.find(
    ({ arc, origin: other }) =>
      arc.type === type &&
      other?.depthBelowArc === origin.depthBelowArc &&
      arc.mapToParent.equals(mapToParent),
  );
}

function childAt(parent: Node, site: Site): Node | undefined {
  return parent.children.find((child) => isSameSite(child, site));
}

function addPlaceholder(indexer: GraphBuilder, arc: NewArc): Node | undefined {
  const placeholder = indexer.addArc({ ...arc, isInert: true, isPlaceholder: true });
  if (!placeholder || indexer.frame || isPassingThroughRelocation(placeholder)) return placeholder;
  const copy = copyToRoot(indexer, placeholder);
  if (copy && copy.origin !== placeholder) scheduleImpliedClasses(indexer, placeholder);
  return copy;
}

/** Copies the specializes placeholders that a recursive frame left, now that there is a root to put them under. */
export function copySpecializesToRoot(indexer: GraphBuilder, { node }: Pick<IndexTask, "node">): void {
  if (isPassingThroughRelocation(node)) return;
  if (node.arc.type === "specialize") copyToRoot(indexer, node);
  for (const child of node.children) copySpecializesToRoot(indexer, { node: child });
}

function copyToRoot(indexer: GraphBuilder, placeholder: Node): Node | undefined {
  const { root, layerStack, path } = placeholder;
  return (
    childAt(root, placeholder) ??
    indexer.addArc({
      type: "specialize",
      parent: root,
      origin: placeholder,
      site: { layerStack, path },
      mapToParent: placeholder.mapToRoot,
      siblingNumber: placeholder.arc.siblingNumber,
      withAncestors: depthOf(path) > 1,
      skipsDuplicates: true,
      isCopy: true,
    })
  );
}

function isPassingThroughRelocation(node: Node): boolean {
  return node.isImplied && node.parent?.arc.type === "relocate" && isSameSite(node, node.parent);
}
