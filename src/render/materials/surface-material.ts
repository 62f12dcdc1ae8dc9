import { Color, DoubleSide, FrontSide, MeshPhysicalMaterial } from "three";
import type { Surface, SurfaceInputName } from "../../scene/index.ts";
import { ShaderPatches } from "./shader-patches.ts";
import { primvarAttribute, primvarSlotsOf, type Slot, slotsOf, uvSetsOf } from "./slots.ts";
import type { Textures } from "./textures.ts";

export interface MaterialOptions {
  readonly isDoubleSided: boolean;
  /** The inputs that the geometry's vertex colours supply. */
  readonly fromVertices: readonly SurfaceInputName[];
}

/** Keeps a three.js material in step with a surface. */
class SurfaceMaterial {
  readonly material = new MeshPhysicalMaterial();
  private readonly slots: readonly Slot[];
  private readonly patches: ShaderPatches;
  private readonly fromVertices: ReadonlySet<SurfaceInputName>;
  /** The file that each map was last asked to show. */
  private readonly files = new Map<string, string | undefined>();

  constructor(
    private surface: Surface,
    options: MaterialOptions,
    private readonly textures: Textures,
  ) {
    const varying = primvarSlotsOf(surface);
    this.slots = slotsOf(surface);
    this.fromVertices = new Set([...options.fromVertices, ...varying.map(({ input }) => input)]);
    this.material.side = options.isDoubleSided ? DoubleSide : FrontSide;
    this.material.vertexColors = options.fromVertices.length > 0;
    this.patches = new ShaderPatches(
      this.material,
      varying.map(({ input, plain = "" }, n) => ({
        attribute: primvarAttribute(n),
        uniform: plain,
        type: surface[input].value.length === 1 ? "float" : "vec3",
      })),
    );
  }

  /** Values apply at once. Resolves when any textures that are new have come. */
  async update(surface: Surface): Promise<void> {
    this.surface = surface;
    this.setValues();
    const isNew = ({ input, map }: Slot) => map && this.files.get(map) !== surface[input].texture?.identifier;
    const loads = this.slots.filter(isNew).map(({ input, map = "" }) => {
      const read = surface[input].texture;
      this.files.set(map, read?.identifier);
      const channel = Math.max(0, uvSetsOf(surface).indexOf(read?.uvPrimvar ?? ""));
      const loading = Promise.resolve(read && this.textures.load(read, channel));
      return loading.then((sampler) => ({ map, sampler, file: read?.identifier }));
    });
    if (loads.length === 0) return;
    // All at once, so that the shader is compiled again only once.
    for (const { map, sampler, file } of await Promise.all(loads)) {
      const isWanted = this.files.get(map) === file;
      const spare = isWanted ? this.patches.samplers.get(map) : sampler;
      if (spare) this.textures.release(spare.texture);
      if (!isWanted) continue;
      this.patches.setSampler(map, sampler);
      Object.assign(this.material, { [map]: sampler?.texture ?? null, needsUpdate: true });
    }
    this.setValues();
  }

  private setValues(): void {
    const { material, surface, patches } = this;
    for (const { input, plain, map = "", factor = 1 } of this.slots) {
      const { value, texture } = surface[input];
      const sampler = patches.samplers.get(map);
      if (texture) sampler?.update(texture);
      const isMultiplier = sampler !== undefined || this.fromVertices.has(input);
      const r = isMultiplier ? 1 : (value[0] ?? 0);
      const g = isMultiplier ? 1 : (value[1] ?? r);
      const b = isMultiplier ? 1 : (value[2] ?? g);
      if (plain)
        this.set(plain, value.length === 1 ? r * factor : new Color(r * factor, g * factor, b * factor));
    }
    this.set("usdPresence", surface.opacityIsPresence.value[0] ?? 1);
    this.set("usdUnlit", surface.unlit.value[0] ?? 0);
    material.ior = Math.max(material.ior, 1);
    const sheen = material.sheenColor;
    material.sheen = Number(sheen.r > 0 || sheen.g > 0 || sheen.b > 0);
    material.iridescenceThicknessMaximum = surface.iridescenceThickness.value[0] ?? 0;
    // Shadows are drawn with three's own displacement, which has no channels.
    const height = patches.samplers.get("displacementMap");
    material.displacementScale = height?.mixer.elements[0] ?? 0;
    material.displacementBias = height?.bias.x ?? 0;
    this.setBlending();
  }

  private set(name: string, value: number | Color): void {
    const uniform = this.patches.uniforms[name];
    if (uniform) uniform.value = value;
    else Reflect.set(this.material, name, value);
  }

  private setBlending(): void {
    const { material, surface } = this;
    const { texture } = surface.opacity;
    const [threshold = 0] = surface.opacityThreshold.value;
    const varies = texture !== undefined || this.fromVertices.has("opacity");
    const isBlended = threshold <= 0 && (varies || material.opacity < 1);
    if (material.transparent !== isBlended) material.needsUpdate = true;
    material.transparent = isBlended;

    // A partly opaque surface must write depth where it is opaque, and not where it is transparent.
    const channel = texture?.channels[0] ?? 0;
    const maxOpacity = Math.max(texture?.scale[channel] ?? 1, 0) + (texture?.bias[channel] ?? 0);
    material.depthWrite = !isBlended || (varies && maxOpacity >= 1);
    const hasHoles = isBlended && varies && surface.opacityIsPresence.value[0] !== 0;
    material.alphaTest = hasHoles ? 1 / 255 : Math.max(threshold, 0);
  }
}

/** The material can be drawn at once, in its plain values. `texturesLoaded` resolves when it has its textures. */
export function buildMaterial(surface: Surface, options: MaterialOptions, textures: Textures) {
  const built = new SurfaceMaterial(surface, options, textures);
  return {
    material: built.material,
    texturesLoaded: built.update(surface),
    update: (changed: Surface) => built.update(changed),
  };
}
