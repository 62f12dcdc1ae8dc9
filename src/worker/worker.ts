// WebKit runs a worker's entry a second time if another chunk imports it, and bundlers put shared code in the entry.
// So this one shares nothing: its only import is dynamic, which an application's bundler keeps apart too.

/** Messages that arrive while the rest downloads would otherwise be lost. */
const early: MessageEvent[] = [];
const hold = (message: MessageEvent) => early.push(message);
addEventListener("message", hold);

import("./worker-api.ts")
  .then(({ exposeApi }) => {
    removeEventListener("message", hold);
    exposeApi();
    for (const { data, origin } of early.splice(0))
      dispatchEvent(new MessageEvent("message", { data, origin }));
  })
  // The page hears of a worker's errors, but not of its rejections.
  .catch(reportError);

export {};
