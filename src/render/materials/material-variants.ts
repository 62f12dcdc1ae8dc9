import type { Material } from "three";
import type { Surface } from "../../scene/index.ts";
import { primvarSlotsOf } from "./slots.ts";
import { buildMaterial, type MaterialOptions } from "./surface-material.ts";
import type { Textures } from "./textures.ts";

/** A surface, and the materials that draw it: one for each set of options that its gprims need. */
export class MaterialVariants {
  private readonly materials = new Map<string, ReturnType<typeof buildMaterial>>();
  private readonly loading = new Set<Promise<void>>();

  constructor(
    public surface: Surface,
    private readonly textures: Textures,
  ) {}

  materialFor(options: MaterialOptions): Material {
    // A material is compiled to read certain inputs from the vertices, and those may change in time.
    const varying = primvarSlotsOf(this.surface).map(({ input }) => input);
    const key = `${options.isDoubleSided} ${options.fromVertices} ${varying}`;
    const known = this.materials.get(key);
    if (known) return known.material;
    const built = buildMaterial(this.surface, options, this.textures);
    this.watch(built.texturesLoaded);
    this.materials.set(key, built);
    return built.material;
  }

  /** Returns whether the surface changed. */
  setSurface(surface: Surface): boolean {
    if (JSON.stringify(surface) === JSON.stringify(this.surface)) return false;
    this.surface = surface;
    for (const built of this.materials.values()) this.watch(built.update(surface));
    return true;
  }

  async texturesLoaded(): Promise<void> {
    await Promise.all(this.loading);
  }

  dispose(): void {
    for (const { material } of this.materials.values()) material.dispose();
  }

  /** A rejected promise is kept for `texturesLoaded()`, which may be called later, or never. */
  private watch(texturesLoaded: Promise<void>): void {
    this.loading.add(texturesLoaded);
    texturesLoaded.then(
      () => this.loading.delete(texturesLoaded),
      () => {},
    );
  }
}
