/** A frame that takes longer than this is followed by a rest, which leaves the processor to speech and keys. */
const SLOW_MILLISECONDS = 40;
const MAX_REST_MILLISECONDS = 250;
const JERKY_MILLISECONDS = 100;
/** Motion is over when no frame has been asked for in this long. */
const SETTLE_MILLISECONDS = 150;
/** The user has stopped pressing keys when none has come in this long. */
const QUIET_MILLISECONDS = 400;
/** During key presses, a slow frame waits up to this many times its own duration. */
const IDLE_RATIO_DURING_INPUT = 8;

export const sleep = (milliseconds: number) => new Promise<void>((wake) => setTimeout(wake, milliseconds));

interface FrameClock {
  now(): number;
  sleep(milliseconds: number): Promise<void>;
  nextFrame(): Promise<unknown>;
}

const browserClock: FrameClock = {
  now: () => performance.now(),
  sleep,
  nextFrame: () => new Promise(requestAnimationFrame),
};

/**
 * Draws only when asked, one frame at a time. Requests made during a frame become one more frame. Where
 * full frames are too slow to show motion, those in the middle of it are drafts.
 */
export function createFramePacer(draw: (isDraft: boolean) => Promise<void>, clock = browserClock) {
  let next: Promise<void> | undefined;
  let free: Promise<void> = Promise.resolve();
  let needsFullFrame = false;
  let isTooSlow = false;
  let freeSince = -Infinity;
  let lastCost = 0;
  let quietAt = -Infinity;

  /** Page changes reach a screen reader only with a browser frame, which queues behind the viewport's. */
  async function waitForQuiet() {
    const deadline = freeSince + lastCost * IDLE_RATIO_DURING_INPUT;
    const left = () => Math.min(quietAt, deadline) - clock.now();
    while (left() > 0) await clock.sleep(left());
  }

  async function run() {
    const isFollowing = clock.now() - freeSince < SETTLE_MILLISECONDS;
    if (lastCost > SLOW_MILLISECONDS) await waitForQuiet();
    await clock.nextFrame();
    const start = clock.now();
    const isDraft = isTooSlow && !needsFullFrame && isFollowing;
    next = undefined;
    needsFullFrame = false;
    await draw(isDraft);
    const cost = clock.now() - start;
    lastCost = cost;
    isTooSlow = cost > (isDraft ? JERKY_MILLISECONDS / 5 : JERKY_MILLISECONDS);
    return { cost, isDraft };
  }

  async function rest({ cost, isDraft }: Awaited<ReturnType<typeof run>>) {
    if (cost > SLOW_MILLISECONDS) await clock.sleep(Math.min(cost / 2, MAX_REST_MILLISECONDS));
    freeSince = clock.now();
    if (isDraft && !next) settle();
  }

  async function settle() {
    const after = free;
    await clock.sleep(SETTLE_MILLISECONDS);
    if (free === after) await redraw();
  }

  function redrawMotion(): Promise<void> {
    if (!next) {
      const frame = free.then(run);
      // The caller that asked for a frame gets its failure, and the next frame goes ahead.
      free = frame.then(rest, () => {});
      next = frame.then(() => {});
    }
    return next;
  }

  /** Resolves when a full frame that started after the call has been drawn. */
  function redraw(): Promise<void> {
    needsFullFrame = true;
    return redrawMotion();
  }

  /** The user is busy elsewhere on the page, so slow frames wait for a pause. */
  function yieldToInput(): void {
    quietAt = clock.now() + QUIET_MILLISECONDS;
  }

  return { redraw, redrawMotion, yieldToInput };
}
