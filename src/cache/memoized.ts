/** Enough for what a scene repeats, and little memory where it repeats nothing. */
const MAX_KEPT = 2000;
const MAX_KEY_LENGTH = 500;

/** A store of recent answers. It gives the one for `key`, or else computes it. */
export function memo<Key, T>(max = MAX_KEPT): (key: Key, compute: () => T) => T {
  let known = new Map<Key, T>();
  return (key, compute) => {
    if (typeof key === "string" && key.length > MAX_KEY_LENGTH) return compute();
    const kept = known.get(key);
    if (kept !== undefined) return kept;
    if (known.size >= max) known = new Map();
    const value = compute();
    known.set(key, value);
    return value;
  };
}

/** Remembers a pure function's recent answers. */
export function memoized<Key, T>(compute: (key: Key) => T, max?: number): (key: Key) => T {
  const recall = memo<Key, T>(max);
  return (key) => recall(key, () => compute(key));
}
