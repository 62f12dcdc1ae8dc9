/** Work on a whole stage, which stops often so that whoever drives it may do something else in between. */
export type Task<T = void> = Generator<void, T, void>;

/** Called between steps. To let other work in, it gives a promise, and the steps go on when that resolves. */
export type Scheduler = () => Promise<void> | undefined;

export function runToEnd<T>(task: Task<T>): T {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}

/** A step is about a prim's worth of work, which is too little to look at a clock for. */
const STEPS_PER_SLICE = 32;

export async function runScheduled<T>(task: Task<T>, scheduler: Scheduler | undefined): Promise<T> {
  for (let count = 1; ; count++) {
    const step = task.next();
    if (step.done) return step.value;
    const pause = count % STEPS_PER_SLICE === 0 && scheduler?.();
    if (pause) await pause;
  }
}
