export type Cancel = () => void;

/** Time in milliseconds, passed in so that tests never sleep. */
export interface Clock {
  now(): number;
  after(milliseconds: number, action: () => void): Cancel;
}

export const realClock: Clock = {
  now: () => performance.now(),
  after(milliseconds, action) {
    const timer = setTimeout(action, milliseconds);
    return () => clearTimeout(timer);
  },
};
