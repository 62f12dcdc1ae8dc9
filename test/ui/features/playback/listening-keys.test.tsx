import { act, screen } from "@testing-library/react";
import { expect, onTestFinished, test, vi } from "vitest";
import { renderViewer, row } from "../../render-viewer.tsx";

const COMMANDS = ["nextCue", "previousCue", "repeat", "sayNow"];
const LABELS = ["cueNext", "cuePrevious", "cueRepeat", "cueNow"];
const ARROWS = "{Shift>}{ArrowRight}{ArrowLeft}{ArrowUp}{ArrowDown}{/Shift}";
const PLACES = {
  slider: () => screen.getByRole("slider", { name: "Timeline" }),
  button: () => screen.getByRole("button", { name: "Play" }),
  next: () => screen.getByRole("button", { name: "Next cue" }),
  transcript: () => screen.getByRole("option", { name: /rumbles/ }),
  tree: () => row("Kitchen"),
  speed: () => screen.getByRole("combobox", { name: "Speed" }),
  header: () => screen.getByRole("button", { name: "Keyboard help" }),
};

async function listeningAt(place) {
  const page = await renderViewer();
  const called = [];
  for (const [index, label] of LABELS.entries()) {
    const command = page.viewer.commands.find((each) => each.label === label);
    const spy = vi.spyOn(command, "run").mockImplementation(() => called.push(COMMANDS[index]));
    onTestFinished(() => spy.mockRestore());
  }
  await page.user.click(screen.getByRole("button", { name: "Show the transcript" }));
  await act(async () => PLACES[place]().focus());
  return { ...page, called };
}

test.each([
  ["slider", `nprW${ARROWS}`, [...COMMANDS, ...COMMANDS]],
  ["button", "nprw", COMMANDS],
  ["transcript", `nprw${ARROWS}`, [...COMMANDS, ...COMMANDS]],
  ["tree", `nprw${ARROWS}`, COMMANDS],
  ["slider", "{Control>}r{/Control}{Alt>}n{/Alt}{Meta>}p{/Meta}", []],
  ["speed", "nprw", []],
  ["header", `nprw${ARROWS}`, []],
])("on the %s, %s gives %j and does nothing else", async (place, keys, commands) => {
  const { user, viewer, called } = await listeningAt(place);
  await user.keyboard(keys);
  expect(called).toEqual(commands);
  expect(PLACES[place]()).toHaveFocus();
  expect(viewer.playback.state.time).toBe(0);
});

test("each has a button", async () => {
  const { user, called } = await listeningAt("slider");
  for (const name of ["Next cue", "Previous cue", "Repeat that", "What is happening now?"]) {
    await user.click(screen.getByRole("button", { name }));
  }
  expect(called).toEqual(COMMANDS);
});

test("in the tree, Shift and Space plays, unless a name is being typed", async () => {
  const { user, viewer, wait } = await listeningAt("tree");
  await user.keyboard("{Shift>}EGG C{/Shift}");
  expect(row("Egg cup")).toHaveFocus();
  expect(viewer.playback.state.playing).toBe(false);
  await wait(1000);
  await user.keyboard("{Shift>} {/Shift}");
  expect(viewer.playback.state.playing).toBe(true);
});

test.each([
  ["next", "{Shift>} {/Shift}"],
  ["next", "{Shift>}[Space>]{/Shift}[/Space]"],
  ["button", "{Shift>} {/Shift}"],
  ["speed", "{Shift>} {/Shift}"],
])("on the %s control, %s plays and presses nothing", async (place, keys) => {
  const { user, viewer, called, wait } = await listeningAt(place);
  await user.keyboard(keys);
  await wait(100);
  expect([viewer.playback.state.playing, called]).toEqual([true, []]);
});

test("Space alone still presses a button", async () => {
  const { user, called } = await listeningAt("next");
  await user.keyboard("{Shift>} {/Shift} ");
  expect(called).toEqual(["nextCue"]);
});
