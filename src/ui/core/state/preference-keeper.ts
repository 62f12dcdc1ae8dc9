import { DEFAULT_PREFERENCES, type Preferences, usualUnits, validFields } from "../preferences/fields.ts";
import { type PreferenceStorage, readRecord, saveFields } from "../preferences/storage.ts";
import type { Viewer } from "./viewer.ts";

export type MatchMedia = (
  query: string,
) => Pick<MediaQueryList, "matches" | "addEventListener" | "removeEventListener">;

/** Without the language, which has its own control, and whose loss could leave the page unreadable. */
const RESETTABLE = Object.keys(DEFAULT_PREFERENCES).filter((name) => name !== "lang");

export function storedLanguage(storage: PreferenceStorage | undefined): string | undefined {
  return (storage && validFields(readRecord(storage)).lang) ?? undefined;
}

/** Keeps the store's preferences in step with the user's choices, their other tabs and their system. */
export function keepPreferences(viewer: Viewer) {
  const { store, announcer } = viewer;
  // The browser's language knows the user's region.
  const { storage, matchMedia, defaultLang: locale = "en" } = viewer.options;
  const moreContrast = matchMedia?.("(prefers-contrast: more), (forced-colors: active)");
  const lessMotion = matchMedia?.("(prefers-reduced-motion: reduce)");
  /** Choices that the storage has not taken. They last as long as the page. */
  let unsaved: Record<string, unknown> = {};

  function update(): void {
    const before = store.getState().preferences;
    const wanted: Preferences = {
      ...DEFAULT_PREFERENCES,
      highContrast: moreContrast?.matches ?? false,
      units: usualUnits(store.getState().lang, locale),
      ...validFields({ ...(storage && readRecord(storage)), ...unsaved }),
    };
    // The others keep their identity, so that whoever follows a list isn't woken for nothing.
    const changes = Object.entries(wanted).filter(
      ([name, value]) => JSON.stringify(value) !== JSON.stringify(before[name as keyof Preferences]),
    );
    store.setState({
      preferences: changes.length > 0 ? { ...before, ...Object.fromEntries(changes) } : before,
      reducedMotion: wanted.motion === "reduced" || (lessMotion?.matches ?? false),
    });
  }

  function change(fields: object): void {
    unsaved = { ...unsaved, ...fields };
    const isRefused = storage !== undefined && !saveFields(storage, unsaved);
    if (storage && !isRefused) unsaved = {};
    update();
    if (!isRefused || store.getState().isStorageRefused) return;
    store.setState({ isStorageRefused: true });
    announcer.aside(({ text }) => [text("settingsNotSaved")]);
  }

  update();
  viewer.watch(() => [viewer.state.lang], update);
  if (storage) viewer.onDispose(storage.watch(update));
  for (const media of [moreContrast, lessMotion]) {
    media?.addEventListener("change", update);
    viewer.onDispose(() => media?.removeEventListener("change", update));
  }

  return {
    set: (choices: Partial<Preferences>) => change(validFields(choices)),

    reset(): void {
      change(Object.fromEntries(RESETTABLE.map((name) => [name, undefined])));
      announcer.aside(({ text }) => [text("settingsWereReset")]);
    },
  };
}
