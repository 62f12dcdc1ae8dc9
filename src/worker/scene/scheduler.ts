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

let lastTurn = Promise.resolve();

/** Jobs take turns, so a request waits for one slice however many there are. */
function nextTurn(): Promise<void> {
  lastTurn = lastTurn.then(nextTask);
  return lastTurn;
}

/** Has long jobs work in slices, between which the worker answers the page. */
export function inSlices(now = () => performance.now(), pause = nextTurn): Scheduler {
  let end: number | undefined;
  return () => {
    end ??= now() + SLICE_MS;
    if (now() < end) return undefined;
    end = undefined;
    return pause();
  };
}
