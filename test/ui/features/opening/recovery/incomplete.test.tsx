import { Blob } from "node:buffer";
import { act, fireEvent, screen, waitFor } from "@testing-library/react";
import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { urlReader } from "../../../../../src/readers/url-reader.ts";
import { unreadableAsset } from "../../../../../src/scene/media/unreadable-asset.ts";
import { openerOf } from "../../../../../src/ui/features/opening/loading/opener.ts";
import { site } from "../../../../readers/loopback.ts";
import { pickedLayers } from "../../../../worker/picked-layers.ts";
import { KITCHEN, renderViewer, row, startHost } from "../../../render-viewer.tsx";
import { button } from "../../editing/edit-viewer.tsx";

const using = (...paths) => `(subLayers = [${paths.map((path) => `@${path}@`)}])`;
const ROOM = 'def "Hall" {\ndef Sphere "Ball" {}\ndef Cube "Box" {}\n}';
const BACK = "Back to the previous scene";
const FOLDER = "Choose the scene’s folder";
const REPAIRED = ["Scene loaded. Hall.", expect.stringMatching(/^Generated: The scene shows /)];
const AGAIN = "The scene was loaded again, and is still incomplete.";
const WRONG = "The folder other does not hold the hall.usda that you opened.";
const DAMAGED =
  "The file room.usda could not be read. It may be damaged or cut short. When you have a whole copy in place, choose the scene’s folder again.";
const incomplete = (words, opening = "The scene is incomplete.") =>
  `${opening} ${words} Nothing that can be shown has loaded. Hall. 1 problem is listed under Problems.`;

async function start(options = {}) {
  const shown = await renderViewer(null, { canGoBack: true, ...options });
  const said = [];
  return {
    ...shown,
    openFrom: (source) => act(() => openerOf(shown.viewer).open(source)),
    async expectHeard(...utterances) {
      await waitFor(() => {
        said.push(...shown.heard());
        expect(said).toEqual(utterances);
      });
      said.length = 0;
    },
  };
}

function chooseFolder(layers) {
  const files = [...pickedLayers(layers)].map(([path, blob]) =>
    Object.assign(blob, { webkitRelativePath: path }),
  );
  fireEvent.change(button(FOLDER).nextElementSibling, { target: { files } });
}

test("a lone layer says what it lacks, never that it is empty, and is introduced once repaired", async () => {
  const { open, expectHeard, viewer } = await start();
  await open({ "hall.usda": using("room.usda") });
  await act(() => viewer.scene.worker.queries.generatedOverview());
  await expectHeard(
    incomplete(
      "This scene needs a file that was not opened with it: room.usda. Choose the scene’s folder to load what is missing.",
    ),
  );
  expect(screen.getByText("No objects could be loaded.")).toBeVisible();
  expect(screen.queryByText(/no objects\./)).toBeNull();
  expect(screen.queryByRole("button", { name: BACK })).toBeNull();
  chooseFolder({ "set/hall.usda": using("room.usda"), "set/room.usda": ROOM });
  await expectHeard(...REPAIRED);
  expect(row("Ball")).toBeVisible();
  expect(screen.queryByRole("button", { name: FOLDER })).toBeNull();
});

test.each([
  ['def Xform "Chair" (references = @chair.usda@) {}', null],
  [
    'def Xform "Chair" (references = @chair.usda@) {}\ndef Sphere "Ball" {}',
    /^The part of the scene that has loaded includes a ball\.$/,
  ],
])("an incomplete scene has an overview only if there is something to show: %#", async (parts, expected) => {
  const { open, queries } = startHost();
  const files = pickedLayers({ "hall.usda": `def Xform "Hall" {\n${parts}\n}` });
  await open({ source: { files }, lang: "en", variants: [] }, () => {});
  expect((await queries.generatedOverview())?.text ?? null).toEqual(
    expected && expect.stringMatching(expected),
  );
});

test.each([
  ['def Sphere "Ball" {}', "The rest has loaded."],
  ['def Mesh "Ball" {}\ndef PointInstancer "Pawns" {}', "Nothing that can be shown has loaded."],
])("beside %s, a missing layer is followed by “%s”", async (parts, words) => {
  const { open, heard } = await start();
  await open({ "hall.usda": `${using("room.usda")}\n${parts}` });
  expect(heard()[0]).toContain(words);
});

