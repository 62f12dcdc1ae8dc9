/** Tells the other viewers of a page what a `storage` event tells only other tabs. */
const NEIGHBOUR_WROTE = "stagevoice:storage";

/** One viewer's use of `localStorage`. Where storage is blocked, reading and writing throw. */
export function sharedStorage(page: Window) {
  const self = Symbol();
  return {
    keys: () => Object.keys(page.localStorage),
    read: (key: string) => page.localStorage.getItem(key),

    /** Null removes it. */
    write(key: string, text: string | null): void {
      if (text === page.localStorage.getItem(key)) return;
      if (text === null) page.localStorage.removeItem(key);
      else page.localStorage.setItem(key, text);
      const detail = { key, writer: self };
      queueMicrotask(() => page.dispatchEvent(new CustomEvent(NEIGHBOUR_WROTE, { detail })));
    },

    /** Reports what others write under keys that start so, until the returned function is called. */
    watch(prefix: string, onChange: () => void): () => void {
      const onKey = (key: string | null) => (key === null || key.startsWith(prefix)) && onChange();
      const onTab = ({ key }: StorageEvent) => onKey(key);
      const onNeighbour = (event: Event) =>
        event instanceof CustomEvent && event.detail.writer !== self && onKey(event.detail.key);
      page.addEventListener("storage", onTab);
      page.addEventListener(NEIGHBOUR_WROTE, onNeighbour);
      return () => {
        page.removeEventListener("storage", onTab);
        page.removeEventListener(NEIGHBOUR_WROTE, onNeighbour);
      };
    },
  };
}

/** For checking what was stored, which may be anything. */
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Undefined where the browser refuses its storage, or what is there is damaged. */
export function unlessRefused<Value>(use: () => Value): Value | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}
