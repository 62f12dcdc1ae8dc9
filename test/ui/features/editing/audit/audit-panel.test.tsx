import { screen, waitFor, within } from "@testing-library/react";
import { expect, test } from "vitest";
import { renderViewer } from "../../../render-viewer.tsx";
import { relabel } from "../drafts/relabel.ts";

const THINGS = "Anvil Barrel Crate Drum Easel Forge Grate Hammer Ingot Jug Keg Ladle".split(" ");
const SHOP = `(defaultPrim = "Shop"; startTimeCode = 0; endTimeCode = 100; timeCodesPerSecond = 10
  customLayerData = { string language = "en" })
def Xform "Shop" {
  ${THINGS.map((name) => `def Cube "${name}" {}`).join("\n")}
  def Cube "Bell" (apiSchemas = ["AccessibilityAPI:default", "SemanticsCaptionsAPI:default"]) {
    string accessibility:default:label = "Brass bell"
    string semantics:captions:default.timeSamples = {
      0: "", 40: "The bell swings wildly from side to side and rings out over the whole of the town.", 45: ""
    }
  }
}`;

async function openAudit() {
  const page = await renderViewer(SHOP);
  await page.user.click(screen.getByRole("button", { name: "Edit" }));
  await page.user.click(await screen.findByRole("tab", { name: "Check" }));
  await screen.findByText(/^1 error, /);
  const panel = within(screen.getByRole("tabpanel"));
  async function press(name) {
    panel.getByRole("button", { name }).focus();
    await page.user.keyboard("{Enter}");
  }
  return { ...page, panel, press };
}

test("it gives a summary, coverage, and the reason and remedy of each kind of finding", async () => {
  const { panel, heard } = await openAudit();
  expect(heard().filter((words) => words.startsWith("1 error, "))).toHaveLength(1);
  expect(panel.getByRole("list", { name: "Described objects, by language" })).toHaveTextContent(
    "English: 1 of 13 notable objects described (7%).",
  );
  expect(
    panel.getByRole("button", { name: "Error: The scene has no label (1)", expanded: true }),
  ).toBeVisible();
  expect(panel.getAllByRole("term").map((term) => term.textContent)).toEqual([
    "Why it matters",
    "How to fix it",
  ]);
  for (const definition of panel.getAllByRole("definition")) expect(definition).not.toBeEmptyDOMElement();
  expect(panel.getByText(/It certifies nothing\./)).toBeVisible();
});

test("a finding selects its prim and seeks to its time", async () => {
  const { viewer, press, heard } = await openAudit();
  await press(/Cues too fast/);
  await press("Go to Brass bell at 4 seconds");
  await waitFor(() => expect(heard()).toContain("The playhead is at 4 seconds."));
  expect({ ...viewer.state, ...viewer.scene.state }).toMatchObject({
    selected: "/Shop/Bell",
    playback: { time: 40 },
  });
});

test("it is paged, and follows edits in silence without losing the focus", async () => {
  const page = await openAudit();
  const { panel, press, heard } = page;
  await press(/Objects with no label \(12\)/);
  await press("Next findings");
  expect(heard()).toContain("11 to 12 of 12");
  expect(
    within(panel.getByRole("list", { name: "Objects with no label" })).getAllByRole("listitem"),
  ).toHaveLength(2);

  panel.getByRole("button", { name: "Go to Ladle" }).focus();
  await relabel(page, "/Shop/Ladle", "Soup ladle");
  expect(await panel.findByRole("button", { name: /Objects with no label \(11\)/ })).toHaveFocus();

  panel.getByRole("button", { name: "Go to Shop" }).focus();
  await relabel(page, "/Shop", "A smith’s workshop");
  expect(await panel.findByText(/^No errors, /)).toHaveFocus();
  expect(heard().join()).not.toMatch(/error/);
});
