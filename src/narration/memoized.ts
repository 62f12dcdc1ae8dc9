/** Enough for what a scene repeats, and little memory where it repeats nothing. */
const MAX_KEPT = 2000;
const LONGEST_KEY = 500;

/** A store of recent answers. It gives the one for `key`, or else computes it. */
export function memo<Key, T>(most = MAX_KEPT): (key: Key, compute: () => T) => T {
  let known = new Map<Key, T>();
  return (key, compute) => {
    if (typeof key === "string" && key.length > LONGEST_KEY) return compute();
    const kept = known.get(key);
    if (kept !== undefined) return kept;
    if (known.size >= most) known = new Map();
    const value = compute();
    known.set(key, value);
    return value;
  };
}

/** Remembers a pure function's recent answers. */
export function memoized<Key, T>(compute: (key: Key) => T, most?: number): (key: Key) => T {
  const recall = memo<Key, T>(most);
  return (key) => recall(key, () => compute(key));
}
