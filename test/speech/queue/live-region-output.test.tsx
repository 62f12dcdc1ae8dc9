import { expect, test } from "vitest";
import { LiveRegionOutput, ManualClock, SpeechQueue } from "../../../src/speech/index.ts";

function mount() {
  const clock = new ManualClock();
  const container = document.createElement("div");
  const output = new LiveRegionOutput(container, clock);
  const queue = new SpeechQueue(output);
  /** Says one utterance, and returns the region that took it. */
  const say = (kind, ...parts) => {
    const observer = new MutationObserver(() => {});
    observer.observe(container, { childList: true, subtree: true });
    queue.say({ kind, parts: parts.map(([text, lang = null]) => ({ text, lang })) });
    const filled = observer.takeRecords().filter(({ addedNodes }) => addedNodes.length > 0);
    expect(filled).toHaveLength(1);
    expect(filled[0].removedNodes).toHaveLength(0);
    clock.advance(200);
    return filled[0].target;
  };
  return { clock, container, output, say };
}

test("the regions exist, empty, before anything is said", () => {
  const { container } = mount();
  expect(container.querySelectorAll("[aria-live=polite]")).toHaveLength(4);
  expect(container.textContent).toBe("");
});

test("a repeat has the same words, in another region and with other markup", () => {
  const { say } = mount();
  let last = say("cue", ["Ding."]);
  for (let i = 0; i < 9; i++) {
    const region = say("cue", ["Ding."]);
    expect(region.textContent).toBe("Ding.");
    expect(region).not.toBe(last);
    expect(region.innerHTML).not.toBe(last.innerHTML);
    last = region;
  }
});

test("words carry their language, and a region forgets the last one", () => {
  const { say } = mount();
  for (let i = 0; i < 4; i++) expect(say("cue", ["Le phare.", "fr"])).toHaveAttribute("lang", "fr");
  const mixed = say("status", ["Opened"], ["Le phare.", "fr"]);
  expect(mixed).not.toHaveAttribute("lang");
  expect(mixed.textContent).toBe("Opened Le phare.");
  expect(mixed.querySelector("[lang=fr]").textContent).toBe("Le phare.");
});

test("markup in a scene's words stays text", () => {
  const region = mount().say("cue", ["<b>Loud</b>", "en"], ["<i>fort</i>", "fr"]);
  expect(region.textContent).toBe("<b>Loud</b> <i>fort</i>");
});

test("only errors are assertive", () => {
  const { say } = mount();
  const politeness = ["cue", "status", "error"].map((kind) =>
    say(kind, ["Words."]).getAttribute("aria-live"),
  );
  expect(politeness).toEqual(["polite", "polite", "assertive"]);
});

test("old words leave the page, without taking newer ones with them", () => {
  const { say, clock, container } = mount();
  for (const text of ["1", "2", "3", "4"]) say("cue", [text]);
  clock.advance(4000);
  say("cue", ["5"]);
  clock.advance(2000);
  expect(container.textContent).toBe("5");
  clock.advance(5000);
  expect(container.textContent).toBe("");
});

test("disposing removes the regions", () => {
  const { output, container } = mount();
  output.dispose();
  expect(container).toBeEmptyDOMElement();
});

test("on a page too busy to draw, two utterances never reach the screen reader in one batch", () => {
  const clock = new ManualClock();
  const container = document.createElement("div");
  const frames = [];
  const queue = new SpeechQueue(new LiveRegionOutput(container, clock, (then) => frames.push(then)));
  for (const text of ["One.", "Two.", "Three."]) queue.say({ kind: "status", parts: [{ text, lang: null }] });
  clock.advance(900);
  expect(container.textContent).toBe("One.");
  frames[0]();
  clock.advance(0);
  expect(container.textContent).toBe("One.Two.");
  clock.advance(1200);
  expect(container.textContent).toBe("One.Two.Three.");
});

test("a message takes its older self out of the page, so that it can't be heard afterwards", () => {
  const clock = new ManualClock();
  const container = document.createElement("div");
  const queue = new SpeechQueue(new LiveRegionOutput(container, clock));
  for (const text of ["Opening…", "Scene loaded."]) {
    queue.say({ kind: "status", topic: "loading", parts: [{ text, lang: null }] });
  }
  clock.advance(200);
  expect(container.textContent).toBe("Scene loaded.");
});
