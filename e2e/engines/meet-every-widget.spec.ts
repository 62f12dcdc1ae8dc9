// A browser may overrule the markup: WebKit takes a tree with a stray child, or a list without bullets, for a block.
import { expect } from "@playwright/test";
import { ICON, WOOD } from "../../test/ui/features/details/graph/wood-scene.ts";
import { crowd } from "../../test/worker/picked-layers.ts";
import { elementFiles } from "../support/host-page.ts";
import { startHost } from "./rig/host.ts";
import { test, VIEWER } from "./rig/test.ts";

const IMPLICIT_ROLES = {
  "ul, ol": "list",
  li: "listitem",
  table: "table",
  dialog: "dialog",
  fieldset: "group",
  '[type="range"]': "slider",
  '[type="radio"]': "radio",
  '[type="search"]': "searchbox",
};

/** Runs in the page: a few elements of each kind that assistive technology should meet, with their roles. */
function widgets(implicit) {
  const [dialog] = queryAll("dialog[open]");
  const kinds = new Map();
  for (const element of queryAll(["[role]", ...Object.keys(implicit)].join(), dialog?.parentNode)) {
    const isHidden = element.closest('[aria-hidden="true"]') || !element.checkVisibility();
    if (isHidden || (dialog && !dialog.contains(element)) || element.matches("ul:empty")) continue;
    const role = element.role ?? Object.entries(implicit).find(([kind]) => element.matches(kind))[1];
    const { className, parentElement } = element;
    const kind = `${parentElement?.className} > ${className} ${element.ariaLabel ?? role}`;
    kinds.set(kind, { element, kind, role: role === "img" ? "image" : role });
  }
  return [...kinds.values()];
}

/** Once this part is shown, everything on the page has the role that its markup asks for. */
async function expectRoles(user, selector) {
  await user.finds(selector);
  const wrong = async () => {
    const found = await user.evaluate(widgets, IMPLICIT_ROLES);
    const faults = [];
    for (const { element, kind, role } of found) {
      const computed = await user.roleOf(element);
      if (computed !== role) faults.push(`${kind} is ${computed}, not ${role}`);
    }
    expect(found).not.toEqual([]);
    expect(faults).toEqual([]);
  };
  // The browser's accessibility tree follows the page a moment later.
  await expect(wrong).toPass({ timeout: 60_000 });
}

/** Long enough for several pages of rows, with a cue from the start, a tag, and a missing file. */
const HALL = `#usda 1.0
(startTimeCode = 0; endTimeCode = 240)
${crowd(400)}
${WOOD}
def Sphere "Bell" (apiSchemas = ["SemanticsLabelsAPI:kind"]; references = @gone.usda@) {
  token[] semantics:labels:kind = ["instrument"]
  string semantics:captions:default.timeSamples = { 0: "It rings.", 120: "It stops." }
}`;
const FILES = { "hall.usda": HALL, "icon.svg": ICON };

async function visitHall(user, prim) {
  await user.visits(`${await startHost(VIEWER, FILES)}?src=hall.usda&prim=${prim}`);
  await expectRoles(user, ".camera");
}

async function activates(user, control) {
  await user.tabsTo(control);
  await user.press("Enter");
}

test("a tree stays a tree between its pages, and search gives a list box", async ({ user }) => {
  await visitHall(user, "/Crowd/Fan_150");
  await expectRoles(user, '[role="tree"] .gap ~ .gap');
  await user.tabsTo("searchbox Search scene");
  await user.press(..."bell");
  await expectRoles(user, '.search-results [role="option"]');
});

test("the details, problems, transcript and a node graph have their roles", async ({ user }) => {
  await visitHall(user, "/Bell");
  await expectRoles(user, ".tags li");
  await activates(user, "button Show the transcript");
  await expectRoles(user, '.cues [role="option"]');

  await visitHall(user, "/Table");
  await user.finds(".details button");
  await activates(user, "button Node graph of Wood");
  await user.isOn("treeitem Outputs of Wood");
  await user.press("ArrowRight");
  await expectRoles(user, ".node-list [data-line]");
});

test("the editor's tabs and the dialogs have their roles", async ({ user }) => {
  await visitHall(user, "/Bell");
  for (const name of ["Keyboard help", "Settings"]) {
    await activates(user, `button ${name}`);
    await expectRoles(user, "dialog[open]");
    await user.press("Escape");
    await user.isOn(`button ${name}`);
  }
  await user.tabsTo("treeitem Bell");
  await user.press("F2");
  await user.isOn("textbox Label");
  await expectRoles(user, '[role="tablist"]');
  await user.tabsTo("tab Words", "Shift+Tab");
  for (const sheet of [".own-cues li", ".coverage li"]) {
    await user.press("ArrowRight");
    await expectRoles(user, sheet);
  }
});

test("the element's widgets have their roles", async ({ user }) => {
  const page = `<!doctype html><html lang="en"><script type="module" src="element/stage-voice.js"></script>
    <stage-voice src="hall.usda" prim="/Crowd/Fan_150"></stage-voice>`;
  await user.visits(await startHost(VIEWER, { ...FILES, ...elementFiles(), "index.html": page }));
  await user.finds(".tool-bar");
  await expectRoles(user, '[role="tree"] .gap ~ .gap');
});
