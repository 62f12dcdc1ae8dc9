import { Graph, layout } from "@dagrejs/dagre";
import type {
  Backdrop,
  Connection,
  End,
  GraphNode,
  NodeHints,
} from "../../../../scene/shading/graph/index.ts";

// In pixels at the default text size.
export const HEAD = 44;
export const ROW = 22;
const WIDTH = 184;
const SMALL = { width: 120, height: 28 };
const MARGIN = 32;
const GAP = 96;

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface NodeBox extends Box {
  readonly node: GraphNode;
  /** The ports that are drawn, a row each. */
  readonly rows: readonly End[];
}

export interface Layout {
  readonly width: number;
  readonly height: number;
  readonly nodes: readonly NodeBox[];
  readonly backdrops: readonly (Box & { readonly backdrop: Backdrop })[];
}

const samePort = (a: End, b: End) => a.side === b.side && a.name === b.name;

/** An open node shows every port, a closed one none, and any other those that are connected. */
function natural(node: GraphNode, links: readonly Connection[]): NodeBox {
  const { expansion } = node.hints;
  if (expansion === "minimized") return { node, rows: [], x: 0, y: 0, ...SMALL };
  const ends = [
    ...links.flatMap(({ from }) => from ?? []),
    ...links.map(({ to }) => to),
    ...(expansion === "open" ? node.ports.map(({ side, name }) => ({ node: node.id, side, name })) : []),
  ].filter((end) => end.node === node.id && expansion !== "closed");
  const rows = [...new Map(ends.map((end) => [`${end.side}:${end.name}`, end])).values()];
  return { node, rows, x: 0, y: 0, width: WIDTH, height: HEAD + rows.length * ROW + (rows.length ? 6 : 0) };
}

const median = (values: number[]) => values.sort((a, b) => a - b)[values.length >> 1];

/** UsdUI's unit is about one node, but some tools write pixels. This is how many of theirs a node takes. */
function unitOf(hints: readonly NodeHints[]): number {
  const width = median(hints.flatMap(({ size }) => size?.[0] ?? []));
  if (width !== undefined) return width > 20 ? width : 1;
  const positions = hints.flatMap(({ position }) => (position ? [position] : []));
  const gaps = positions.map(([x, y]) =>
    Math.min(...positions.map(([u, v]) => Math.hypot(x - u, y - v) || Infinity)),
  );
  const gap = median(gaps.filter(Number.isFinite)) ?? 1;
  return gap > 20 ? gap / 1.3 : 1;
}

function layered(boxes: readonly NodeBox[], links: readonly Connection[]): NodeBox[] {
  const graph = new Graph().setGraph({ rankdir: "LR", ranksep: GAP, nodesep: 20 });
  for (const { node, width, height } of boxes) graph.setNode(node.id, { width, height });
  for (const { from, to } of links) {
    if (from && from.node !== to.node && graph.hasNode(from.node) && graph.hasNode(to.node))
      graph.setEdge(from.node, to.node, {});
  }
  if (boxes.length > 0) layout(graph);
  return boxes.map((box) => {
    const { x, y } = graph.node(box.node.id);
    return { ...box, x: x - box.width / 2, y: y - box.height / 2 };
  });
}

function boundsOf(boxes: readonly Box[]): Box {
  const [x, y] = [Math.min(...boxes.map((box) => box.x)), Math.min(...boxes.map((box) => box.y))];
  const width = Math.max(...boxes.map((box) => box.x + box.width)) - x;
  return { x, y, width, height: Math.max(...boxes.map((box) => box.y + box.height)) - y };
}

/** Beside the authored nodes go the interface, which can have no position; below them, the rest. */
function around(authored: Box, boxes: readonly NodeBox[], links: readonly Connection[]): NodeBox[] {
  const isFace = ({ node }: NodeBox) => node.kind === "inputs" || node.kind === "outputs";
  const rest = layered(
    boxes.filter((box) => !isFace(box)),
    links,
  ).map((box) => ({
    ...box,
    x: box.x + authored.x,
    y: box.y + authored.y + authored.height + MARGIN,
  }));
  const { x, width } = boundsOf([authored, ...rest]);
  const faces = boxes.filter(isFace).map((box) => ({
    ...box,
    x: box.node.kind === "inputs" ? x - GAP - box.width : x + width + GAP,
    y: authored.y + (authored.height - box.height) / 2,
  }));
  return [...rest, ...faces];
}