test("a folder with a cut layer names it, answers each choice of folder, and takes a whole copy", async () => {
  const { open, expectHeard } = await start();
  const cut = { "set/hall.usda": using("room.usda"), "set/room.usda": ROOM.slice(0, 20) };
  await open(cut);
  await expectHeard(incomplete(DAMAGED));
  chooseFolder({ "other/shed.usda": "" });
  await expectHeard(incomplete(`${WRONG} ${DAMAGED}`, AGAIN));
  chooseFolder({});
  await expectHeard(incomplete(`The folder that you chose holds no files. ${DAMAGED}`, AGAIN));
  chooseFolder(cut);
  await expectHeard(incomplete(DAMAGED, AGAIN));
  chooseFolder({ "set/hall.usda": using("room.usda"), "set/room.usda": ROOM });
  await expectHeard(...REPAIRED);
});

test.each([
  [
    "The download of room.usda failed.",
    (response) => response.writeHead(200, { "Content-Length": 999 }).write("#usda", () => response.destroy()),
  ],
  ["The download of room.usda failed.", (response) => response.writeHead(503).end()],
  ["The file room.usda was not found on its server.", undefined],
  ["The file room.usda could not be read. It may be damaged or cut short.", '#usda 1.0\ndef "Hall" {'],
])("a sublayer on the web can be tried again after “%s”", async (cause, answer) => {
  const answers = { "/hall.usda": `#usda 1.0\n${using("room.usda")}`, "/room.usda": answer };
  const { origin } = await site(answers);
  const { openFrom, expectHeard, user } = await start();
  await openFrom({ url: `${origin}/hall.usda` });
  await expectHeard(incomplete(`${cause} Choose Try again to load what is missing.`));
  answers["/room.usda"] = `#usda 1.0\n${ROOM}`;
  await user.click(button("Try again"));
  await expectHeard(...REPAIRED);
});

test("the object that a link names is selected once its layer has come", async () => {
  const { open, heard } = await start();
  await open({ "hall.usda": using("room.usda") }, { prim: "/Hall/Box" });
  expect(heard().join()).not.toContain("no object at");
  chooseFolder({ "set/hall.usda": using("room.usda"), "set/room.usda": ROOM });
  expect(await screen.findByRole("treeitem", { selected: true })).toHaveAccessibleName("Box");
});

test("a texture whose download failed can be tried again, and one that is not there is only listed", async () => {
  const { origin } = await site({
    "/kitchen.usda": `#usda 1.0\n${KITCHEN}`,
    "/oak.png": (response) => response.destroy(),
  });
  const { openFrom, raise, heard } = await start();
  await openFrom({ url: `${origin}/kitchen.usda` });
  async function report(name) {
    const error = await urlReader()
      .read(`${origin}/${name}`)
      .catch((thrown) => thrown);
    await raise("onDiagnostic", unreadableAsset("texture", `${origin}/${name}`, error));
    return heard().at(-1);
  }
  expect(await report("ash.png")).toBe("1 problem is listed under Problems.");
  expect(await report("oak.png")).toBe(
    "The download of oak.png failed. Choose Try again to load what is missing.",
  );
  expect(button("Try again")).toBeVisible();
});

test("a package that lacks a layer says so", async () => {
  const { openFrom, expectHeard } = await start();
  const bytes = zipSync({ "hall.usda": [strToU8(`#usda 1.0\n${using("room.usda")}`).slice(), { level: 0 }] });
  await openFrom({ files: new Map([["hall.usdz", new Blob([bytes])]]) });
  await expectHeard(
    incomplete("The file room.usda is not in the package. Download or export the package again."),
  );
});

test("the way back leads through each scene to its selection, time and variant", async () => {
  const { open, heard, user } = await start();
  const variants = [{ path: "/Kitchen/Kettle", set: "lid", variant: "off" }];
  await open({ "kitchen.usda": KITCHEN }, { time: 30, variants });
  await user.click(row("Kettle"));
  await open({ "hall.usda": using("room.usda") });
  expect(heard().at(-1)).toContain(`missing. You can also choose ${BACK}. Nothing`);
  await open({ "shed.usda": using("tools.usda") });
  await user.click(button(BACK));
  await screen.findByRole("heading", { name: "Hall", level: 1 });
  await user.click(button(BACK));
  expect(await screen.findByRole("treeitem", { selected: true })).toHaveAccessibleDescription(
    "An open kettle.",
  );
  expect(screen.getByRole("slider", { name: "Timeline" })).toHaveValue("30");
  expect(screen.queryByRole("button", { name: BACK })).toBeNull();
});

