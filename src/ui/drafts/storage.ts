/** Holds texts by key between visits, for all the tabs of one origin. Reading and writing may throw. */
export interface DraftStorage {
  keys(): string[];
  read(key: string): string | null;
  /** Null removes it. */
  write(key: string, text: string | null): void;
  /** Reports changes made elsewhere, as in another tab, until the returned function is called. */
  watch(onChange: () => void): () => void;
  /** Has the browser ask before the page is closed, until the returned function is called. */
  warnBeforeLeaving(): () => void;
}

const PREFIX = "stagevoice:draft:";

/** `localStorage`, because its writes are synchronous: none is still on its way when the page goes. */
export function browserDraftStorage(page: Window): DraftStorage {
  function listen(type: "storage" | "beforeunload", listener: (event: Event) => void) {
    page.addEventListener(type, listener);
    return () => page.removeEventListener(type, listener);
  }
  return {
    keys: () =>
      Object.keys(page.localStorage).flatMap((key) =>
        key.startsWith(PREFIX) ? key.slice(PREFIX.length) : [],
      ),
    read: (key) => page.localStorage.getItem(PREFIX + key),
    write: (key, text) =>
      text === null
        ? page.localStorage.removeItem(PREFIX + key)
        : page.localStorage.setItem(PREFIX + key, text),
    watch: (onChange) => listen("storage", onChange),
    warnBeforeLeaving: () => listen("beforeunload", (event) => event.preventDefault()),
  };
}
