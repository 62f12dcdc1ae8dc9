import { File } from "node:buffer";
import { screen, waitFor, within } from "@testing-library/react";
import { expect, test } from "vitest";
import { button, editCues, listed } from "./edit-cues.tsx";

const SUBRIP = `1
00:00:00,000 --> 00:00:01,500
It is filled.

2
00:00:03,000 -> soon
Broken.
`;

async function pickFile({ user, container }, name, content) {
  await user.upload(container.querySelector(".cue-files input"), new File([content], name));
  return screen.findByRole("heading", { level: 4, name: new RegExp(name) }, { timeout: 10_000 });
}

test("a malformed cue is listed with its line, the rest are merged, and WebVTT out has them", async () => {
  const page = await editCues("/Kitchen/Kettle");
  const { user, expectSaid, saveFile } = page;
  const summary = await pickFile(page, "kettle.srt", SUBRIP);
  expect(summary).toHaveTextContent("kettle.srt has 1 usable cue and 1 problem.");
  expect(summary).toHaveFocus();
  expect(
    within(screen.getByRole("list", { name: "Problems in the file" })).getByText(/line 6/i),
  ).toBeVisible();
  await user.click(button("Add 1 cue to Kettle"));
  await expectSaid("1 cue imported to Kettle, from 0 seconds to 1.5 seconds.");
  await waitFor(() => expect(listed()).toHaveLength(3));
  await waitFor(() => expect(button("Import WebVTT or SubRip")).toHaveFocus());

  await user.click(button("Download as WebVTT"));
  await waitFor(() => expect(saveFile).toHaveBeenCalled());
  const reader = new FileReader();
  reader.readAsText(saveFile.mock.calls[0][0]);
  await waitFor(() => expect(reader.result).not.toBeNull());
  expect(reader.result).toMatch(/00:00\.000 --> 00:00:01\.500\n.*It is filled\./);
});

test("a file can replace the captions, and what won't be heard is told", async () => {
  const page = await editCues("/Kitchen/Kettle");
  await pickFile(
    page,
    "new.vtt",
    "WEBVTT\n\n00:01.000 --> 00:03.000\nIt sings.\n\n00:20.000 --> 00:22.000\nLate.\n",
  );
  await page.user.click(button("Replace its 2 captions"));
  await page.expectSaid(
    "2 cues imported to Kettle, from 1 second to 22 seconds. 1 cue starts after the timeline ends, and won’t be heard.",
  );
  await waitFor(() => expect(listed()).toEqual(["0:01.0 – 0:03.0", "0:20.0 – 0:22.0"]));
});

test("a file that is no caption file offers nothing to take", async () => {
  const page = await editCues("/Kitchen/Kettle");
  expect(await pickFile(page, "notes.txt", "Buy eggs.")).toHaveTextContent("no usable cues and 1 problem");
  expect(screen.queryByRole("button", { name: /^(Add \d|Replace its)/ })).toBeNull();
  await page.user.click(screen.getByRole("tab", { name: "Words" }));
  await page.user.keyboard("{ArrowRight}");
  expect(screen.getByRole("tab", { name: "Cues" })).toHaveFocus();
  await page.user.click(button("Cancel"));
  expect(button("Import WebVTT or SubRip")).toHaveFocus();
});

test("generated cues become the author's own, without their mark", async () => {
  const { user, viewer } = await editCues(
    "/Ball",
    `(startTimeCode = 0; endTimeCode = 96)
def Sphere "Ball" {
  double3 xformOp:translate.timeSamples = { 0: (0, 0, 0), 96: (0, 20, 0) }
  uniform token[] xformOpOrder = ["xformOp:translate"]
}`,
  );
  await user.click(await screen.findByRole("button", { name: "Start from the generated cues" }));
  const [generated] = viewer.scene.state.cues;
  await user.click(await screen.findByRole("button", { name: "Add 1 cue to Ball" }));
  await waitFor(() => expect(listed()).toHaveLength(1));
  const [own] = viewer.scene.state.cues;
  expect([own.generated, `${own.text} (generated)`]).toEqual([false, generated.text]);
});
