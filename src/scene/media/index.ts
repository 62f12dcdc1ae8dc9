export { gainOf, readSound, readSoundFile } from "./sound.ts";
export { readSoundscape, soundLevelsAt } from "./soundscape.ts";
export type * from "./types.ts";
