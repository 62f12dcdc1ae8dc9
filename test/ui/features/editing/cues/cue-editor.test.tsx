import { act, screen, waitFor } from "@testing-library/react";
import { expect, test } from "vitest";
import { editorOf } from "../../../../../src/ui/features/editing/state/editor.ts";
import { button, editCues, field, listed } from "./edit-cues.tsx";

const KETTLE = "/Kitchen/Kettle";
const PLAYHEAD = "Playhead, in seconds";

test("a caption is added at the playhead, lasts as long as it takes to say, and can be undone", async () => {
  const { user, viewer, fill, expectSaid, cues } = await editCues("/Kitchen/Egg");
  await fill(PLAYHEAD, "1,5{Enter}");
  await expectSaid("The playhead is at 1.5 seconds.");
  expect(viewer.playback.state.time).toBe(15);
  await user.click(field("New cue"));
  await user.keyboard("The egg rolls off the table.{Enter}");
  await expectSaid("Caption added to Egg, from 1.5 seconds to 3.9 seconds. The egg rolls off the table.");
  expect(cues()).toContainEqual(["/Kitchen/Egg", "caption", 1.5, 3.9, "The egg rolls off the table."]);
  await waitFor(() => expect(listed()).toEqual(["0:01.5 – 0:03.9", "0:08.0 – 0:10.0"]));
  expect(field("New cue")).toHaveValue("");
  expect(field("New cue")).toHaveFocus();
  await act(() => editorOf(viewer.scene).undo());
  await waitFor(() => expect(listed()).toEqual(["0:08.0 – 0:10.0"]));
});

test("with nothing selected, the cue is the scene's, and a still scene gains a timeline", async () => {
  const still = `(defaultPrim = "Room")\ndef "Looks" {}\ndef Xform "Room" { def Cube "Box" {} }`;
  const { user, fill, expectSaid, cues } = await editCues(null, still);
  await user.selectOptions(screen.getByRole("combobox", { name: "Kind of cue" }), "Timed description");
  await fill("New cue", "All is calm.{Enter}");
  await expectSaid("Timed description added to Room, from 0 seconds to 1.4 seconds. All is calm.");
  await fill(PLAYHEAD, "9{Enter}");
  await expectSaid("The playhead is at 1.4 seconds, where the timeline ends.");
  await fill("New cue", "Night falls.{Enter}");
  await waitFor(() => expect(cues()).toHaveLength(2));
  expect(cues().map((cue) => cue.map((part) => part.toFixed?.(3) ?? part))).toEqual([
    ["/Room", "description", "0.000", "1.400", "All is calm."],
    ["/Room", "description", "1.400", "2.400", "Night falls."],
  ]);
});

test("an overlap and a short cue are shown while typing, and said once", async () => {
  const { viewer, fill, expectSaid } = await editCues(KETTLE);
  await fill(PLAYHEAD, "3{Enter}");
  await fill("New cue", "Steam rises.");
  await fill("Duration, in seconds", "0.5");
  const overlap = "It overlaps another cue at 2 seconds. Where they overlap, the texts are joined.";
  const short = "It is too short to be said, which takes about 1 second.";
  expect(screen.getByText(overlap)).toBeVisible();
  await fill("Duration, in seconds", "0.5{Enter}");
  const added = "Caption added to Kettle, from 3 seconds to 3.5 seconds. Steam rises.";
  await expectSaid(`${added} ${overlap} ${short}`);
  expect(button(/rumbles.\s+Steam/)).toHaveAccessibleDescription(
    "Caption, from 3 seconds to 3.5 seconds. Too short to say",
  );
  await act(() => editorOf(viewer.scene).undo());
  await expectSaid(`Undone: ${added}`);
});

test("what can't be a cue is refused at its field", async () => {
  const { user, fill, expectSaid, viewer } = await editCues(KETTLE);
  await user.click(button("Add cue at the playhead"));
  expect(field("New cue")).toHaveFocus();
  expect(field("New cue")).toHaveAccessibleDescription("Type the words of the cue.");
  await user.keyboard("Hiss.");
  await fill("Duration, in seconds", "0{Enter}");
  await expectSaid("Type a duration above zero, such as 2.5, or leave it empty.");
  await fill(PLAYHEAD, "soon{Enter}");
  await expectSaid("Type a time in seconds, such as 2.5.");
  await user.click(button("The kettle rumbles."));
  await fill("End, in seconds", "1{Enter}");
  await expectSaid("The cue must end after its start, at 2 seconds.");
  expect(viewer.scene.state.draft.prims).toEqual([]);
});

