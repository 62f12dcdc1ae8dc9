import { screen, within } from "@testing-library/react";
import { expect, test } from "vitest";
import { namesOf } from "../../../../src/ui/core/commands/keys.ts";
import { renderViewer } from "../../render-viewer.tsx";

test.each([
  [{ key: "n" }, "N"],
  [{ key: " ", shiftKey: true }, "Shift+Space"],
  [{ key: "+", shiftKey: true }, "Plus"],
  [{ key: "*", ctrlKey: true, altKey: true, modifierAltGraph: true }, "*"],
  [{ key: "z", metaKey: true }, "Mod+Z"],
  [{ key: "Я", code: "KeyZ", ctrlKey: true, shiftKey: true }, "Mod+Shift+Z"],
])("%j is %s", (init, name) => {
  expect(namesOf(new KeyboardEvent("keydown", init))).toContain(name);
});

test.each([{ ctrlKey: true }, { altKey: true }, { metaKey: true }])(
  "with %j, a letter is not a plain key",
  (held) => {
    expect(namesOf(new KeyboardEvent("keydown", { key: "n", ...held }))).not.toContain("N");
  },
);

test("no two commands share a key in one scope, or among the global ones", async () => {
  const { viewer } = await renderViewer(null);
  const taken = new Map();
  for (const { scope, keys = [], aliases = [] } of viewer.commands) {
    const where = scope.isGlobal ? "anywhere" : scope;
    taken.set(where, [...(taken.get(where) ?? []), ...keys, ...aliases]);
  }
  expect(taken.get("anywhere")).toContain("F8");
  for (const keys of taken.values()) expect(keys).toEqual([...new Set(keys)]);
});

test("the keyboard help words the table's keys", async () => {
  const { user } = await renderViewer();
  await user.click(screen.getByRole("button", { name: "Keyboard help" }));
  const rows = within(screen.getByRole("dialog"))
    .getAllByRole("row")
    .map(({ children: [keys, action] }) => `${keys.textContent}: ${action.textContent}`);
  expect(rows).toEqual(
    expect.arrayContaining([
      "Up, Down: Select the previous or next object",
      "N, or Shift + Right: Next cue",
      "Shift + Arrows: Pan",
      "Page Down, Page Up: On the direction pad, the nearest object in front or behind",
      "Plus, Minus: Zoom in or out",
      "Control or Command + Z: Undo an edit; in a text field, undo typing",
    ]),
  );
});