test("there is no way back where a host chooses the scene", async () => {
  const { open, heard } = await start({ canGoBack: false });
  await open({ "kitchen.usda": KITCHEN });
  await open({ "hall.usda": using("room.usda") });
  expect(heard().at(-1)).not.toContain(BACK);
  expect(screen.queryByRole("button", { name: BACK })).toBeNull();
});

test.each([
  [
    "room.usda",
    "set/hall.usda",
    "This scene needs a file that is not in the folder set: room.usda. Put what is missing where Problems says, then choose the scene’s folder again.",
  ],
  [
    "../room.usda",
    "set/hall.usda",
    "This scene needs a file that lies above the folder set: room.usda. Choose the scene’s folder, and pick the one a level higher up.",
  ],
  [
    "../../../lib/room.usda",
    "set/shots/hall.usda",
    "This scene needs a file that lies above the folder set: room.usda. Choose the scene’s folder, and pick the one 2 levels higher up.",
  ],
  [
    "room.usda",
    "other/shed.usda",
    "The folder other does not hold the hall.usda that you opened. This scene needs a file that was not opened with it: room.usda. Choose the scene’s folder to load what is missing.",
  ],
  [
    "../room.usda",
    null,
    "The folder that you chose holds no files. This scene needs a file that lies above its own folder: room.usda. Choose the scene’s folder, and pick the one a level higher up.",
  ],
])("%s is still missing from a folder of %s, and the user hears why", async (asset, path, words) => {
  const { open, heard, expectHeard } = await start();
  await open({ "hall.usda": using(asset) });
  heard();
  chooseFolder(path ? { [path]: using(asset) } : {});
  await expectHeard(incomplete(words, AGAIN));
  expect(button(FOLDER)).toHaveAccessibleDescription(words);
});

test("no folder is asked for where the path is absolute", async () => {
  const { open, expectHeard } = await start();
  await open({ "hall.usda": using("C:/Art/room.usda") });
  await expectHeard(
    incomplete(
      "This scene names a file by an absolute path, which a page can’t follow: room.usda. Export the scene with relative paths, or as a .usdz.",
    ),
  );
  expect(screen.queryByRole("button", { name: FOLDER })).toBeNull();
});

test("a wrong folder is named once, where one layer is damaged and another missing", async () => {
  const { open, heard } = await start();
  await open({ "set/hall.usda": using("room.usda", "yard.usda"), "set/room.usda": ROOM.slice(0, 20) });
  const [files] = screen.getAllByRole("button", { name: FOLDER });
  const shed = Object.assign(new Blob([""]), { webkitRelativePath: "other/shed.usda" });
  fireEvent.change(files.nextElementSibling, { target: { files: [shed] } });
  expect(await screen.findAllByText(new RegExp(WRONG))).toHaveLength(1);
  expect(heard().at(-1).split(WRONG)).toHaveLength(2);
});

test("Dismiss leaves an incomplete scene its remedy and the way back", async () => {
  const { open, user } = await start();
  await open({ "kitchen.usda": KITCHEN });
  await open({ "hall.usda": using("room.usda") });
  await user.click(button("Dismiss"));
  await waitFor(() => expect(screen.queryByRole("button", { name: "Dismiss" })).toBeNull());
  expect(screen.getByText(/^This scene needs a file/)).not.toBeVisible();
  expect(button(FOLDER)).toHaveAccessibleDescription(/^This scene needs a file/);
  await user.click(button(BACK));
  expect(await screen.findByRole("treeitem", { name: "Kettle" })).toBeVisible();
});

test("the panels of an incomplete scene deny nothing that a lost layer may hold", async () => {
  const { open, raise, heard, user } = await start();
  await open({ "hall.usda": `${using("room.usda")}\ndef Xform "Hall" {}` }, { prim: "/Hall" });
  await raise("onContent", "nothing");
  const lacks = ["has no animation", "has no cues", "has nothing to draw", "does not describe this object"];
  for (const lack of lacks) expect(await screen.findByText(`The part that loaded ${lack}.`)).toBeVisible();
  expect(screen.queryByText(/^This scene has no|^The author/)).toBeNull();
  await user.click(row("Hall"));
  await user.keyboard("{Shift>}{ArrowRight}{/Shift}");
  expect(heard()).toContain("The part that loaded has no cues.");
  chooseFolder({ "set/hall.usda": `${using("room.usda")}\ndef Xform "Hall" {}`, "set/room.usda": ROOM });
  expect(await screen.findByText("This scene has no animation.")).toBeVisible();
});
