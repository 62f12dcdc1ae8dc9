import type { Material } from "three";
import type { Surface } from "../../scene/index.ts";
import { buildMaterial, type MaterialOptions } from "./material.ts";
import type { Textures } from "./textures.ts";

type Built = ReturnType<typeof buildMaterial>;

/** A surface, and the materials that draw it: one for each set of options that its gprims need. */
export class Paint {
  private readonly materials = new Map<string, Built>();

  constructor(
    public surface: Surface,
    private readonly textures: Textures,
  ) {}

  materialFor(options: MaterialOptions): Material {
    const key = JSON.stringify(options);
    const known = this.materials.get(key);
    if (known) return known.material;
    const built = buildMaterial(this.surface, options, this.textures);
    // The failure is still there for `textured()`, which may be called later, or never.
    built.textured.catch(() => {});
    this.materials.set(key, built);
    return built.material;
  }

  /** Tells whether it differs from the last. */
  setSurface(surface: Surface): boolean {
    if (JSON.stringify(surface) === JSON.stringify(this.surface)) return false;
    this.surface = surface;
    for (const built of this.materials.values()) built.update(surface);
    return true;
  }

  async textured(): Promise<void> {
    await Promise.all(Array.from(this.materials.values(), ({ textured }) => textured));
  }

  dispose(): void {
    for (const { material } of this.materials.values()) material.dispose();
  }
}
