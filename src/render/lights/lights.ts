import { Group, type Light, type Texture } from "three";
import type { Diagnostic, Emitter, Lighting, RenderSetupSource, TimeCode } from "../../scene/index.ts";
import { gainFor, measureLevel, strongest } from "./auto-exposure.ts";
import { type Panorama, panoramaOf } from "./panorama.ts";
import { type Sample, sampleSurfaces } from "./surface-samples.ts";
import { configureLight, lightClassOf, prepareLights } from "./three-lights.ts";

/** Each light costs shading time and uniforms, of which WebGL 2 guarantees only 224 vectors. */
export const MAX_LIGHTS = 12;

/** A light that is in use. A dome's strength includes the mean of its image. */
export interface ActiveLight {
  readonly light: Light;
  readonly emitter: Emitter;
  readonly panorama: Panorama | undefined;
}

/**
 * A stage's lights as three.js lights, in the stage's axes, with domes as ambient light. Add `root` beside
 * the meshes before calling `setTime`: the exposure is set by what falls on them. It needs no renderer.
 */
export class Lights {
  readonly root = new Group();
  /** Strongest first. */
  activeLights: readonly ActiveLight[] = [];
  isAnimated = false;

  private threeLights: Light[] = [];
  private samples: readonly Sample[] = [];
  /** The highest level over the timeline, by which the exposure is set, so that a fade still fades. */
  private peak = 0;
  private time: TimeCode | undefined;
  private readonly panoramas = new Map<string, Promise<Panorama | undefined>>();
  private readonly reported = new Set<string>();

  constructor(
    private readonly source: Pick<RenderSetupSource, "lightsAt">,
    private readonly textures: { radiance(identifier: string): Promise<Texture | undefined> },
    private readonly report: (diagnostic: Diagnostic) => void = () => {},
  ) {}

  /** Whether they light any surface at any time. */
  get illuminateScene(): boolean {
    return this.peak > 0;
  }

  async setTime(time: TimeCode): Promise<void> {
    const isMeasured = this.samples.length > 0;
    if (isMeasured && (!this.isAnimated || time === this.time)) return;
    this.time = time;
    const lighting = await this.source.lightsAt(time);
    this.isAnimated = lighting.keyTimes.length > 0;
    if (!isMeasured) await this.measureTimeline(lighting.keyTimes);
    const chosen = await this.choose(lighting);
    await prepareLights(chosen.map(({ emitter }) => emitter));
    if (time !== this.time) return;
    const level = Math.max(this.peak, measureLevel(chosen, this.samples));
    this.peak ||= level;
    this.applyLights(chosen, gainFor(level));
  }

  dispose(): void {
    this.time = undefined;
    this.root.removeFromParent();
    for (const light of this.threeLights) light.dispose();
  }

  private async measureTimeline(times: readonly TimeCode[]): Promise<void> {
    this.samples = this.root.parent ? sampleSurfaces(this.root.parent) : [];
    if (this.samples.length === 0) return;
    for (const time of times) {
      const chosen = await this.choose(await this.source.lightsAt(time));
      this.peak = Math.max(this.peak, measureLevel(chosen, this.samples));
    }
  }

  private async choose({ emitters, diagnostics }: Lighting) {
    for (const diagnostic of diagnostics) this.warn(diagnostic);
    const panoramas = new Map<Emitter, Panorama | undefined>();
    for (const emitter of emitters) {
      const panorama = emitter.texture ? await this.panoramaAt(emitter.texture) : undefined;
      const channel = (i: 0 | 1 | 2) => emitter.strength[i] * (panorama?.mean[i] ?? 1);
      const strength = [channel(0), channel(1), channel(2)] as const;
      if (Math.max(...strength) > 0) panoramas.set({ ...emitter, strength }, panorama);
    }
    if (panoramas.size > MAX_LIGHTS) {
      const message = `The scene has more than ${MAX_LIGHTS} lights, so only the ${MAX_LIGHTS} that light it most are used.`;
      this.warn({ code: "lights-capped", severity: "warning", message });
    }
    const kept = strongest([...panoramas.keys()], this.samples, MAX_LIGHTS);
    return kept.map((emitter) => ({ emitter, panorama: panoramas.get(emitter) }));
  }

  private applyLights(chosen: readonly Omit<ActiveLight, "light">[], gain: number): void {
    const spare = [...this.threeLights];
    this.activeLights = chosen.map(({ emitter, panorama }) => {
      const Class = lightClassOf(emitter);
      const at = spare.findIndex((light) => light instanceof Class);
      const [light = new Class()] = at < 0 ? [] : spare.splice(at, 1);
      configureLight(light, emitter, gain);
      this.root.add(light);
      return { light, emitter, panorama };
    });
    // Lights that have gone out stay while there is room, because a new count compiles every shader again.
    for (const light of spare.splice(MAX_LIGHTS - chosen.length)) light.removeFromParent().dispose();
    for (const light of spare) light.intensity = 0;
    this.threeLights = [...this.activeLights.map(({ light }) => light), ...spare];
  }

  private panoramaAt(identifier: string): Promise<Panorama | undefined> {
    const panorama =
      this.panoramas.get(identifier) ??
      this.textures.radiance(identifier).then((texture) => texture && panoramaOf(texture));
    this.panoramas.set(identifier, panorama);
    return panorama;
  }

  private warn(diagnostic: Diagnostic): void {
    if (!this.reported.has(diagnostic.message)) this.report(diagnostic);
    this.reported.add(diagnostic.message);
  }
}
