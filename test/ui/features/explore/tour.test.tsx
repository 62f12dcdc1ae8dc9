import { act, screen } from "@testing-library/react";
import { expect, test } from "vitest";
import { selectVariant } from "../../../../src/ui/core/state/language-and-variant.ts";
import { button, exploreRoom } from "./explore-room.tsx";
import { ROOM } from "./room.ts";

test("goes from the whole to its parts, selecting and framing each", async () => {
  const { user, heard, selected, viewport, wait } = await exploreRoom();
  await user.click(button("Start the tour"));
  expect(viewport.resetCamera).toHaveBeenCalledOnce();
  await user.keyboard("{Enter}tt");
  await wait(60_000);
  expect(heard()).toEqual([
    "Stop 1 of 5. Room. A bare room.",
    "Stop 2 of 5. Lamp. It is lit.",
    "Stop 3 of 5. Crate. A wooden crate.",
    "Stop 4 of 5. 2 stools. Selected among them: Stool 1. It has three legs.",
  ]);
  expect(selected()).toBe("/Room/Stool_1");
  expect(viewport.frame).toHaveBeenLastCalledWith(["/Room/Stool_1", "/Room/Stool_2"]);
  expect(screen.getByRole("region", { name: "Explore" })).toHaveTextContent("Stop 4 of 5. 2 stools.");
});

test("marks generated words, and stops at either end", async () => {
  const { press } = await exploreRoom();
  expect((await press("t{Shift>}T{/Shift}"))[1]).toBe("This is the first stop.");
  expect((await press("ttttt")).slice(3)).toEqual([
    expect.stringMatching(/^Stop 5 of 5\. Ball\. Generated: \S/),
    "This is the last stop.",
  ]);
  expect(await press("{Shift>}TT{/Shift}")).toContain("Stop 3 of 5. Crate. A wooden crate.");
});

test.each(["{Enter}", "{Escape}"])("leaving by %s keeps the stop, the view and the focus", async (key) => {
  const { user, heard, selected, viewport } = await exploreRoom();
  await user.click(button("Start the tour"));
  await user.keyboard(`t{Tab}{Tab}${key}`);
  expect(heard().at(-1)).toBe("You have left the tour.");
  expect(selected()).toBe("/Room/Lamp");
  expect(viewport.resetCamera).toHaveBeenCalledOnce();
  expect(button("Start the tour")).toHaveFocus();
});

test("slow generated words hold nothing up, and are dropped once the user has moved on", async () => {
  const { press, viewer, wait, heard } = await exploreRoom();
  const answers = [];
  viewer.scene.worker.queries.generatedForStop = () => new Promise((answer) => answers.push(answer));
  const answer = () => act(async () => answers.shift()({ text: "It is round.", lang: "en" }));
  await press("ttttt");
  await wait(1000);
  await answer();
  expect(heard()).toEqual(["Stop 5 of 5. Ball.", "Stop 5 of 5. Ball. Generated: It is round."]);

  expect((await press("{Shift>}T{/Shift}t{Escape}")).at(-1)).toBe("You have left the tour.");
  await wait(1000);
  await answer();
  expect(heard()).toEqual([]);
});

test("another scene ends it", async () => {
  const { press, open } = await exploreRoom();
  await press("tt");
  await open({ "other.usda": ROOM });
  expect((await press("t")).at(-1)).toBe("Stop 1 of 5. Room. A bare room.");
});

test("speaks French", async () => {
  const { user, heard } = await exploreRoom({ lang: "fr" });
  await user.click(button("Commencer la visite"));
  await user.keyboard("{Escape}");
  expect(heard()).toEqual(["Étape 1 sur 5. Room. A bare room.", "Vous avez quitté la visite."]);
});

const team = (name, x) => `def Xform "${name}" {
  double3 xformOp:translate = (${x}, 0, 0)
  uniform token[] xformOpOrder = ["xformOp:translate"]
  def Cube "King" {}
  def Sphere "${name}Mascot" {}
}`;

test("namesakes are told apart by their wholes", async () => {
  const { press, viewer, heard } = await exploreRoom(
    { start: { prim: "/Home/King" } },
    team("Home", 0) + team("Away", 9),
  );
  expect(viewer.scene.state.selected).toBe("/Home/King");
  expect([...(await press("l")), ...heard()].join(" ")).toContain("King, in Home");
});

test("a new variant ends it, and says so", async () => {
  const scene = `${ROOM}\ndef "Mood" (variantSets = "light") { variantSet "light" = { "dim" {} } }`;
  const { press, viewer, heard, wait } = await exploreRoom({}, scene);
  await press("t");
  await act(() => selectVariant(viewer.scene, { path: "/Mood", set: "light", variant: "dim" }));
  await wait(5000);
  expect(heard()).toContain("You have left the tour.");
});
