interface AudioSession {
  type: string;
}

/** How many sounds need the session. It belongs to the page, so all viewers share the count. */
let holders = 0;
let isOurs = false;

/**
 * Safari on an iPhone treats Web Audio as ambient sound, which the silent switch mutes, unless the page's session
 * is for playback. That also pauses other apps' audio, so it lasts only until the returned function is called.
 * A type that a host page has chosen is left alone.
 */
export function holdPlaybackSession(): () => void {
  const session = (globalThis.navigator as { audioSession?: AudioSession } | undefined)?.audioSession;
  if (!session) return () => {};
  if (session.type === "auto") {
    session.type = "playback";
    isOurs = true;
  }
  holders++;
  let isHeld = true;
  return () => {
    if (!isHeld) return;
    isHeld = false;
    if (--holders > 0) return;
    if (isOurs && session.type === "playback") session.type = "auto";
    isOurs = false;
  };
}