test("a cue is reworded and retimed, and the focus follows it", async () => {
  const { user, fill, expectSaid } = await editCues(KETTLE);
  await user.click(button("The kettle rumbles."));
  await fill("Words of the cue", "It hums.");
  await fill("Start, in seconds", "1{Enter}");
  await expectSaid("Caption of Kettle changed, from 1 second to 6 seconds. It hums.");
  expect(button("It hums.")).toHaveFocus();
  await fill(PLAYHEAD, "3{Enter}{PageUp}");
  await user.click(button("It hums."));
  await user.click(button("End at the playhead"));
  await expectSaid("Caption of Kettle changed, from 1 second to 4 seconds. It hums.");
  await waitFor(() => expect(button("It hums.")).toHaveFocus());
  expect(listed()).toEqual(["0:01.0 – 0:04.0", "0:06.0 – 0:10.0"]);
});

test("a cue can be played from", async () => {
  const { user, viewer, wait, expectSaid } = await editCues(KETTLE);
  await user.click(button("The kettle whistles."));
  await user.click(button("Hear from here"));
  expect(viewer.playback.state).toMatchObject({ time: 60, playing: true });
  await wait(100);
  await expectSaid("The kettle whistles.");
});

test("after a delete, the focus goes to the next cue, and at last to the new cue's field", async () => {
  const { user, expectSaid } = await editCues(KETTLE);
  await user.click(button("The kettle rumbles."));
  await user.click(button("Delete cue"));
  await expectSaid("Caption at 2 seconds deleted. The kettle rumbles.");
  expect(button("The kettle whistles.")).toHaveFocus();
  await user.keyboard("{Enter}");
  await user.click(button("Delete cue"));
  await expectSaid("Caption at 6 seconds deleted. The kettle whistles.");
  expect(field("New cue")).toHaveFocus();
});

test("typed text outlasts a change of selection", async () => {
  const { user, fill, select } = await editCues(KETTLE);
  await fill("New cue", "Half a thought");
  await user.click(button("The kettle rumbles."));
  await fill("Words of the cue", "It mutters");
  await select("/Kitchen/Egg");
  await screen.findByRole("heading", { name: "Cues for Egg" });
  expect(field("New cue")).toHaveValue("Half a thought");
  await select(KETTLE);
  await user.click(await screen.findByRole("button", { name: "The kettle rumbles." }));
  expect(field("Words of the cue")).toHaveValue("It mutters");
});

test("each language has its own cues", async () => {
  const { user, fill, writeIn, expectSaid, cues } = await editCues(KETTLE);
  await writeIn("fr");
  expect(listed()).toEqual([]);
  await fill("New cue", "Elle siffle.{Enter}");
  await expectSaid("Caption added to Kettle, from 0 seconds to 1 second. Elle siffle.");
  expect(await screen.findByRole("button", { name: "Elle siffle." })).toBeVisible();
  await user.click(button("Listen in French"));
  await waitFor(() => expect(cues().flat()).toContain("Elle siffle."));
  await writeIn(null);
  expect(screen.queryByRole("button", { name: "Elle siffle." })).toBeNull();
});

test("cues outside the timeline are listed, and can be moved into it or deleted", async () => {
  const scene = `(startTimeCode = 48; endTimeCode = 144)
def "Drum" { string semantics:captions:default.timeSamples = { 0: "Early.", 24: "", 240: "Late." } }`;
  const { user, fill, cues } = await editCues("/Drum", scene);
  expect(listed()).toEqual(["−0:02.0 – −0:01.0", "0:08.0 – 0:09.0"]);
  await user.click(button("Early."));
  await fill("Start, in seconds", "1{Enter}");
  await waitFor(() => expect(cues()).toEqual([["/Drum", "caption", 1, 2, "Early."]]));
  await user.click(button("Late."));
  await user.click(button("Delete cue"));
  await waitFor(() => expect(listed()).toEqual(["0:01.0 – 0:02.0"]));
});

test("many cues are paged", async () => {
  const samples = Array.from({ length: 12 }, (_, i) => `${i * 48}: "Beat ${i}."`).join(", ");
  const drum = `def "Drum" { string semantics:captions:default.timeSamples = { ${samples} } }`;
  const { user, expectSaid } = await editCues("/Drum", drum);
  expect(listed()).toHaveLength(10);
  await user.click(button("Later cues"));
  await expectSaid("Cues 11 to 12 of 12.");
  expect(listed()).toEqual(["0:20.0 – 0:22.0", "0:22.0 – 0:23.0"]);
});
