import { type SoundOutput, toneFor } from "../../../speech/index.ts";
import type { Path } from "../../../usd/index.ts";
import { watch } from "../../core/state/open-scene.ts";
import type { Exploring } from "./exploring.ts";

export type Sound = (path: Path | null) => void;

/** Where the user wants it, places each new selection with a tone. The result places any prim. */
export function followWithTones({ store, moment, onError }: Exploring, output: SoundOutput): Sound {
  let latest = 0;

  async function play(path: Path | null): Promise<void> {
    const { client, preferences } = store.getState();
    const request = ++latest;
    if (!preferences.spatialSound || !client || !path) return;
    const bearing = await client.queries.bearing(path, moment());
    if (bearing && request === latest) output.playTone(toneFor(bearing));
  }

  const sound: Sound = (path) => void play(path).catch(onError);
  watch(store, ["selected"], ({ selected }) => sound(selected));
  return sound;
}
