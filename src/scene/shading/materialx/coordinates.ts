import type { Node, Rule } from "./node.ts";
import { channelsOf, componentAt, constant, type Image, type Signal } from "./signal.ts";

const uvSet = (index: number) => channelsOf({ primvar: index === 0 ? "st" : `st${index}` }, [0, 0]);

/** An input that takes the first UV set unless it is connected to another. */
export function coordinatesOf(node: Node, name: string): Signal {
  const signal = node.read(name, [0, 0], { standIn: [0, 0], isColor: false });
  return signal.some(({ variation }) => variation && "primvar" in variation.source) ? signal : uvSet(0);
}

/** Coordinates are sums of a primvar's two channels, which is to say an affine transform of it. */
export function toUvMapping(coordinates: Signal): Pick<Image, "uvPrimvar" | "uvTransform"> {
  const [u, v] = [componentAt(coordinates, 0), componentAt(coordinates, 1)];
  const source = (u.variation ?? v.variation)?.source;
  const column = (channel: number) => [u, v].map(({ variation }) => (variation?.weights[channel] ?? 0) + 0);
  const offset = [u, v].map(({ value, variation }) => (variation?.bias ?? value) + 0);
  return {
    uvPrimvar: source && "primvar" in source ? source.primvar : "st",
    uvTransform: [...column(0), ...column(1), ...offset],
  };
}

/** MaterialX turns coordinates clockwise, so that the picture turns anticlockwise. */
function rotate({ math }: Node, point: Signal, degrees: number): Signal {
  const [sin, cos] = [Math.sin((degrees * Math.PI) / 180), Math.cos((degrees * Math.PI) / 180)];
  return [...math.dot(point, [cos, sin]), ...math.dot(point, [-sin, cos])];
}

function place2d(node: Node): Signal {
  const { math } = node;
  const pivot = node.parameter("pivot", 0);
  const steps = [
    (point: Signal) => math.divide(point, node.parameter("scale", 1)),
    (point: Signal) => rotate(node, point, node.number("rotate", 0)),
    (point: Signal) => math.subtract(point, node.parameter("offset", 0)),
  ];
  if (node.number("operationorder", 0) === 1) steps.reverse();
  const start = math.subtract(coordinatesOf(node, "texcoord"), pivot);
  return math.add(
    steps.reduce((point, step) => step(point), start),
    pivot,
  );
}

export function tiledCoordinates(node: Node): Signal {
  const { math } = node;
  const tiled = math.multiply(coordinatesOf(node, "texcoord"), node.parameter("uvtiling", 1));
  const size = math.divide(node.parameter("realworldtilesize", 1), node.parameter("realworldimagesize", 1));
  return math.multiply(math.subtract(tiled, node.parameter("uvoffset", 0)), size);
}

/** glTF's V runs down, so its transform turns about the top left corner. */
export function gltfCoordinates(node: Node): Signal {
  const { math } = node;
  const pivot = node.parameter("pivot", 0, 1);
  const scaled = math.multiply(
    math.subtract(coordinatesOf(node, "texcoord"), pivot),
    node.parameter("scale", 1),
  );
  const offset = math.multiply(node.parameter("offset", 0), constant(1, -1));
  return math.add(math.add(rotate(node, scaled, -node.number("rotate", 0)), offset), pivot);
}

export const COORDINATE_RULES: Record<string, Rule> = {
  texcoord: (node) => uvSet(node.number("index", 0)),
  place2d,
  rotate2d: (node) => rotate(node, coordinatesOf(node, "in"), node.number("amount", 0)),
  UsdTransform2d(node) {
    const scaled = node.math.multiply(coordinatesOf(node, "in"), node.parameter("scale", 1));
    return node.math.add(rotate(node, scaled, -node.number("rotation", 0)), node.parameter("translation", 0));
  },
};
