import { act } from "@testing-library/react";
import { expect, test, vi } from "vitest";
import { selectionOf } from "../../../../src/ui/core/selection/selection.ts";
import { selectVariant, setLanguage } from "../../../../src/ui/core/state/language-and-variant.ts";
import { keepPlaceInAddress } from "../../../../src/ui/features/opening/address/page-address.ts";
import { parsePageQuery } from "../../../../src/ui/features/opening/address/page-query.ts";
import { KITCHEN, renderViewer } from "../../render-viewer.tsx";

/** The kitchen, as if it had come from the address. */
async function visit(query) {
  const shown = await renderViewer();
  const { viewer } = shown;
  const url = "https://viewer.example/a/kitchen.usda";
  const location = { href: `https://viewer.example/${query}` };
  const replaceState = vi.fn((_state, _title, href) => Object.assign(location, { href }));
  act(() => viewer.scene.store.setState({ opened: { source: { url }, grants: {} } }));
  const sampleUrl = query.includes("src=") ? "sample" : url;
  keepPlaceInAddress({ viewer, page: { location, history: { replaceState } }, sampleUrl });
  const search = async () => {
    await shown.wait(1000);
    return new URL(location.href).search;
  };
  return { ...shown, replaceState, search, location };
}

test("carries the selection, time and variants, and keeps the rest", async () => {
  const { viewer, search, location } = await visit("?src=a/kitchen.usda&from=mail#top");
  await act(() => selectionOf(viewer.scene).move({ to: "/Kitchen/Kettle" }));
  act(() => viewer.playback.seek(100 / 3));
  expect(await search()).toBe("?src=a/kitchen.usda&from=mail&prim=/Kitchen/Kettle&t=33.334");
  const lid = { path: "/Kitchen/Kettle", set: "lid", variant: "off" };
  await act(() => selectVariant(viewer.scene, { ...lid, variant: "on" }));
  await act(() => selectVariant(viewer.scene, lid));
  act(() => viewer.playback.seek(0));
  expect(parsePageQuery(await search())).toMatchObject({ variants: [lid], time: undefined });
  expect(location.href).toMatch(/#top$/);
});

test("rests during playback and a held key, and then tells the truth", async () => {
  const { viewer, search, wait, replaceState } = await visit("");
  act(() => viewer.playback.play());
  await wait(1000);
  expect(replaceState).not.toHaveBeenCalled();
  act(() => viewer.playback.pause());
  for (let presses = 0; presses < 20; presses++) {
    act(() => viewer.playback.step(1));
    await wait(15);
  }
  expect(await search()).toBe("?t=30");
  expect(replaceState).toHaveBeenCalledTimes(2);
});

test("a variant or a language is in the address at once, even just after a move", async () => {
  for (const [choose, expected] of [
    [
      (viewer) => selectVariant(viewer.scene, { path: "/Kitchen/Kettle", set: "lid", variant: "off" }),
      /variant=.*off/,
    ],
    [(viewer) => setLanguage(viewer, "fr"), /lang=fr/],
  ]) {
    const { viewer, location, wait } = await visit("?lang=en");
    await act(() => selectionOf(viewer.scene).move({ to: "/Kitchen/Kettle" }));
    await wait(1);
    await act(() => choose(viewer));
    expect(location.href).toMatch(expected);
  }
});

test("a local file leaves no place in the address", async () => {
  const { viewer, open, search } = await visit("?src=a/kitchen.usda&prim=/Kitchen&t=3&lang=en");
  await open({ "other.usda": KITCHEN });
  await act(() => selectionOf(viewer.scene).move({ to: "/Kitchen/Egg" }));
  expect(await search()).toBe("?lang=en");
});

test("a language in the address follows the user's choice", async () => {
  const { viewer, search } = await visit("?lang=en");
  await act(() => setLanguage(viewer, "fr"));
  expect(await search()).toBe("?lang=fr");
});
