import { sharedStorage } from "./shared-storage.ts";

/** Holds texts by key between visits, for all the tabs of one origin. Reading and writing may throw. */
export interface DraftStorage {
  keys(): string[];
  read(key: string): string | null;
  /** Null removes it. */
  write(key: string, text: string | null): void;
  /** Reports changes made elsewhere, as in another tab or viewer, until the returned function is called. */
  watch(onChange: () => void): () => void;
  /** Has the browser ask before the page is closed, until the returned function is called. */
  warnBeforeLeaving(): () => void;
}

const PREFIX = "stagevoice:draft:";

/** `localStorage`, because its writes are synchronous: none is still on its way when the page goes. */
export function browserDraftStorage(page: Window): DraftStorage {
  const storage = sharedStorage(page);
  return {
    keys: () => storage.keys().flatMap((key) => (key.startsWith(PREFIX) ? key.slice(PREFIX.length) : [])),
    read: (key) => storage.read(PREFIX + key),
    write: (key, text) => storage.write(PREFIX + key, text),
    watch: (onChange) => storage.watch(PREFIX, onChange),
    warnBeforeLeaving() {
      const warn = (event: Event) => event.preventDefault();
      page.addEventListener("beforeunload", warn);
      return () => page.removeEventListener("beforeunload", warn);
    },
  };
}
