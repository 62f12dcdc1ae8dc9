/** Calls the action later, unless the returned function is called first. */
export type After = (milliseconds: number, action: () => void) => () => void;

const BEAT_MS = 2000;
/** Beats are counted, not seconds, so that a computer waking from sleep doesn't blame the worker. */
const MISSED_BEFORE_SILENT = 5;

/**
 * Tells when a worker stops answering, and when it answers again, until the returned function is called. One
 * that spins, or that the browser has killed, raises no event.
 */
export function watchHeartbeat(
  ping: () => Promise<unknown>,
  after: After,
  onChange: (health: "silent" | "answering") => void,
): () => void {
  /** Null while no ping is waiting. */
  let missed: number | null = null;
  let isWatching = true;
  let cancel = after(BEAT_MS, beat);

  function onAnswer(): void {
    if (isWatching && missed !== null && missed >= MISSED_BEFORE_SILENT) onChange("answering");
    missed = null;
  }

  function beat(): void {
    cancel = after(BEAT_MS, beat);
    if (missed === null) {
      missed = 0;
      ping().then(onAnswer, onAnswer);
    } else if (++missed === MISSED_BEFORE_SILENT) onChange("silent");
  }

  return () => {
    isWatching = false;
    cancel();
  };
}
