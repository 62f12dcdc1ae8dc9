import { act, screen, within } from "@testing-library/react";
import { expect, test } from "vitest";
import { DEFAULT_PREFERENCES } from "../../../../src/ui/core/preferences/fields.ts";
import { KITCHEN, renderViewer } from "../../render-viewer.tsx";

function fakeStorage(text = null) {
  const watchers = new Set();
  return {
    watchers,
    read: () => text,
    write(next) {
      text = next;
    },
    watch(onChange) {
      watchers.add(onChange);
      return () => watchers.delete(onChange);
    },
  };
}

function fakeMedia() {
  const lists = [];
  return {
    matchMedia(query) {
      lists.push(Object.assign(new EventTarget(), { query, matches: false }));
      return lists.at(-1);
    },
    turnOn(feature) {
      const list = lists.find(({ query }) => query.includes(feature));
      list.matches = true;
      act(() => void list.dispatchEvent(new Event("change")));
    },
  };
}

async function start(stored, options = {}) {
  const storage = fakeStorage(typeof stored === "object" ? JSON.stringify(stored) : stored);
  const page = await renderViewer(KITCHEN, { storage, ...options });
  page.heard();
  return {
    ...page,
    storage,
    saved: () => JSON.parse(storage.read()),
    preferences: () => page.viewer.store.getState().preferences,
    set: (choices) => act(() => page.viewer.setPreferences(choices)),
  };
}

// Users' browsers hold this. Every later release must read it as it stands.
const VERSION_1 = {
  verbosity: "everything",
  mutedInstances: ["director"],
  pauseForDescriptions: true,
  wordsPerMinute: 400,
  output: "voice",
  voices: { fr: "Amélie" },
  voiceRate: 1.5,
  theme: "dark",
  highContrast: true,
  isolateSelection: true,
  captionSize: "huge",
  captionColours: "blackOnYellow",
  motion: "reduced",
  muted: true,
  lang: "fr",
};

test("reads every field of version 1", async () => {
  const { preferences } = await start({ version: 1, ...VERSION_1 });
  expect(preferences()).toMatchObject(VERSION_1);
});

test("the sound starts muted if it was left so, and unmuting is stored", async () => {
  const { viewer, soundOutput, saved } = await start({ version: 1, muted: true });
  expect(soundOutput.setVolume).toHaveBeenLastCalledWith(0);
  act(() => viewer.setPreferences({ muted: false }));
  expect(soundOutput.setVolume).toHaveBeenLastCalledWith(1);
  expect(saved().muted).toBe(false);
});

test("a bad field falls back alone", async () => {
  const bad = {
    verbosity: "loud",
    mutedInstances: [1],
    wordsPerMinute: 0,
    voices: [],
    muted: "yes",
    lang: 3,
  };
  const { preferences } = await start({ version: 1, ...bad, theme: "dark" });
  expect(preferences()).toEqual({ ...DEFAULT_PREFERENCES, theme: "dark" });
});

test.each(["{broken", "null", "[1]"])("starts afresh from %s", async (text) => {
  const { set, saved } = await start(text);
  set({ theme: "light" });
  expect(saved()).toEqual({ version: 1, theme: "light" });
});

test("keeps what a later release or another tab has stored", async () => {
  const { set, saved, storage, preferences } = await start({});
  storage.write(JSON.stringify({ version: 2, braille: true, theme: "sepia", captionSize: "large" }));
  set({ muted: true });
  expect(saved()).toEqual({ version: 2, braille: true, theme: "sepia", captionSize: "large", muted: true });
  storage.write(JSON.stringify({ version: 1, theme: "dark" }));
  act(() => {
    for (const onChange of storage.watchers) onChange();
  });
  expect(preferences()).toEqual({ ...DEFAULT_PREFERENCES, theme: "dark" });
});

test("blocked storage is mentioned once, and choices still apply", async () => {
  const refuse = () => {
    throw new DOMException("Denied", "SecurityError");
  };
  const storage = { ...fakeStorage(), read: refuse, write: refuse };
  const { set, heard, preferences } = await start({}, { storage });
  set({ theme: "dark" });
  set({ captionSize: "large" });
  expect(preferences()).toMatchObject({ theme: "dark", captionSize: "large" });
  expect(heard()).toEqual([expect.stringContaining("won’t store your settings")]);
});

test("contrast and motion follow the system until the user chooses", async () => {
  const { matchMedia, turnOn } = fakeMedia();
  const { set, preferences, container } = await start({}, { matchMedia });
  set({ theme: "dark" });
  turnOn("forced-colors");
  expect(preferences().highContrast).toBe(true);
  set({ highContrast: false });
  turnOn("prefers-contrast");
  expect(preferences().highContrast).toBe(false);
  expect(container.firstChild).toHaveAttribute("data-motion", "full");
  turnOn("prefers-reduced-motion");
  expect(container.firstChild).toHaveAttribute("data-motion", "reduced");
});

test.each([
  [{ lang: "fr" }, undefined, "fr"],
  [{ lang: "fr" }, "en", "en"],
  [{}, undefined, "de"],
])("with %j stored and %s asked for, the language is %s", async (stored, lang, expected) => {
  const { viewer, saved } = await start(stored, { lang, defaultLang: "de" });
  expect(viewer.store.getState().lang).toBe(expected);
  expect(saved()).toEqual(stored);
});

test("the dialog changes the theme, and resets all but the language", async () => {
  const { user, saved, container, heard } = await start({
    version: 1,
    lang: "en",
    braille: true,
    muted: true,
  });
  await user.click(screen.getByRole("button", { name: "Settings" }));
  await user.click(within(screen.getByRole("group", { name: "Theme" })).getByRole("radio", { name: "Dark" }));
  expect(container.firstChild).toHaveAttribute("data-theme", "dark");
  await user.click(screen.getByRole("button", { name: "Reset all settings" }));
  expect(saved()).toEqual({ version: 1, lang: "en", braille: true });
  expect(heard()).toEqual(["The settings are back to their defaults."]);
});

test("the live regions go into an open dialog, and come back", async () => {
  const { user, container } = await start({});
  const region = container.querySelector("[aria-live]");
  region.append("Said already.");
  await user.click(screen.getByRole("button", { name: "Settings" }));
  expect(screen.getByRole("dialog")).toContainElement(region);
  expect(region).toBeEmptyDOMElement();
  await user.click(screen.getByRole("button", { name: "Close" }));
  expect(container).toContainElement(region);
});

test("a disposed viewer lets go of its worker, its clock and the storage", async () => {
  const { viewer, storage, wait, heard } = await start({});
  const { worker } = viewer.scene;
  act(() => viewer.playback.play());
  act(() => viewer.dispose());
  heard();
  await wait(10_000);
  expect(worker.close).toHaveBeenCalledOnce();
  expect([heard(), viewer.playback.state.time, storage.watchers.size]).toEqual([[], 0, 0]);
});
