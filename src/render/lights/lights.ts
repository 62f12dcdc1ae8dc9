import { Group, type Light, type Texture } from "three";
import type { Diagnostic, Emitter, Lighting, RenderSetupSource, TimeCode } from "../../scene/index.ts";
import { gainFor, meter, strongest } from "./auto-exposure.ts";
import { type Panorama, panoramaOf } from "./panorama.ts";
import { type Sample, sampleSurfaces } from "./surface-samples.ts";
import { lampTypeOf, prepareLamps, setLamp } from "./three-lights.ts";

/** Each costs every pixel time, and every shader uniforms, of which WebGL 2 promises only 224 vectors. */
export const MOST_LIGHTS = 12;

/** A light at work. A dome's strength includes the mean of its image. */
export interface Shining {
  readonly lamp: Light;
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
  shining: readonly Shining[] = [];
  isAnimated = false;

  private lamps: Light[] = [];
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

  /** Whether, at some time, they light something. */
  get areUseful(): boolean {
    return this.peak > 0;
  }

  async setTime(time: TimeCode): Promise<void> {
    const isMetered = this.samples.length > 0;
    if (isMetered && (!this.isAnimated || time === this.time)) return;
    this.time = time;
    const lighting = await this.source.lightsAt(time);
    this.isAnimated = lighting.keyTimes.length > 0;
    if (!isMetered) await this.meterTimeline(lighting.keyTimes);
    const chosen = await this.choose(lighting);
    await prepareLamps(chosen.map(({ emitter }) => emitter));
    if (time !== this.time) return;
    const level = Math.max(this.peak, meter(chosen, this.samples));
    this.peak ||= level;
    this.shine(chosen, gainFor(level));
  }

  dispose(): void {
    this.time = undefined;
    this.root.removeFromParent();
    for (const lamp of this.lamps) lamp.dispose();
  }

  private async meterTimeline(times: readonly TimeCode[]): Promise<void> {
    this.samples = this.root.parent ? sampleSurfaces(this.root.parent) : [];
    if (this.samples.length === 0) return;
    for (const time of times) {
      const chosen = await this.choose(await this.source.lightsAt(time));
      this.peak = Math.max(this.peak, meter(chosen, this.samples));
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
    if (panoramas.size > MOST_LIGHTS) {
      const message = `The scene has more than ${MOST_LIGHTS} lights, so only the ${MOST_LIGHTS} that light it most are used.`;
      this.warn({ code: "lights-capped", severity: "warning", message });
    }
    const kept = strongest([...panoramas.keys()], this.samples, MOST_LIGHTS);
    return kept.map((emitter) => ({ emitter, panorama: panoramas.get(emitter) }));
  }

  private shine(chosen: readonly Omit<Shining, "lamp">[], gain: number): void {
    const spare = [...this.lamps];
    this.shining = chosen.map(({ emitter, panorama }) => {
      const Lamp = lampTypeOf(emitter);
      const at = spare.findIndex((lamp) => lamp instanceof Lamp);
      const [lamp = new Lamp()] = at < 0 ? [] : spare.splice(at, 1);
      setLamp(lamp, emitter, gain);
      this.root.add(lamp);
      return { lamp, emitter, panorama };
    });
    // Lights that have gone out stay while there is room, because a new count compiles every shader again.
    for (const lamp of spare.splice(MOST_LIGHTS - chosen.length)) lamp.removeFromParent().dispose();
    for (const lamp of spare) lamp.intensity = 0;
    this.lamps = [...this.shining.map(({ lamp }) => lamp), ...spare];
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