/** Keeps what UsdUI says, and arranges the rest in layers that flow from left to right. */
export function layOut(
  nodes: readonly GraphNode[],
  links: readonly Connection[],
  backdrops: readonly Backdrop[],
): Layout {
  const boxes = nodes.map((node) => natural(node, links));
  const unit = unitOf(nodes.map(({ hints }) => hints));
  // A node with no size must fit its one unit, or it would overhang the backdrop that it belongs to.
  const tallest = Math.max(
    96,
    ...boxes.map(({ node: { hints }, height }) => (hints.position && !hints.size ? height : 0)),
  );
  const [across, down] = [WIDTH / unit, (unit === 1 ? tallest : WIDTH) / unit];
  const placed = ({ position = [0, 0] }: NodeHints) => ({ x: position[0] * across, y: position[1] * down });
  const sized = boxes.map((box) => {
    const { size, expansion } = box.node.hints;
    if (!size || expansion === "minimized") return box;
    const height = expansion === "closed" ? HEAD : Math.max(HEAD, size[1] * down);
    const rows = box.rows.slice(0, Math.floor((height - HEAD) / ROW));
    return { ...box, width: Math.max(SMALL.height, size[0] * across), height, rows };
  });
  const fixed = sized
    .filter(({ node }) => node.hints.position)
    .map((box) => ({ ...box, ...placed(box.node.hints) }));
  const frames = backdrops.flatMap((backdrop) => {
    const { position, size = [1, 1] } = backdrop.hints;
    return position
      ? { backdrop, ...placed(backdrop.hints), width: size[0] * across, height: size[1] * down }
      : [];
  });
  const free = sized.filter(({ node }) => !node.hints.position);
  const authored = [...fixed, ...frames];
  const all = [
    ...fixed,
    ...(authored.length > 0 ? around(boundsOf(authored), free, links) : layered(free, links)),
  ];
  const bounds = boundsOf([...all, ...frames]);
  const shift = <Each extends Box>(box: Each) => ({
    ...box,
    x: box.x - bounds.x + MARGIN,
    y: box.y - bounds.y + MARGIN,
  });
  return {
    width: bounds.width + 2 * MARGIN,
    height: bounds.height + 2 * MARGIN,
    nodes: all.map(shift).sort((a, b) => a.node.hints.stackingOrder - b.node.hints.stackingOrder),
    backdrops: frames
      .map(shift)
      .sort(
        (a, b) =>
          a.backdrop.hints.stackingOrder - b.backdrop.hints.stackingOrder ||
          b.width * b.height - a.width * a.height,
      ),
  };
}

function heightOf({ y, height, rows }: NodeBox, end: End): number {
  const row = rows.findIndex((each) => samePort(each, end));
  return y + (row < 0 ? Math.min(height, HEAD) / 2 : HEAD + (row + 0.5) * ROW);
}

/** SVG path data. A dangling connection is a stub; one that leaves this graph has no wire. */
export function wireOf({ from, to }: Connection, boxes: readonly NodeBox[]): string | undefined {
  const [source, target] = [from, to].map((end) => boxes.find(({ node }) => node.id === end?.node));
  if (!target) return undefined;
  const [x, y] = [target.x, heightOf(target, to)];
  if (!from) return `M${x} ${y}h-18m-5 -5l-10 10m10 0l-10 -10`;
  if (!source) return undefined;
  const [u, v] = [source.x + source.width, heightOf(source, from)];
  const bend = Math.max(40, Math.min(160, Math.abs(x - u) / 2));
  return `M${u} ${v}C${u + bend} ${v} ${x - bend} ${y} ${x} ${y}m-7 -4l7 4l-7 4`;
}
