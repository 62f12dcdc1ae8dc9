import { ListOp } from "../../sdf/list-op.ts";
import { type Path, primName, replacePrefix } from "../../sdf/path.ts";
import type { PrimSpec } from "../../sdf/spec.ts";
import { COSTS } from "../decoding/memory-budget.ts";
import type { Element } from "./document.ts";
import { defineNode, graphOf, isNode, NODE_GRAPHS, upstreamOf } from "./node-graphs.ts";
import { localNodedefOf, portsOf } from "./nodedefs.ts";
import { standardInputs } from "./standard-inputs.ts";
import { applySchema, connect, declare, define, reference, usdName, type Writer } from "./writer.ts";

const TERMINAL_INPUT = /^(surface|displacement|volume)shader$/;

export function materialPath(name: string): Path {
  return `/MaterialX/Materials/${usdName(name)}`;
}

/** The shaders that stand directly under a material. */
export function shadersOf(material: Element): Element[] {
  return material.all("input").flatMap((input) => {
    const node = input.get("nodegraph") ? undefined : material.document.child(input.get("nodename"));
    return node && isNode(node) ? [node] : [];
  });
}

/** Whether a graph connects to nothing outside itself. */
function isClosed(graph: Element): boolean {
  const isLinked = (input: Element) =>
    ["nodename", "nodegraph", "interfacename", "output"].some((link) => input.get(link));
  return !graph.all("input").some(isLinked);
}

/** A connection can't leave a material, so the material refers to the graph that the port needs. */
function bind(writer: Writer, material: PrimSpec, port: Element): Path | undefined {
  const upstream = upstreamOf(writer, port);
  if (!upstream) return undefined;
  const { element, prim, property } = upstream;
  const standsAlone = element ? element.category === "nodegraph" && isClosed(element) : port.get("nodegraph");
  const graph = standsAlone ? prim : NODE_GRAPHS;
  const copy = reference(define(material, primName(graph)), graph);
  return `${replacePrefix(prim, graph, copy.path)}.${property}`;
}

/** The shader's values are on the material, as its interface. Returns the shader's output. */
function writeShader(writer: Writer, material: PrimSpec, node: Element, terminal: string): Path {
  const shared = defineNode(writer.folder("Shaders"), node);
  const output = `outputs:${usdName(graphOf(node)?.all("output")[0]?.name ?? terminal)}`;
  declare(shared, output, "token");
  const shader = reference(define(material, node.name, shared.get("typeName"), node), shared.path);
  const nodedef = localNodedefOf(node);
  const declared = nodedef ? portsOf(nodedef, "input") : standardInputs(node.category);
  node.budget.spend((declared.length * 2 + material.properties.size) * COSTS.spec);
  // A second shader keeps to itself an input whose name the first has taken.
  const taken = new Set(material.properties.keys());
  for (const { name, type } of [...declared, ...node.all("input")]) {
    const input = `inputs:${usdName(name)}`;
    if (taken.has(input)) continue;
    declare(material, input, type);
    connect(declare(shader, input, type), `${material.path}.${input}`);
  }
  for (const input of node.all("input")) {
    const name = `inputs:${usdName(input.name)}`;
    writer.input(taken.has(name) ? shader : material, input);
    connect(declare(shader, name, input.type), bind(writer, material, input));
  }
  return `${shader.path}.${output}`;
}

export function writeMaterial(writer: Writer, element: Element): void {
  const material = define(writer.folder("Materials"), element.name, "Material", element);
  applySchema(material, "MaterialXConfigAPI");
  declare(material, "config:mtlx:version", "string").set(
    "default",
    element.document.get("version") ?? "1.38",
  );
  const base = element.get("inherit");
  if (base) material.set("specializes", new ListOp({ prepended: [materialPath(base)] }));
  for (const input of element.all("input")) {
    const terminal = TERMINAL_INPUT.exec(input.name)?.[1];
    if (!terminal) continue;
    const node = shadersOf(element).find(({ name }) => name === input.get("nodename"));
    const source = node ? writeShader(writer, material, node, terminal) : bind(writer, material, input);
    if (source) connect(declare(material, `outputs:mtlx:${terminal}`, "token"), source);
  }
}
