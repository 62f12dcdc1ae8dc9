import { act, fireEvent, screen } from "@testing-library/react";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { renderViewer } from "../../render-viewer.tsx";

const slider = () => screen.getByRole("slider", { name: "Timeline" });

beforeEach(() => {
  vi.stubGlobal("matchMedia", (query) =>
    Object.assign(new EventTarget(), { matches: query === "(pointer: coarse)" }),
  );
});
afterEach(() => vi.unstubAllGlobals());

async function playingFor(milliseconds) {
  const page = await renderViewer();
  await page.user.click(screen.getByRole("button", { name: "Show the transcript" }));
  act(() => page.viewer.playback.seek(10));
  act(() => page.viewer.playback.play());
  await page.wait(milliseconds);
  return page;
}

test("the slider and the transcript keep still without focus, and tell the truth on pause", async () => {
  const { viewer } = await playingFor(2000);
  expect(slider()).toHaveAttribute("aria-valuetext", "1 second of 10 seconds");
  expect(screen.queryByRole("option", { current: true })).toBeNull();
  act(() => viewer.playback.pause());
  expect(slider()).toHaveAttribute("aria-valuetext", "3 seconds of 10 seconds");
  expect(screen.getByRole("option", { current: true })).toHaveTextContent("The kettle rumbles.");
});

test("a swipe on the slider while playing moves from the playhead, not from the value that was held", async () => {
  const { viewer } = await playingFor(2000);
  expect(slider()).not.toHaveAttribute("step");
  fireEvent.change(slider(), { target: { value: 15 } });
  expect(viewer.playback.state).toMatchObject({ playing: false, time: expect.closeTo(35) });
});
