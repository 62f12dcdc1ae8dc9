import { asAssetPath } from "../../../usd/index.ts";
import type { Wrap } from "../inputs/types.ts";
import { colorSpaceOf, isGammaEncoded } from "./color-space.ts";
import { coordinatesOf, gltfCoordinates, tiledCoordinates, toUvMapping } from "./coordinates.ts";
import type { Node, Rule } from "./node.ts";
import { channelsOf, componentAt, constant, type Signal } from "./signal.ts";

const WRAPS = new Map<string | undefined, Wrap>([
  ["clamp", "clamp"],
  ["mirror", "mirror"],
  ["constant", "black"],
  ["black", "black"],
]);
const FLOAT_IMAGE = /\.(exr|hdr)\]*$/i;

/** What shows where a source can't be read: the node's own default, if it has one. */
function standInOf(node: Node, name: string, size: number): number[] {
  const given = node.has(name) ? node.parameter(name, 0) : constant(...node.purpose.standIn);
  return Array.from({ length: size }, (_, i) => (given[given.length === 1 ? 0 : i] ?? { value: 1 }).value);
}

interface Sampling {
  readonly size: number;
  readonly holdsColor: boolean;
  /** The inputs that hold the fallback and the two address modes. */
  readonly names?: readonly [fallback: string, wrapS: string, wrapT: string];
}

function sample(node: Node, coordinates: Signal, { size, holdsColor, names }: Sampling): Signal {
  const [fallback, wrapS, wrapT] = names ?? ["default", "uaddressmode", "vaddressmode"];
  const standIn = standInOf(node, fallback, size);
  const file = node.literal("file");
  const identifier = asAssetPath(file.value)?.identifier;
  if (!identifier) return constant(...standIn);
  const named = node.text("sourceColorSpace");
  const space = named && named !== "auto" ? named : colorSpaceOf(file.holder);
  const isEncoded = space ? isGammaEncoded(space) : node.purpose.isColor && !FLOAT_IMAGE.test(identifier);
  const wrap = (name: string) => WRAPS.get(node.text(name)) ?? "repeat";
  const image = {
    identifier,
    wrap: [wrap(wrapS), wrap(wrapT)] as const,
    isSrgb: holdsColor && isEncoded,
    ...toUvMapping(coordinates),
  };
  return channelsOf({ image, isGrey: size === 1 }, standIn);
}

/** Only colours are ever converted from a colour space. */
function typedImage(node: Node, coordinates: Signal): Signal {
  return sample(node, coordinates, {
    size: node.size,
    holdsColor: node.types[0]?.startsWith("color") ?? false,
  });
}

function primvar(node: Node, name: string | undefined, fallback: string): Signal {
  // UsdPrimvarReader_float2 is named for a type of USD's, not of MaterialX's.
  const size = Number(/_float(\d)$/.exec(node.inputs.id)?.[1] ?? node.size);
  const standIn = standInOf(node, fallback, size);
  return name ? channelsOf({ primvar: name }, standIn) : constant(...standIn);
}

/** From the range of a texel to a direction in tangent space. */
export function decodeNormal({ math }: Node, texel: Signal): Signal {
  return math.subtract(math.multiply(texel, constant(2)), constant(1));
}

const FLAT = { standIn: [0.5, 0.5, 1], isColor: false };

export const SOURCE_RULES: Record<string, Rule> = {
  image: (node) => typedImage(node, coordinatesOf(node, "texcoord")),
  tiledimage: (node) => typedImage(node, tiledCoordinates(node)),
  UsdUVTexture(node, output) {
    const names = ["fallback", "wrapS", "wrapT"] as const;
    const texel = sample(node, coordinatesOf(node, "st"), { size: 4, holdsColor: true, names });
    const scaled = node.math.add(
      node.math.multiply(texel, node.parameter("scale", 1)),
      node.parameter("bias", 0),
    );
    return /^[rgba]+$/.test(output)
      ? [...output].map((name) => componentAt(scaled, "rgba".indexOf(name)))
      : scaled;
  },
  gltf_image: (node) =>
    node.math.multiply(typedImage(node, gltfCoordinates(node)), node.parameter("factor", 1)),
  gltf_colorimage(node, output) {
    const texel = sample(node, gltfCoordinates(node), { size: 4, holdsColor: true });
    const tinted = ["color", "geomcolor"].reduce(
      (all, name) => node.math.multiply(all, node.parameter(name, 1)),
      texel,
    );
    return output === "outa" ? tinted.slice(3) : tinted.slice(0, 3);
  },
  gltf_normalmap: (node) => decodeNormal(node, typedImage(node, gltfCoordinates(node))),
  normalmap(node) {
    if (node.text("space") === "object") return undefined;
    const scale = node.parameter("scale", 1);
    const strength = [componentAt(scale, 0), componentAt(scale, 1), { value: 1 }];
    return node.math.multiply(decodeNormal(node, node.read("in", FLAT.standIn, FLAT)), strength);
  },
  // A surface's normals are in tangent space.
  normal: () => constant(0, 0, 1),
  geomcolor: (node) => primvar(node, "displayColor", "default"),
  geompropvalue: (node) => primvar(node, node.text("geomprop"), "default"),
  UsdPrimvarReader: (node) => primvar(node, node.text("varname"), "fallback"),
};
