import type { PlaybackState } from "../../../../speech/index.ts";
import type { SceneState } from "../../../core/state/open-scene.ts";
import type { Viewer } from "../../../core/state/viewer.ts";

/** Safari throws after a hundred changes of address in a short while, and a held key would make them. */
const REST_MS = 400;

interface Page {
  readonly location: Pick<Location, "href">;
  readonly history: Pick<History, "state" | "replaceState">;
}

interface Dependencies {
  readonly viewer: Viewer;
  readonly page: Page;
  /** The scene that opens when the address names none. */
  readonly sampleUrl: string;
}

/** Rounded up, so that a link to a cue never lands just before it. */
const shortTime = (time: number) => String(Math.ceil(time * 1000 - 1e-6) / 1000);

function describePlace(
  query: URLSearchParams,
  { selected, variants }: SceneState,
  playback: PlaybackState,
): void {
  if (selected) query.set("prim", selected);
  else query.delete("prim");
  query.delete("variant");
  for (const { path, set, variant } of variants) query.append("variant", `${path}{${set}=${variant}}`);
  if (playback.playing) return;
  if (playback.time === playback.timeline.start) query.delete("t");
  else query.set("t", shortTime(playback.time));
}

/**
 * Keeps the user's place in the address, for a reload or a link. Only a page that owns its address may.
 * The result gives the address of this very moment, even during playback.
 */
export function keepPlaceInAddress({ viewer, page, sampleUrl }: Dependencies): () => string {
  function addressFor(playback: PlaybackState): string {
    const { scene, lang } = viewer.state;
    const source = scene?.state.opened.source;
    const url = new URL(page.location.href);
    const query = url.searchParams;
    const before = query.toString();
    // It beats the stored language, so a stale one would undo the user's choice.
    if (query.has("lang")) query.set("lang", lang);
    if (scene && source && "url" in source) {
      if (source.url === sampleUrl) query.delete("src");
      // The user has come back to it from a local file.
      else if (!query.has("src")) query.set("src", source.url);
      describePlace(query, scene.state, playback);
    } else if (scene) {
      // No link leads to a local file, and its paths would mean nothing in the sample.
      for (const name of ["src", "prim", "t", "variant"]) query.delete(name);
    }
    if (query.toString() === before) return page.location.href;
    // Paths stay readable: a query may hold these two as they are.
    url.search = query.toString().replaceAll("%2F", "/").replaceAll("%3A", ":");
    return url.href;
  }

  function throttled(): () => void {
    let isResting = false;
    return function update() {
      if (isResting) return;
      const address = addressFor(viewer.state.playback);
      if (address === page.location.href) return;
      page.history.replaceState(page.history.state, "", address);
      isResting = true;
      viewer.after(REST_MS, () => {
        isResting = false;
        update();
      });
    };
  }

  // A choice doesn't wait behind the move that led to it, or a prompt reload would undo it.
  viewer.watch(() => [viewer.scene?.state.variants, viewer.state.lang], throttled());
  // A change of address takes milliseconds, for which the focus shouldn't wait.
  const followPlace = throttled();
  viewer.watch(
    () => [viewer.scene, viewer.scene?.state.selected, viewer.state.playback],
    () => viewer.after(0, followPlace),
  );
  return () => addressFor({ ...viewer.state.playback, playing: false });
}
