import { mat2d } from "gl-matrix";
import { asAssetPath } from "../../../usd/index.ts";
import type { ShaderInputs } from "../inputs/network.ts";
import { colorSpaceOf, isGammaEncoded, toLinear } from "../materialx/color-space.ts";
import { type Arithmetic, channelsOf, constant, type Signal } from "../materialx/signal.ts";

/** `base::mono_mode`, as weights of a texel's channels: alpha, average, luminance and maximum. */
const MONO_WEIGHTS = [
  [0, 0, 0, 1],
  [1 / 3, 1 / 3, 1 / 3],
  [0.2126, 0.7152, 0.0722],
  [1 / 3, 1 / 3, 1 / 3],
];
const AVERAGE = 1;

/** The names that OmniPBR and the glTF module give to each part of a texture's placement. */
const PLACEMENT = {
  omni: { file: "", set: "uv_space_index", offset: "texture_translate", scale: "texture_scale" },
  gltf: { file: "texture", set: "tex_coord_index", offset: "offset", scale: "scale" },
};

/** An MDL material's parameters, read as signals. */
export class Parameters {
  constructor(
    private readonly inputs: ShaderInputs,
    readonly math: Arithmetic,
    private readonly onFunction: (parameter: string) => void,
  ) {}

  number(name: string, otherwise: number): number {
    return this.values(name, [otherwise])[0] ?? otherwise;
  }

  isOn(name: string, otherwise = false): boolean {
    return this.number(name, Number(otherwise)) !== 0;
  }

  float(name: string, otherwise: number): Signal {
    return constant(this.number(name, otherwise));
  }

  color(name: string, ...otherwise: [number] | [number, number, number]): Signal {
    const [r, g = r, b = r] = otherwise;
    return constant(...toLinear(this.values(name, [r, g, b]), colorSpaceOf(this.inputs.feed(name).holder)));
  }

  /** A colour map. `standIn` is drawn if its file can't be read. Undefined where no file is named. */
  colorMap(name: string, standIn: Signal): Signal | undefined {
    return this.map(
      name,
      standIn.map(({ value }) => value),
      "color",
    );
  }

  /** All four channels of a map of data. */
  dataMap(name: string, standIn: readonly number[]): Signal | undefined {
    return this.map(name, standIn, "data");
  }

  /** A map that is read as one number, by one of MDL's mono modes. */
  monoMap(name: string, standIn: number, mode = AVERAGE): Signal | undefined {
    const texel = this.map(name, [standIn, standIn, standIn, standIn], "data");
    return texel && this.math.dot(texel, MONO_WEIGHTS[mode] ?? [1]);
  }

  /** A parameter that a function feeds has only its plain value to go by. */
  private values(name: string, otherwise: readonly number[]): number[] {
    if (this.inputs.feed(name).shader) this.onFunction(name);
    return this.inputs
      .numbers(name, otherwise)
      .map((value, i) => (Number.isFinite(value) ? value : (otherwise[i] ?? 0)));
  }

  private map(name: string, standIn: readonly number[], meaning: "color" | "data"): Signal | undefined {
    // The glTF module's materials take a lookup function in place of a file.
    const lookup = this.inputs.upstream(name);
    const [node, names] = lookup ? [lookup, PLACEMENT.gltf] : [this.inputs, PLACEMENT.omni];
    const { value, holder } = node.feed(names.file || name);
    const identifier = asAssetPath(value)?.identifier;
    if (!identifier) {
      if (lookup && !lookup.id.startsWith("mdl:gltf_")) this.onFunction(name);
      return undefined;
    }
    const uvTransform = [1, 0, 0, 1, 0, 0];
    const [[degrees = 0], [set = 0]] = [node.numbers("texture_rotate", [0]), node.numbers(names.set, [0])];
    const [u = 0, v = 0] = node.numbers(names.offset, [0, 0]);
    const [width = 1, height = 1] = node.numbers(names.scale, [1, 1]);
    // glTF's V runs down.
    mat2d.translate(uvTransform, uvTransform, [u, lookup ? 1 - height - v : v]);
    mat2d.scale(uvTransform, uvTransform, [width, height]);
    mat2d.rotate(uvTransform, uvTransform, (-degrees * Math.PI) / 180);
    const space = colorSpaceOf(holder);
    const image = {
      identifier,
      wrap: ["repeat", "repeat"] as const,
      isSrgb: meaning === "color" && (!space || space === "auto" || isGammaEncoded(space)),
      uvPrimvar: set > 0 ? `st_${set}` : "st",
      uvTransform: uvTransform.map((cell) => cell + 0),
    };
    return channelsOf({ image, isGrey: false }, standIn);
  }
}
