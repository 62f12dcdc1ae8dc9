import {
  asAssetPath,
  asNumber,
  asString,
  type Path,
  type Prim,
  type Stage,
  type TimeCode,
} from "../../usd/index.ts";
import type { Sound, SoundFile } from "./types.ts";
import { unreadableAsset } from "./unreadable-asset.ts";

const ONCE = { loops: false, hasStart: true, hasEnd: false };

const PLAYBACK_MODES = new Map([
  ["onceFromStart", ONCE],
  ["onceFromStartToEnd", { loops: false, hasStart: true, hasEnd: true }],
  ["loopFromStart", { loops: true, hasStart: true, hasEnd: false }],
  ["loopFromStartToEnd", { loops: true, hasStart: true, hasEnd: true }],
  ["loopFromStage", { loops: true, hasStart: false, hasEnd: false }],
]);

function numberOf(prim: Prim, name: string, fallback: number, time?: TimeCode): number {
  const value = asNumber(prim.get(name, time));
  return value !== undefined && Number.isFinite(value) ? value : fallback;
}

export function readSound(prim: Prim): Sound {
  const { loops, hasStart, hasEnd } = PLAYBACK_MODES.get(asString(prim.get("playbackMode")) ?? "") ?? ONCE;
  const start = numberOf(prim, "startTime", 0);
  const end = hasEnd ? numberOf(prim, "endTime", 0) : start;
  return {
    path: prim.path,
    file: asAssetPath(prim.get("filePath"))?.identifier ?? "",
    isSpatial: prim.get("auralMode") !== "nonSpatial",
    loops,
    // A negative layer offset swaps the two, and the schema asks that the sound play between them still.
    start: hasStart ? Math.min(start, end) : null,
    end: hasEnd ? Math.max(start, end) : null,
    mediaOffset: Math.max(0, numberOf(prim, "mediaOffset", 0)),
  };
}

export function gainOf(prim: Prim, time: TimeCode): number {
  return Math.max(0, numberOf(prim, "gain", 1, time));
}

export async function readSoundFile(stage: Stage, path: Path): Promise<SoundFile> {
  const prim = stage.primAt(path);
  const file = prim && readSound(prim).file;
  if (!file) {
    const message = `The sound ${path} is silent, because its filePath is empty.`;
    return { problem: { code: "sound-missing", severity: "warning", message, path } };
  }
  try {
    // A copy, because the bytes may be a view of a package that the stage still needs.
    return { bytes: new Uint8Array(await stage.readAsset(file)) };
  } catch (error) {
    return { problem: { ...unreadableAsset("sound", file, error), path } };
  }
}
