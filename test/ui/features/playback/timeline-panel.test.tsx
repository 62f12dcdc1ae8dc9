import { act, fireEvent, screen } from "@testing-library/react";
import { expect, test } from "vitest";
import { renderViewer } from "../../render-viewer.tsx";

const slider = () => screen.getByRole("slider", { name: "Timeline" });
const button = (name) => screen.getByRole("button", { name });

async function onSlider() {
  const page = await renderViewer();
  act(() => slider().focus());
  page.heard();
  return page;
}

test("nothing plays until asked, and then each cue is said and shown", async () => {
  const { user, wait, heard } = await onSlider();
  await wait(5000);
  expect(heard()).toEqual([]);
  await user.click(button("Play"));
  await wait(7000);
  expect(heard()).toEqual(["The kettle rumbles.", "The kettle whistles."]);
  expect(screen.getByRole("list", { name: "Happening now" })).toHaveTextContent(/^The kettle whistles.$/);
  expect(button("Pause")).toHaveFocus();
});

test("a focused slider stays still while playing, and tells the truth on pause", async () => {
  const { user, wait } = await onSlider();
  await user.keyboard(" ");
  await wait(1500);
  expect(slider()).toHaveValue("0");
  expect(slider()).toHaveAttribute("aria-valuetext", "0 seconds of 10 seconds");
  expect(screen.getByText("0:01.5 / 0:10.0")).toBeVisible();
  await user.keyboard(" ");
  expect(slider()).toHaveAttribute("aria-valuetext", "1.5 seconds of 10 seconds");
});

test.each([
  ["{ArrowRight}{ArrowRight}{ArrowLeft}", "1"],
  ["{PageUp}{PageUp}{PageDown}", "10"],
  ["{End}", "100"],
  ["{End}{Home}{ArrowLeft}", "0"],
])("%s goes to time code %s", async (keys, time) => {
  const { user, viewport } = await onSlider();
  await user.keyboard(keys);
  expect(slider()).toHaveValue(time);
  expect(viewport.setTime).toHaveBeenLastCalledWith(Number(time));
});

test("scrubbing says only the cue where the playhead rests", async () => {
  const { user, wait, heard } = await onSlider();
  await user.keyboard("{PageUp>7/}");
  await wait(1000);
  expect(heard()).toEqual(["The kettle whistles."]);
});

test("loops, at the chosen speed", async () => {
  const { user, wait, heard } = await onSlider();
  await user.click(button("Loop"));
  await user.selectOptions(screen.getByRole("combobox", { name: "Speed" }), "2×");
  await user.click(button("Play"));
  await wait(6500);
  expect(heard()).toEqual([
    "The kettle rumbles.",
    "The kettle whistles.",
    "Boiled egg",
    "The kettle rumbles.",
  ]);
});

test("a still scene says so", async () => {
  await renderViewer('def "Rock" {}');
  expect(button("Play")).toBeDisabled();
  expect(screen.getByText("This scene has no animation.")).toBeVisible();
});

test("several animations are announced, and chosen beside the timeline", async () => {
  const { wait, heard } = await renderViewer(`#usda 1.0
      (defaultPrim = "Cat")
      def Sphere "Cat" (variantSets = "animation"; variants = { string animation = "Sit" }) {
        variantSet "animation" = {
          "Sit" {
          }
          "Sleep" {
          }
          "Grow" {
            double radius.timeSamples = { 0: 1, 48: 2 }
          }
        }
      }`);
  expect(heard().join(" ")).toContain("The scene has 3 animations to choose from, under Playback.");
  expect(screen.getByText("This animation is a still pose.")).toBeVisible();
  const list = screen.getByRole("combobox", { name: "Animation" });
  act(() => list.focus());
  // One that is passed on the way to another is not switched to.
  for (const value of ["Sleep", "Grow"]) fireEvent.change(list, { target: { value } });
  await wait(1000);
  expect(heard().filter((words) => words.includes("is now"))).toEqual(["The variant animation is now Grow."]);
  expect(slider()).toHaveAttribute("aria-valuetext", "0 seconds of 2 seconds");
  expect(list).toHaveFocus();
});
