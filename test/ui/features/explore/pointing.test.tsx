import { expect, test } from "vitest";
import { button, exploreRoom } from "./explore-room.tsx";

test("speaks what is under the pointer when it changes, and only the newest", async () => {
  const { user, heard, wait, viewport, container, selected } = await exploreRoom();
  const surface = () => container.querySelector(".pointing-surface");
  expect(surface()).toBeNull();
  await user.click(button("Explore by finger or pointer"));
  expect(heard()).toEqual([
    "Move over the picture to hear what is there. Dragging no longer moves the camera.",
  ]);

  surface().getBoundingClientRect = () => ({ left: 0, top: 0, width: 200, height: 100 });
  viewport.pick.mockImplementation((x) =>
    x > 0.5 ? null : { path: x < -0.5 ? "/Room/Ball" : "/Room/Crate" },
  );
  async function sweep(...places) {
    for (const clientX of places) await user.pointer({ target: surface(), coords: { clientX, clientY: 25 } });
    await wait(250);
    await wait(250);
    return heard();
  }
  expect(await sweep(10, 100, 190)).toEqual(["Ball.", "Background."]);
  expect(viewport.pick.mock.calls[0]).toEqual([-0.9, 0.5]);
  expect(await sweep(100, 110)).toEqual(["Crate."]);
  expect(selected()).toBeNull();
  await user.pointer({ keys: "[MouseLeft]", target: surface(), coords: { clientX: 100, clientY: 25 } });
  expect(heard()).toEqual(["Crate selected."]);

  await user.click(button("Explore by finger or pointer"));
  expect(heard()).toEqual(["Dragging moves the camera again."]);
  expect(surface()).toBeNull();
});
