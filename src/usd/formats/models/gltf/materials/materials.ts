import { cached } from "../../../../cached.ts";
import type { Path } from "../../../../sdf/path.ts";
import type { PrimSpec } from "../../../../sdf/spec.ts";
import { connect, definePrim, setAttribute } from "../../prims.ts";
import type { Gltf } from "../source/gltf.ts";
import { type Json, unlessFaulty } from "../source/json.ts";
import { Images } from "./images.ts";
import { type Input, type Inputs, inputsOf, undrawnParts } from "./inputs.ts";
import { addOutput, floats, Network } from "./network.ts";

/** The inputs that vertex colours multiply, and the primvars that hold them. */
const VERTEX_INPUTS = new Map([
  ["diffuseColor", "displayColor"],
  ["opacity", "displayOpacity"],
]);

function typeOf(name: string, { scale, isNormal }: Input): string {
  if (name === "useSpecularWorkflow") return "int";
  return scale.length === 1 ? "float" : isNormal ? "normal3f" : "color3f";
}

/** Writes each material as a UsdPreviewSurface, when it is first bound. */
export class Materials {
  private readonly paths = new Map<string, Path>();
  private readonly inputs = new Map<Json, Inputs | undefined>();
  private readonly images: Images;

  constructor(
    private readonly gltf: Gltf,
    private readonly scope: () => PrimSpec,
  ) {
    this.images = new Images(gltf);
  }

  /** The material, unless it is faulty. */
  ifSound(material: Json | undefined): Json | undefined {
    return material && this.inputsOf(material) && material;
  }

  /** In glTF the geometry decides whether there are vertex colours, and in USD the material does. */
  pathOf(material: Json, hasVertexColors: boolean): Path {
    return cached(this.paths, `${material.index} ${hasVertexColors}`, () =>
      this.write(material, hasVertexColors),
    );
  }

  private inputsOf(material: Json): Inputs | undefined {
    return cached(this.inputs, material, () =>
      unlessFaulty(this.gltf.file, "a material", () => inputsOf(material)),
    );
  }

  private write(material: Json, hasVertexColors: boolean): Path {
    const { file } = this.gltf;
    const prim = definePrim(file, this.scope(), "Material", material.name, `Material_${material.index}`);
    const network = new Network(this.gltf, this.images, prim);
    const surface = network.shader("Surface", "UsdPreviewSurface");
    connect(setAttribute(prim, "outputs:surface", "token"), addOutput(surface, "surface", "token"));
    const inputs = this.inputsOf(material) ?? {};
    for (const [name, input] of Object.entries(inputs)) {
      const type = typeOf(name, input);
      const value = input.isNormal
        ? [0, 0, 1]
        : input.scale.map((factor, i) => factor + (input.bias?.[i] ?? 0));
      const attribute = setAttribute(surface, `inputs:${name}`, type, floats(value));
      const texture = unlessFaulty(file, "a texture", () => network.texture(name, input));
      const primvar = hasVertexColors && !inputs[`gltf:${name}`] ? VERTEX_INPUTS.get(name) : undefined;
      const source = texture ?? (primvar && network.primvar(primvar, value));
      if (source) connect(attribute, source);
      // UsdPreviewSurface can't multiply two sources, so other tools show the texture alone.
      if (texture && primvar) setAttribute(surface, `inputs:gltf:${name}Primvar`, "string", primvar);
    }
    // glTF's alpha fades reflections too.
    if (inputs.opacity && !inputs["gltf:opacity"])
      setAttribute(surface, "inputs:opacityMode", "token", "presence");
    for (const part of undrawnParts(material))
      file.warn("model-part-omitted", `has materials with ${part}, which is left out.`, "info");
    return prim.path;
  }
}
