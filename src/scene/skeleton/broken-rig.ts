/** Its message ends a sentence that begins "… is drawn unskinned: ". */
export class BrokenRig extends Error {}

/** What `compute` gives, or else why the rig doesn't work. */
export function attempt<T>(compute: () => T): T | BrokenRig {
  try {
    return compute();
  } catch (error) {
    if (error instanceof BrokenRig) return error;
    throw error;
  }
}
