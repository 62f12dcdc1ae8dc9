import { act, render, screen } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { vi } from "vitest";
// Play waits for the flashing check, whose code must be loaded before a test moves the clock.
import "../../src/authoring/audit/flashing/index.ts";
import { ManualClock } from "../../src/speech/index.ts";
import { createViewer } from "../../src/ui/app/features.ts";
import { ViewerPage } from "../../src/ui/app/viewer-page.tsx";
import { LAYOUTS } from "../../src/ui/embed/layouts.ts";
import { openerOf } from "../../src/ui/features/opening/loading/opener.ts";
import { createSceneHost } from "../../src/worker/host/scene-host.ts";
import { fakeSoundOutput } from "../speech/sound/fake-output.ts";
import { pickedLayers } from "../worker/picked-layers.ts";
import { fakeBrowser } from "./features/editing/drafts/fake-browser.ts";

/** Ten seconds, at ten frames a second. */
export const KITCHEN = `(
  defaultPrim = "Kitchen"
  startTimeCode = 0
  endTimeCode = 100
  timeCodesPerSecond = 10
  customLayerData = { string language = "en" }
)
def Xform "Kitchen" {
  string accessibility:default:description = "A small kitchen."
  string semantics:captions:default = "It is morning."
  token[] semantics:labels:room = ["indoors"]
  def Xform "Kettle" (variantSets = "lid"; variants = { string lid = "on" }) {
    string accessibility:default:label:lang:fr = "Bouilloire"
    string accessibility:default:label = "Kettle"
    string accessibility:size:description = "Two litres."
    string semantics:captions:default.timeSamples = { 20: "The kettle rumbles.", 60: "The kettle whistles." }
    variantSet "lid" = {
      "on" {
        string accessibility:default:description = "A closed kettle."
        def "Lid" {}
      }
      "off" {
        string accessibility:default:description = "An open kettle."
      }
    }
    def "Spout" {}
  }
  def Xform "Egg" {
    string accessibility:default:label = "Egg"
    string accessibility:default:label.timeSamples = { 80: "Boiled egg" }
    def "Shell" {}
  }
  def "Egg_cup" {}
}`;

// jsdom has no modal dialogs.
Object.assign(HTMLDialogElement.prototype, {
  showModal() {
    this.open = true;
  },
  close() {
    this.open = false;
  },
});

/** What a worker does, on this thread. */
export function startHost() {
  const { open, queries } = createSceneHost("https://viewer.example");
  return { open, queries, renderSource: {}, close: vi.fn(), stop: vi.fn() };
}

function fakeViewport() {
  const methods = ["show", "setTime", "select", "orbit", "pan", "zoom", "frame", "resetCamera", "dispose"];
  return Object.fromEntries(
    [...methods, "setView", "setLighting", "setDisplayOptions", "renderImage", "cameraFrustum", "pick"].map(
      (name) => [name, vi.fn()],
    ),
  );
}

/** The whole page with a scene open, on a clock that the test moves. */
export async function renderViewer(text = KITCHEN, { start = {}, page = {}, ...options } = {}) {
  const clock = new ManualClock();
  const viewport = fakeViewport();
  const createViewport = vi.fn(() => viewport);
  const soundOutput = fakeSoundOutput();
  const saveFile = vi.fn();
  const viewer = createViewer({
    lang: "en",
    clock,
    startWorker: startHost,
    loadViewport: async () => ({ createViewport }),
    soundOutput,
    saveFile,
    draftStorage: fakeBrowser().draftStorage,
    ...options,
  });
  const { container } = render(<ViewerPage viewer={viewer} {...page} layout={LAYOUTS[page.layout]} />);
  const spoken = [];
  viewer.speechQueue.setOutput({
    speak({ parts }, done) {
      spoken.push(parts.map((part) => part.text).join(" "));
      done();
    },
  });
  const open = (layers, at) => act(() => openerOf(viewer).open({ files: pickedLayers(layers) }, at));
  const raise = (event, value) => act(async () => createViewport.mock.calls[0][1][event](value));
  if (text !== null) await open({ "scene.usda": text }, start);
  return {
    viewer,
    viewport,
    soundOutput,
    saveFile,
    container,
    open,
    user: userEvent.setup(),
    /** What has been said since it was last called. */
    heard: () => spoken.splice(0),
    wait: (milliseconds) => act(async () => clock.advance(milliseconds)),
    /** Raises one of the viewport's events. */
    raise,
    pick: (path, instance) => raise("onPick", path && { path, instance }),
  };
}

export const row = (name) => screen.getByRole("treeitem", { name });
