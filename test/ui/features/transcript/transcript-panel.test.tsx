import { act, screen, within } from "@testing-library/react";
import { expect, test } from "vitest";
import { setLanguage } from "../../../../src/ui/core/state/language-and-variant.ts";
import { ticking } from "../../../worker/picked-layers.ts";
import { KITCHEN, renderViewer } from "../../render-viewer.tsx";

const button = (name) => screen.getByLabelText(name, { selector: "button" });
const list = () => screen.queryByRole("listbox", { name: "Cues" });
const cue = (words) => [...list().children].find((row) => row.textContent.includes(words));
const read = (blob) =>
  new Promise((resolve) =>
    Object.assign(new FileReader(), { onload: ({ target }) => resolve(target.result) }).readAsText(blob),
  );
const marked = (mark) => [...list().querySelectorAll(`[${mark}] .cue-words`)].map((row) => row.textContent);
const RUMBLES = "Kettle: The kettle rumbles.";
const WHISTLES = "Kettle: The kettle whistles.";

async function opened(text, options) {
  const page = await renderViewer(text, options);
  await page.user.click(button("Show the transcript"));
  page.heard();
  return page;
}

test("each scene's transcript gives nothing away until it is opened", async () => {
  const { user, open } = await renderViewer();
  expect(screen.queryByText(/whistles/)).toBeNull();
  await user.click(button("Show the transcript"));
  expect(cue(WHISTLES)).toHaveAccessibleDescription("Starts at 6 seconds");
  await open({ "other.usda": KITCHEN });
  expect(list()).toBeNull();
});

test("a scene without cues says why", async () => {
  await renderViewer('def "Rock" {}');
  expect(screen.getByRole("region", { name: "Transcript" })).toHaveTextContent("This scene has no cues");
});

test("the speaker and the words each have their own language", async () => {
  const { viewer } = await opened();
  await act(() => setLanguage(viewer, "fr"));
  const row = screen.getAllByRole("option", { name: /rumbles/ })[0];
  expect(within(row).getByText("Bouilloire").lang).toBe("fr");
  expect(within(row).getByText("The kettle rumbles.").lang).toBe("en");
});

test("it is one tab stop, whose arrows read and whose Enter jumps", async () => {
  const { user, viewer, heard } = await opened();
  await user.keyboard("{Tab}{ArrowUp}{ArrowDown}");
  expect(cue(WHISTLES)).toHaveFocus();
  expect([viewer.playback.state.time, heard()]).toEqual([0, []]);
  await user.keyboard("{Enter}");
  expect(viewer.playback.state.time).toBe(60);
  expect(marked("aria-current")).toEqual([WHISTLES]);
  await user.keyboard("{End}c");
  expect(cue(WHISTLES)).toHaveFocus();
  await user.tab();
  expect(button("Show the current cue")).toHaveFocus();
});

test("a focused row keeps its focus and its state while playing, and tells the truth on pause", async () => {
  const { user, wait } = await opened();
  await user.keyboard("{Tab} ");
  await wait(3000);
  expect([marked("data-active"), marked("aria-current")]).toEqual([[RUMBLES], []]);
  await user.keyboard(" ");
  expect(cue(RUMBLES)).toHaveAttribute("aria-current", "true");
  await user.keyboard(" ");
  await wait(4000);
  expect(marked("data-active")).toEqual([WHISTLES]);
  expect(cue(RUMBLES)).toHaveFocus();
  expect(cue(RUMBLES)).toHaveAccessibleDescription("Starts at 2 seconds, happening now");
});

test("100,000 cues are paged, and keys cross the pages", async () => {
  const { user } = await opened(ticking(100_000));
  expect(list().children).toHaveLength(100);
  await user.keyboard("{Tab}{End}{PageUp>10/}");
  expect(document.activeElement).toHaveAttribute("aria-posinset", "99900");
  await user.keyboard("{ArrowDown}");
  expect(cue("Clock: Tick 99901")).toHaveFocus();
  expect(document.activeElement).toHaveAttribute("aria-setsize", "100000");
}, 60_000);

test("the page follows the playhead, except while the user is reading another", async () => {
  const { user, viewer, heard } = await opened(ticking(250));
  act(() => viewer.playback.seek(120));
  expect(marked('tabindex="0"')).toEqual(["Clock: Tick 121"]);
  await user.click(button("Later cues"));
  await user.click(button("Later cues"));
  await user.click(button("Show the current cue"));
  expect(heard()).toEqual(["Cues 201 to 250 of 250.", "Cues 101 to 200 of 250."]);
  await user.click(button("Earlier cues"));
  act(() => viewer.playback.seek(249));
  expect(marked('tabindex="0"')).toEqual(["Clock: Tick 250"]);
});

test.each([
  ["WebVTT", "A_B.vtt", "WEBVTT\n\n00:00:01.000 --> 00:00:02.000\n<v A/B>&lt;b&gt;{x}\n&#10;--&gt; &amp;\n"],
  ["Text", "A_B.txt", "[0:01.0] A/B: <b>{x} --> &\n"],
])("it downloads as %s, and the words stay words", async (format, name, content) => {
  const { user, saveFile, heard } = await opened(String.raw`(startTimeCode = 0; endTimeCode = 48)
def "Sign" (displayName = "A/B") {
  string semantics:captions:default.timeSamples = { 24: "<b>{x}\n\n--> &" }
}`);
  expect(list()).toHaveTextContent("A/B: <b>{x} --> &");
  await user.click(button(`Download as ${format}`));
  const [[file, savedAs]] = saveFile.mock.calls;
  expect([savedAs, await read(file)]).toEqual([name, content]);
  expect(heard()).toEqual([`The transcript has been saved as ${name}.`]);
});

test("a download that fails says so", async () => {
  const { user, viewer, saveFile, heard } = await opened();
  viewer.scene.worker.queries.webVtt = () => Promise.reject(new Error("Out of memory."));
  await user.click(button("Download as WebVTT"));
  expect(saveFile).not.toHaveBeenCalled();
  expect(heard()).toContain("The transcript could not be saved.");
});
