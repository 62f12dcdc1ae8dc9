import {
  type Attribute,
  asString,
  hasPrefix,
  type Path,
  type Prim,
  splitProperty,
} from "../../../usd/index.ts";
import { boundMaterial } from "../binding.ts";
import { feedOf } from "../inputs/network.ts";
import { backdropOf, hintsOf, NO_HINTS } from "./hints.ts";
import { depthFirst, loopTest } from "./loops.ts";
import { portNamed, portsOf } from "./ports.ts";
import type { Backdrop, Connection, End, GraphNode, Network, Port } from "./types.ts";

const isGraph = (prim: Prim) => prim.isA("NodeGraph");

/** Lights and untyped prims can be connected too. They are drawn as shaders are. */
const isNode = (prim: Prim) => isGraph(prim) || prim.isA("Shader");

function graphAround(prim: Prim): Prim | undefined {
  let above = prim.parent;
  while (above && !isGraph(above)) above = above.parent;
  return above;
}

function outermost(prim: Prim): Prim {
  let top = prim;
  for (let above = graphAround(top); above && !top.isA("Material"); above = graphAround(top)) top = above;
  return top;
}

/** The material or node graph to show for a prim: the one that it is, is in, or is bound to. */
export function networkRootOf(prim: Prim): Prim | undefined {
  if (isNode(prim)) return outermost(prim);
  if (prim.isA("Backdrop")) return graphAround(prim) && outermost(prim);
  return boundMaterial(prim, ["preview", "", "full"]);
}

/** A shader's outputs are often left undeclared, but a graph's port must exist. */
function sourceAt({ stage }: Prim, target: Path): { prim: Prim; port: Port } | undefined {
  const [path, name = ""] = splitProperty(target);
  const [prim, port] = [stage.primAt(path), portNamed(name)];
  if (!prim?.isActive || !prim.isDefined || !port) return undefined;
  return (prim.isA("Shader") && port.side === "outputs") || prim.attribute(name) ? { prim, port } : undefined;
}

/** The root, what it holds, and all that feeds those. */
function membersOf(root: Prim): Set<Prim> {
  const [met, members] = [new Set([root]), new Set([root])];
  for (const prim of met) {
    if (isNode(prim) || prim.isA("Backdrop")) members.add(prim);
    if (isGraph(prim) || !members.has(prim)) for (const child of prim.children) met.add(child);
    if (!members.has(prim)) continue;
    for (const target of portsOf(prim).flatMap(({ attribute }) => attribute.connections)) {
      const source = sourceAt(prim, target)?.prim;
      if (!source) continue;
      members.add(source);
      met.add(source).add(outermost(source));
    }
  }
  return members;
}

function nodesOf(prim: Prim, root: Prim, backdrops: readonly Backdrop[], around: Prim): GraphNode[] {
  const { path } = prim;
  const ports = portsOf(prim).map(({ port }) => port);
  const isOutside = around === root && !hasPrefix(path, root.path);
  // A position is relative to the node's own parent, so it means nothing in another graph.
  const hints = isOutside ? { ...hintsOf(prim), position: undefined } : hintsOf(prim);
  const beside = backdrops.filter(({ graph }) => graph === around.path);
  const node: GraphNode = {
    id: path,
    path,
    kind: isGraph(prim) ? "graph" : "shader",
    graph: around.path,
    isOutside,
    shaderId: asString(prim.get("info:id")) || undefined,
    ports,
    hints,
    backdrop: backdropOf(hints, beside)?.path,
  };
  if (!isGraph(prim)) return [node];
  const inside = { ...node, graph: path, isOutside: false, hints: NO_HINTS, backdrop: undefined };
  const faces = (["outputs", "inputs"] as const)
    .map((kind) => ({
      ...inside,
      id: `${path}.${kind}`,
      kind,
      ports: ports.filter(({ side }) => side === kind),
    }))
    .filter(({ kind, ports }) => kind === "outputs" || ports.length > 0);
  return prim === root ? faces : [node, ...faces];
}

const isUnset = (input: Attribute | undefined) => !input?.hasAuthoredValue && !input?.connections.length;

function linksOf(prims: readonly Prim[], root: Prim): Connection[] {
  const end = (prim: Prim, { side, name }: Port, isInside: boolean): End => ({
    node: isGraph(prim) && (isInside || prim === root) ? `${prim.path}.${side}` : prim.path,
    side,
    name,
  });
  // A graph passes each port through on its own, whereas all of a shader's inputs may reach each output.
  const vertex = (prim: Prim, { side, name }: Port) =>
    isGraph(prim) ? `${prim.path}.${side}:${name}` : prim.path;
  const found = prims.flatMap((prim) =>
    portsOf(prim).flatMap(({ attribute, port }) =>
      attribute.connections.map((target) => {
        const source = sourceAt(prim, target);
        const isWithin = source !== undefined && hasPrefix(prim.path, source.prim.path);
        const isNested = source !== undefined && isGraph(source.prim) && !isWithin;
        const passed = isNested
          ? source.prim.attribute(`${source.port.side}:${source.port.name}`)
          : undefined;
        return {
          to: end(prim, port, port.side === "outputs"),
          from: source && end(source.prim, source.port, isWithin && source.port.side === "inputs"),
          target,
          origin: feedOf(passed, 0).shader?.path,
          isIdle:
            source?.port.side === "inputs" && isUnset(source.prim.attribute(`inputs:${source.port.name}`)),
          edge: source && ([vertex(source.prim, source.port), vertex(prim, port)] as const),
        };
      }),
    ),
  );
  const isInLoop = loopTest(found.flatMap(({ edge }) => (edge ? [edge] : [])));
  return found.map(({ edge, ...link }) => ({ ...link, isInLoop: edge !== undefined && isInLoop(edge) }));
}

export function readNetwork(root: Prim): Network {
  const members = membersOf(root);
  function around(prim: Prim): Prim {
    const graph = prim === root ? undefined : graphAround(prim);
    return graph && members.has(graph) ? graph : root;
  }
  const backdrops = [...members]
    .filter((prim) => prim.isA("Backdrop"))
    .map((prim) => ({
      path: prim.path,
      graph: around(prim).path,
      description: asString(prim.get("ui:description"))?.trim() || undefined,
      hints: hintsOf(prim),
    }));
  const prims = [...members].filter((prim) => !prim.isA("Backdrop"));
  const nodes = new Map(
    prims.flatMap((prim) => nodesOf(prim, root, backdrops, around(prim))).map((node) => [node.id, node]),
  );
  const links = linksOf(prims, root);
  const idsOf = (...kinds: GraphNode["kind"][]) =>
    [...nodes.values()].filter(({ kind }) => kinds.includes(kind)).map(({ id }) => id);
  const upstream = links.flatMap(({ from, to }) =>
    from && nodes.get(from.node)?.kind !== "inputs" ? [[to.node, from.node] as const] : [],
  );
  const order = depthFirst([...idsOf("outputs"), ...idsOf("shader", "graph"), ...idsOf("inputs")], upstream);
  return { root: root.path, nodes: order.flatMap((id) => nodes.get(id) ?? []), links, backdrops };
}
