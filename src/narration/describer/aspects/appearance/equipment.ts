import { gainOf, readCamera, readSound } from "../../../../scene/index.ts";
import type { Prim, TimeCode } from "../../../../usd/index.ts";
import type { Context } from "../context.ts";
import { lightSentences } from "./lights.ts";

/** Kinds of lens, by their least horizontal field of view: that of 20, 35 and 70 millimetres on 35 millimetre film. */
const LENSES = [
  ["camera.veryWide", 84],
  ["camera.wide", 54],
  ["camera.normal", 29],
  ["camera.telephoto", 0],
] as const;

function cameraSentences({ phrases }: Context, prim: Prim, time: TimeCode): string[] {
  const camera = readCamera(prim, time);
  if (!camera) return [];
  if (camera.projection === "orthographic") return [phrases.text("camera.orthographic")];
  const angle = (Math.atan(camera.aperture[0] / 2 / camera.focalLength) * 360) / Math.PI;
  const lens = camera.focalLength > 0 ? LENSES.find(([, least]) => angle > least) : undefined;
  return lens ? [phrases.text(lens[0], { degrees: Math.max(1, Math.round(angle)) })] : [];
}

function soundSentences({ phrases, timeline }: Context, prim: Prim, time: TimeCode): string[] {
  if (!prim.isA("SpatialAudio")) return [];
  const { file, isSpatial, loops, start } = readSound(prim);
  if (!file) return [phrases.text("sound.noFile")];
  const delay = ((start ?? timeline.start) - timeline.start) / timeline.timeCodesPerSecond;
  const seconds = Math.max(0, Math.round(delay * 10) / 10);
  return [
    phrases.text(loops ? "sound.loops" : "sound.once", { seconds }),
    phrases.text(isSpatial ? "sound.spatial" : "sound.ambient"),
    ...(gainOf(prim, time) === 0 ? [phrases.text("sound.muted")] : []),
  ];
}

/** What a light, a camera or a sound does. Empty for any other prim. */
export function equipmentSentences(context: Context, prim: Prim, time: TimeCode): string[] {
  return [lightSentences, cameraSentences, soundSentences].flatMap((sentences) =>
    sentences(context, prim, time),
  );
}
