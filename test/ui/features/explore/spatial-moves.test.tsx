import { act, screen } from "@testing-library/react";
import { expect, test } from "vitest";
import { button, exploreRoom } from "./explore-room.tsx";
import { FROM_BACK, FROM_FRONT } from "./room.ts";

const AT_CRATE = { start: { prim: "/Room/Crate" } };

test("keys move to the nearest object, or say that there is none", async () => {
  const { press, selected, viewport } = await exploreRoom(AT_CRATE);
  expect(await press("{ArrowLeft}{ArrowLeft}{ArrowRight}{PageUp}{PageDown}{ArrowDown}{ArrowUp}")).toEqual([
    "To the left: Ball.",
    "Nothing to the left.",
    "To the right: Crate. A wooden crate.",
    "Nothing behind.",
    "Nothing in front.",
    "Nothing below.",
    "Above: Lamp. It is lit.",
  ]);
  expect(selected()).toBe("/Room/Lamp");
  expect(viewport.frame).not.toHaveBeenCalled();
});

test("left is the viewer's left", async () => {
  const { user, heard, viewport } = await exploreRoom(AT_CRATE);
  viewport.cameraFrustum.mockReturnValue(FROM_BACK);
  await user.click(button("Object to the left"));
  expect(heard()).toEqual(["To the left: Stool 1. It has three legs."]);
});

test.each([{}, { prim: "/Room" }])("from %o, a move starts at the most important object", async (start) => {
  const { press } = await exploreRoom({ start });
  expect(await press("{ArrowLeft}")).toEqual(["Starting point: Lamp. It is lit."]);
});

test("a scene with nothing visible says so", async () => {
  const { press } = await exploreRoom({}, 'def Xform "Empty" {}');
  expect(await press("{ArrowLeft}l")).toEqual([
    "There is no visible object to move to.",
    "Select an object first.",
  ]);
});

test("says where the selection is", async () => {
  const { user, heard } = await exploreRoom(AT_CRATE);
  await user.click(button("Where is it?"));
  expect(heard()).toEqual([
    expect.stringMatching(/^Crate\. .*(row|scene).*\. It is at 12 o’clock, 12 metres away\.$/),
  ]);
});

test("says what is in view once the camera rests, and never during a drag", async () => {
  const { raise, wait, heard, viewport, press } = await exploreRoom();
  viewport.cameraFrustum.mockReturnValue({ ...FROM_FRONT, fovDegrees: 8 });
  const seen = "In view: the crate in the centre.";
  await raise("onDragChange", true);
  await raise("onCameraMoved");
  await wait(5000);
  await raise("onDragChange", false);
  await wait(600);
  await raise("onCameraMoved");
  await wait(600);
  expect(heard()).toEqual([]);
  await wait(5000);
  expect(heard()).toEqual([seen]);
  expect(screen.queryByText(seen)).toBeNull();
  expect(await press("v")).toEqual([seen]);
  expect(screen.getByText(seen)).toBeVisible();
});

test("a click is no camera move, and a newer answer is not cut off", async () => {
  const { raise, wait, heard, press } = await exploreRoom();
  await raise("onDragChange", true);
  await raise("onDragChange", false);
  await wait(5000);
  await raise("onCameraMoved");
  expect(await press("l")).toEqual(["Select an object first."]);
  await wait(5000);
  expect(heard()).toEqual([]);
});

test("hidden objects are not said to be in view", async () => {
  const { raise, press } = await exploreRoom(AT_CRATE);
  await raise("onContent", "selection");
  expect(await press("v")).toEqual(["Only the selection is shown."]);
});

test("tones are off until chosen, and then place each selection", async () => {
  const { user, press, soundOutput } = await exploreRoom(AT_CRATE);
  await press("{ArrowLeft}{ArrowRight}");
  expect(soundOutput.playTone).not.toHaveBeenCalled();
  await user.click(button("Settings"));
  await user.click(screen.getByRole("checkbox", { name: "Place the selected object with a tone" }));
  await act(async () => screen.getByRole("dialog").dispatchEvent(new Event("close")));
  await press("{ArrowLeft}{ArrowRight}{ArrowUp}");
  const [ball, crate, lamp] = soundOutput.playTone.mock.calls.flat();
  expect(ball.position[0]).toBeLessThan(-0.5);
  expect(crate.position[0]).toBeCloseTo(0);
  expect(lamp.hertz).toBeGreaterThan(crate.hertz);
});
