import { act, screen, waitFor, within } from "@testing-library/react";
import { expect, test, vi } from "vitest";
import { usualUnits } from "../../src/ui/core/preferences/fields.ts";
import { viewportOf } from "../../src/ui/core/viewport/viewport-controller.ts";
import { createSceneHost } from "../../src/worker/host/scene-host.ts";
import { crowd } from "../worker/picked-layers.ts";
import { renderViewer, row } from "./render-viewer.tsx";

const toys = (onScene = "", onBall = "") => `(
  metersPerUnit = 1
  startTimeCode = 0
  endTimeCode = 40
  timeCodesPerSecond = 10
)
def Xform "Toys" {
  ${onScene}
  def Cube "Box" { string accessibility:default:description = "A toy box." }
  def Sphere "Ball" {
    ${onBall}
    double radius = 0.1
    double3 xformOp:translate.timeSamples = { 10: (3, 0, 0), 30: (3, 4, 0) }
    uniform token[] xformOpOrder = ["xformOp:translate"]
  }
  ${Array.from({ length: 8 }, (_, i) => `def Cone "Skittle_${i + 1}" {}`).join("\n")}
}`;
const DESCRIBED = 'string accessibility:default:description = "Some toys."';
const MOTION = /\b(moves?|moving|rises?)\b/;

const descriptionOf = (item) => document.getElementById(item.getAttribute("aria-describedby"))?.textContent;
const headingText = () => screen.getByRole("heading", { level: 1 }).nextElementSibling?.textContent;
const details = () => screen.getByRole("region", { name: "Details" });
const settled = () => act(() => new Promise((resolve) => setTimeout(resolve)));

/** A worker that answers one query only when the test lets it. */
function slowAt(name) {
  let resolve: () => void;
  const promise = new Promise((allow) => {
    resolve = allow;
  });
  function startWorker() {
    const { open, queries } = createSceneHost("https://viewer.example");
    const slow = (...values) => promise.then(() => queries[name](...values));
    return { open, queries: { ...queries, [name]: slow }, renderSource: {}, close: vi.fn() };
  }
  async function answer() {
    resolve();
    await settled();
  }
  return { startWorker, answer };
}

test("the overview follows the tree, marked, once and with no motion to come", async () => {
  const { startWorker, answer } = slowAt("generatedOverview");
  const { heard, viewer } = await renderViewer(toys(), { startWorker });
  expect(row("Ball")).toBeDefined();
  expect(heard()).toEqual(["Scene loaded. Toys."]);
  await answer();
  expect(headingText()).toMatch(/^Generated: .*8 skittles.*metres/);
  expect(headingText()).not.toMatch(MOTION);
  expect(heard()).toEqual([headingText()]);
  act(() => viewer.setPreferences({ units: "imperial" }));
  await waitFor(() => expect(headingText()).toMatch(/feet/));
  expect(heard()).toEqual([]);
});

test("a large scene is drawn before it is summed up", async () => {
  const viewport = {
    show: () => new Promise(() => {}),
    select() {},
    setLighting() {},
    setTime() {},
    dispose() {},
  };
  const loadViewport = async () => ({ createViewport: () => viewport });
  const { heard, viewer } = await renderViewer(`def "Hall" {\n${crowd(5000)}\ndef "Door" {}\n}`, {
    loadViewport,
  });
  await settled();
  expect(heard()).toEqual(["Scene loaded. Hall."]);
  act(() => viewportOf(viewer).store.setState({ status: "drawn" }));
  await waitFor(() => expect(headingText()).toMatch(/^Generated: /));
});

test("authored words stand alone in the heading and the row, and come first in the details", async () => {
  const { heard, user } = await renderViewer(toys(DESCRIBED));
  await user.click(row("Box"));
  expect(heard()).toEqual(["Scene loaded. Toys. Some toys."]);
  expect(headingText()).toBe("Some toys.");
  expect(descriptionOf(row("Box"))).toBe("A toy box.");
  await waitFor(() => expect(details().textContent).toMatch(/A toy box\.Generated: /));
});

test("only the rows near the focus are described, and each then speaks for itself", async () => {
  const { heard, user, wait } = await renderViewer(toys(DESCRIBED));
  await user.click(row("Box"));
  await wait(500);
  heard();
  await user.keyboard("{ArrowDown}");
  expect(descriptionOf(row("Ball"))).toMatch(/^Generated: A sphere\..*20 centimetres/);
  expect(descriptionOf(row("Ball"))).not.toMatch(MOTION);
  expect(descriptionOf(row("Skittle 6"))).toBeUndefined();
  expect(heard()).toEqual([]);
});

test("a description that comes after the focus is said by the queue alone", async () => {
  const { startWorker, answer } = slowAt("generatedRow");
  const { heard, user, wait } = await renderViewer(toys(DESCRIBED), { startWorker });
  await user.click(row("Box"));
  await user.keyboard("{ArrowDown}{ArrowDown}{ArrowUp}");
  expect(document.activeElement).toBe(row("Ball"));
  heard();
  await answer();
  expect(descriptionOf(row("Ball"))).toBeUndefined();
  await wait(500);
  await user.keyboard("{ArrowDown}");
  expect(heard()).toEqual([descriptionOf(row("Ball"))]);
});

test("a description that comes just before the focus is said by the queue alone too", async () => {
  const { heard, user } = await renderViewer(toys(DESCRIBED));
  await user.click(row("Box"));
  heard();
  const description = descriptionOf(row("Ball"));
  await user.keyboard("{ArrowDown}");
  expect(descriptionOf(row("Ball"))).toBeUndefined();
  expect(heard()).toEqual([description]);
});

test("the details keep motion closed until it is asked for", async () => {
  await renderViewer(toys(), { start: { prim: "/Toys/Ball" } });
  const motion = (await within(details()).findByText("How it moves")).parentElement;
  expect(motion.open).toBe(false);
  expect(motion.textContent).toMatch(MOTION);
  expect(motion.previousElementSibling.textContent).not.toMatch(MOTION);
});

test("generated cues are marked when said, shown and listed, and can be turned off", async () => {
  const { heard, user, wait, viewer } = await renderViewer(toys(DESCRIBED));
  await user.click(await screen.findByRole("button", { name: "Show the transcript" }));
  const marked = /ball.* \(generated\)$/i;
  expect(screen.getAllByRole("option", { name: marked })).not.toEqual([]);
  await user.click(screen.getByRole("button", { name: "Play" }));
  await wait(1500);
  expect(heard()).toContainEqual(expect.stringMatching(marked));
  expect(document.querySelector(".caption").textContent).toMatch(marked);
  act(() => viewer.setPreferences({ generatedCues: false }));
  await screen.findByText(/generated ones are turned off in Settings/);
});

test("a scene with authored cues gets no others", async () => {
  const { viewer } = await renderViewer(
    toys("", 'string semantics:captions:default.timeSamples = { 10: "Up!" }'),
  );
  await settled();
  expect(viewer.scene.state.cues.map(({ text }) => text)).toEqual(["Up!"]);
});

test.each([
  ["en-US", "fr-FR", "imperial"],
  ["en", "en-US", "imperial"],
  ["en", "en-GB", "metric"],
  ["en-GB", "en-US", "metric"],
  ["fr", "en-US", "metric"],
])("%s in a browser set to %s starts with %s units", (lang, locale, units) => {
  expect(usualUnits(lang, locale)).toBe(units);
});
