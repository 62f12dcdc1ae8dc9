const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/**
 * Holds a signal back until the work is done, and then dies of it, so that a calling script stops too. A second is not
 * held, because a disk may never answer.
 */
export async function uninterrupted(work: () => Promise<void>): Promise<void> {
  let held: NodeJS.Signals | undefined;
  const hold = (signal: NodeJS.Signals) => {
    if (held) release();
    held = signal;
  };
  const release = () => {
    for (const signal of SIGNALS) process.off(signal, hold);
    if (held) process.kill(process.pid, held);
  };
  for (const signal of SIGNALS) process.on(signal, hold);
  try {
    await work();
  } finally {
    release();
  }
}
