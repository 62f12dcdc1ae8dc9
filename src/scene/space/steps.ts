/** Work on a whole stage, which stops often so that whoever drives it may do something else in between. */
export type Steps<T = void> = Generator<void, T, void>;

/** Called between steps. To let other work in, it gives a promise, and the steps go on when that resolves. */
export type Pace = () => Promise<void> | undefined;

export function finished<T>(steps: Steps<T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** A step is about a prim's worth of work, which is too little to look at a clock for. */
const STEPS_AT_ONCE = 32;

export async function paced<T>(steps: Steps<T>, pace: Pace | undefined): Promise<T> {
  for (let count = 1; ; count++) {
    const step = steps.next();
    if (step.done) return step.value;
    const pause = count % STEPS_AT_ONCE === 0 && pace?.();
    if (pause) await pause;
  }
}
