import type { Scheduler } from "../../scene/traversal/task.ts";

/** Short enough that a key pressed in the tree isn't kept waiting. */
const SLICE_MS = 5;

/** Behind the requests that are waiting. A timer would do, but browsers slow down a chain of those. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resume) => {
    port1.onmessage = () => {
      port1.close();
      resume();
    };
    port2.postMessage(null);
  });
}

let lastSlice = Promise.resolve();

/** Jobs share one queue of slices, so a request waits for one slice however many there are. */
function nextSlice(): Promise<void> {
  lastSlice = lastSlice.then(nextTask);
  return lastSlice;
}

/** Has long jobs work in slices, between which the worker answers the page. */
export function createScheduler(now = () => performance.now(), pause = nextSlice): Scheduler {
  let end: number | undefined;
  return () => {
    end ??= now() + SLICE_MS;
    if (now() < end) return undefined;
    end = undefined;
    return pause();
  };
}
