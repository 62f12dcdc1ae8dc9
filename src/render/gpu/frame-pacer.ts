/** A frame that takes longer than this is followed by a rest, which leaves the processor to speech and keys. */
const SLOW_MILLISECONDS = 40;
const LONGEST_REST = 250;
const JERKY_MILLISECONDS = 100;
/** Motion is over when no frame has been asked for in this long. */
const SETTLE_MILLISECONDS = 150;
/** The user has stopped pressing keys when none has come in this long. */
const QUIET_MILLISECONDS = 400;
/** While keys keep coming, slow frames get one part of the time in this many. */
const SHARE_AMONG_KEYS = 8;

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
  let isStruggling = false;
  let freeSince = -Infinity;
  let lastCost = 0;
  let quietAt = -Infinity;

  /** A screen reader hears of the page's changes only with a frame, and those queue behind the picture's. */
  async function waitForQuiet() {
    const deadline = freeSince + lastCost * SHARE_AMONG_KEYS;
    const left = () => Math.min(quietAt, deadline) - clock.now();
    while (left() > 0) await clock.sleep(left());
  }

  async function run() {
    const isFollowing = clock.now() - freeSince < SETTLE_MILLISECONDS;
    if (lastCost > SLOW_MILLISECONDS) await waitForQuiet();
    await clock.nextFrame();
    const start = clock.now();
    const isDraft = isStruggling && !needsFullFrame && isFollowing;
    next = undefined;
    needsFullFrame = false;
    await draw(isDraft);
    const cost = clock.now() - start;
    lastCost = cost;
    isStruggling = cost > (isDraft ? JERKY_MILLISECONDS / 5 : JERKY_MILLISECONDS);
    return { cost, isDraft };
  }

  async function rest({ cost, isDraft }: Awaited<ReturnType<typeof run>>) {
    if (cost > SLOW_MILLISECONDS) await clock.sleep(Math.min(cost / 2, LONGEST_REST));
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
      // Whoever asked for a frame hears of its failure; the next frame goes ahead.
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
  function giveWay(): void {
    quietAt = clock.now() + QUIET_MILLISECONDS;
  }

  return { redraw, redrawMotion, giveWay };
}
