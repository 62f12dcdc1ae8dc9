import type { Path } from "../../sdf/path.ts";
import type { PrimSpec } from "../../sdf/spec.ts";
import type { Element } from "./document.ts";
import { implementedBy, localNodedefOf, portsOf, shaderIdOf } from "./nodedefs.ts";
import { connect, declare, define, reference, usdName, type Writer } from "./writer.ts";

export const NODE_GRAPHS = "/MaterialX/NodeGraphs";

/** Any other element with a type is a node. */
const NOT_NODES = new Set(
  "input output token nodedef nodegraph implementation geompropdef attributedef material".split(" "),
);

export function isNode(element: Element): boolean {
  return element.type !== "" && element.type !== "material" && !NOT_NODES.has(element.category);
}

/** The graph that a custom node stands for. One that is built of BSDFs is a shading model of its own. */
export function graphOf(node: Element): Element | undefined {
  const nodedef = localNodedefOf(node);
  const graph = nodedef && node.document.where("nodegraph", implementedBy, nodedef)[0];
  return graph?.all("surface").length === 0 ? graph : undefined;
}

/** Where a node or a graph is written. The document's own nodes are in NodeGraphs itself. */
function pathOf(element: Element): Path {
  if (!element.parent) return NODE_GRAPHS;
  const nodedef = element.category === "nodegraph" ? implementedBy(element) : undefined;
  return `${pathOf(element.parent)}/${usdName((nodedef ?? element).name)}`;
}

/** What a port is connected to. `element` is undefined where that may be in an included document. */
export interface Upstream {
  readonly element: Element | undefined;
  readonly prim: Path;
  readonly property: string;
}

export function upstreamOf(writer: Writer, port: Element): Upstream | undefined {
  const { document } = port;
  const scope = (port.category === "output" ? port.parent : port.parent?.parent) ?? document;
  const name = port.get("nodegraph") ?? port.get("nodename");
  const output = port.get("output");
  const interfaceName = port.get("interfacename");
  if (interfaceName)
    return { element: scope, prim: pathOf(scope), property: `inputs:${usdName(interfaceName)}` };
  if (name === undefined) {
    const shared = port.category === "input" ? scope.child(output) : undefined;
    return shared?.category === "output" ? upstreamOf(writer, shared) : undefined;
  }
  const element = scope.child(name) ?? (port.get("nodegraph") ? document.child(name) : undefined);
  if (!element && (scope !== document || !document.has("xi:include"))) {
    writer.warn(port, `is connected to “${name}”, which was not found`);
    return undefined;
  }
  if (port.get("channels")) writer.warn(port, "picks channels, which is not supported. Use an extract node");
  const first = element && (graphOf(element) ?? element).all("output")[0];
  const prim = element ? pathOf(element) : `${NODE_GRAPHS}/${usdName(name)}`;
  return { element, prim, property: `outputs:${usdName(output ?? first?.name ?? "out")}` };
}

/** A node's prim, without its inputs. Each use of a custom node refers to its graph. */
export function defineNode(parent: PrimSpec, node: Element): PrimSpec {
  const graph = graphOf(node);
  if (graph) return reference(define(parent, node.name, "NodeGraph", node), pathOf(graph));
  return identify(define(parent, node.name, "Shader", node), shaderIdOf(node));
}

function identify(shader: PrimSpec, nodedef: string): PrimSpec {
  const id = declare(shader, "info:id", "token");
  id.set("variability", "uniform");
  id.set("default", nodedef);
  return shader;
}

/** USD has no `defaultgeomprop`, so an input that defaults to the UVs is connected to a node that reads them. */
function defaultCoordinates(graph: PrimSpec, input: Element): Path | undefined {
  if (input.get("defaultgeomprop") !== "UV0") return undefined;
  const reader = identify(define(graph, "geomprop_UV0", "Shader"), "ND_texcoord_vector2");
  declare(reader, "outputs:out", "vector2");
  return `${reader.path}.outputs:out`;
}

/** Writes the nodes and graphs in a graph or in the document, and the connections between them. */
export function writeGraph(
  writer: Writer,
  graph: Element,
  prim: () => PrimSpec,
  skipped: ReadonlySet<Element>,
): void {
  const source = (port: Element) => {
    const upstream = upstreamOf(writer, port);
    return upstream && `${upstream.prim}.${upstream.property}`;
  };
  for (const element of graph.children) {
    if (skipped.has(element)) continue;
    if (element.category === "input") connect(writer.input(prim(), element), source(element));
    else if (element.category === "output" && graph.parent) {
      connect(declare(prim(), `outputs:${usdName(element.name)}`, element.type), source(element));
    } else if (element.category === "nodegraph") {
      const nodedef = implementedBy(element);
      const child = define(prim(), (nodedef ?? element).name, "NodeGraph", element);
      for (const input of nodedef ? portsOf(nodedef, "input") : [])
        connect(writer.input(child, input), defaultCoordinates(child, input));
      writeGraph(writer, element, () => child, skipped);
    } else if (isNode(element)) {
      const shader = defineNode(prim(), element);
      for (const input of element.all("input")) connect(writer.input(shader, input), source(input));
      if (element.type !== "multioutput" && !graphOf(element)) declare(shader, "outputs:out", element.type);
    }
  }
}
