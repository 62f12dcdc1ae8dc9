/** `AbortSignal.any`, which came only in Safari 17.4, Firefox 124 and Chrome 116. */
export function anySignal(signals: AbortSignal[]): AbortSignal {
  // The browser's own lets a signal that is no longer used be collected.
  if (typeof AbortSignal.any === "function") return AbortSignal.any(signals);
  const any = new AbortController();
  for (const source of signals) {
    if (source.aborted) any.abort(source.reason);
    else source.addEventListener("abort", () => any.abort(source.reason), { signal: any.signal });
  }
  return any.signal;
}
