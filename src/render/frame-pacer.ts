/** A frame that takes longer than this is followed by a rest, which leaves the processor to speech and keys. */
const SLOW_MILLISECONDS = 40;
const LONGEST_REST = 250;
const POLL_MILLISECONDS = 4;

export const sleep = (milliseconds: number) => new Promise<void>((wake) => setTimeout(wake, milliseconds));

/** WebGL calls only queue work, so without this a slow device falls ever further behind. */
export async function gpuFinished(gl: WebGL2RenderingContext): Promise<void> {
  const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
  if (!fence) return;
  gl.flush();
  while (gl.clientWaitSync(fence, 0, 0) === gl.TIMEOUT_EXPIRED) await sleep(POLL_MILLISECONDS);
  gl.deleteSync(fence);
}

export interface FrameClock {
  now(): number;
  sleep(milliseconds: number): Promise<void>;
  nextFrame(): Promise<unknown>;
}

const browserClock: FrameClock = {
  now: () => performance.now(),
  sleep,
  nextFrame: () => new Promise(requestAnimationFrame),
};

/** Draws only when asked, one frame at a time. Requests made during a frame become one more frame. */
export function createFramePacer(draw: () => Promise<void>, clock = browserClock) {
  let next: Promise<void> | undefined;
  let free: Promise<void> = Promise.resolve();

  async function run(): Promise<number> {
    await clock.nextFrame();
    next = undefined;
    const start = clock.now();
    await draw();
    return clock.now() - start;
  }

  const rest = async (cost: number) => {
    if (cost > SLOW_MILLISECONDS) await clock.sleep(Math.min(cost / 2, LONGEST_REST));
  };

  /** Resolves when a frame that started after the call has been drawn. */
  return function requestFrame(): Promise<void> {
    if (!next) {
      const frame = free.then(run);
      // Whoever asked for a frame hears of its failure; the next frame goes ahead.
      free = frame.then(rest, () => {});
      next = frame.then(() => {});
    }
    return next;
  };
}
