import { writeSync } from "node:fs";
import { Worker } from "node:worker_threads";
import type { Progress } from "./environment.ts";

const [BLANK, WRITING, SHOWN, ENDED] = [0, 1, 2, 3];
const WIDTH = 32;

/** On a thread of its own, because reading a large layer holds up every timer of the main one. */
const WRITER = `(async () => {
  const { writeSync } = await import("node:fs");
  const { parentPort, workerData: { fd, state, firstMs, laterMs } } = await import("node:worker_threads");
  let latest, shown;
  parentPort.on("message", (text) => { latest = text; });
  function update() {
    const before = shown ? ${SHOWN} : ${BLANK};
    if (latest !== shown && Atomics.compareExchange(state, 0, before, ${WRITING}) === before) {
      try {
        writeSync(fd, "\\r" + (shown = latest));
      } finally {
        Atomics.store(state, 0, ${SHOWN});
        Atomics.notify(state, 0);
      }
    }
    setTimeout(update, shown ? laterMs : firstMs);
  }
  setTimeout(update, firstMs);
})()`;

/** A screen reader speaks every change, so there is no spinner or count, and quick work shows nothing. */
export function terminalProgress(
  { fd, isTTY }: { fd: number; isTTY?: boolean },
  { firstMs = 1000, laterMs = 5000 } = {},
): Progress | undefined {
  if (!isTTY) return undefined;
  const state = new Int32Array(new SharedArrayBuffer(4));
  let writer: Worker | undefined;
  return {
    show(text) {
      if (Atomics.load(state, 0) === ENDED) return;
      writer ??= new Worker(WRITER, { eval: true, workerData: { fd, state, firstMs, laterMs } }).on(
        "error",
        () => {
          // A failure to show progress must not stop the command.
        },
      );
      writer.unref();
      writer.postMessage(text.padEnd(WIDTH));
    },
    end() {
      let before: number;
      do {
        Atomics.wait(state, 0, WRITING);
        before = Atomics.load(state, 0);
      } while (before === WRITING || Atomics.compareExchange(state, 0, before, ENDED) !== before);
      if (before === ENDED) return;
      // Spaces, since not every terminal knows the code that erases a line.
      if (before === SHOWN) writeSync(fd, `\r${" ".repeat(WIDTH)}\r`);
      writer?.terminate();
    },
  };
}
