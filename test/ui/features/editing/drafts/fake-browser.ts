/** One origin's storage, shared by its tabs. A tab hears of the others' writes when `deliver` is called. */
export function fakeBrowser(entries = {}) {
  const texts = new Map(Object.entries(entries));
  const watchers = new Set();
  const browser = {
    texts,
    /** Thrown by each write while it is set. */
    error: null,
    warnings: 0,
    deliver() {
      for (const onChange of watchers) onChange();
    },
    draftStorage: {
      keys: () => [...texts.keys()],
      read: (key) => texts.get(key) ?? null,
      write(key, text) {
        if (browser.error) throw browser.error;
        if (text === null) texts.delete(key);
        else texts.set(key, text);
      },
      watch(onChange) {
        watchers.add(onChange);
        return () => watchers.delete(onChange);
      },
      warnBeforeLeaving() {
        browser.warnings++;
        return () => browser.warnings--;
      },
    },
  };
  return browser;
}
