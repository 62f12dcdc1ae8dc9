import type { Path, Stage, TimeCode } from "../../usd/index.ts";
import { findLighting } from "../render-setup/lighting.ts";
import type { Emitter } from "../render-setup/types.ts";

/** How a light compares with those whose strength is in the same units: suns, domes, or lamps. */
export interface LightLevel {
  readonly emitter: Emitter;
  readonly strength: number;
  /** The strengths of this light and of those that it is compared with, strongest first. */
  readonly strengths: readonly number[];
}

const peersOf = ({ kind }: Emitter) => (kind === "distant" || kind === "dome" ? kind : "lamp");

/** The visible lights, by path. */
export function lightLevelsAt(stage: Stage, time: TimeCode): ReadonlyMap<Path, LightLevel> {
  const levels = new Map<Path, LightLevel>();
  const peers = { distant: [] as number[], dome: [] as number[], lamp: [] as number[] };
  for (const emitter of findLighting(stage)(time).emitters) {
    const [r, g, b] = emitter.strength;
    const strength = 0.2126 * r + 0.7152 * g + 0.0722 * b;
    const strengths = peers[peersOf(emitter)];
    strengths.push(strength);
    levels.set(emitter.path, { emitter, strength, strengths });
  }
  for (const strengths of Object.values(peers)) strengths.sort((a, b) => b - a);
  return levels;
}
