/** Long work, written as a generator that yields after each small step so that its caller can pause it. */
export type Task<T = void> = Generator<void, T, void>;

/** Called between a task's steps. To let other work run, it returns a promise, and the task waits for that. */
export type Scheduler = () => Promise<void> | undefined;

export function runToEnd<T>(task: Task<T>): T {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}

/** The scheduler is called once in this many steps, because a step is too short to be worth reading a clock. */
const STEPS_PER_SLICE = 32;

export async function runScheduled<T>(task: Task<T>, scheduler: Scheduler | undefined): Promise<T> {
  for (let count = 1; ; count++) {
    const step = task.next();
    if (step.done) return step.value;
    const pause = count % STEPS_PER_SLICE === 0 && scheduler?.();
    if (pause) await pause;
  }
}
