import { expect } from "@playwright/test";
import { visit } from "./support/scenes.ts";
import { toneWav } from "./support/tone.ts";
import { test, withoutWebGl } from "./support/viewer.ts";

/** Ten minutes, in which a bell rings to the right of a tower. */
const BELFRY = {
  "belfry.usda": `#usda 1.0
(
  startTimeCode = 0
  endTimeCode = 600
  timeCodesPerSecond = 1
)
def Cube "Tower" {}
def SpatialAudio "Bell" {
  uniform asset filePath = @bell.wav@
  uniform token playbackMode = "loopFromStage"
  double3 xformOp:translate = (6, 0, 0)
  uniform token[] xformOpOrder = ["xformOp:translate"]
}`,
  "bell.wav": toneWav(),
};

/** Runs in the page: measures what reaches each speaker. */
function tapSpeakers() {
  window.ears = [];
  const { connect } = AudioNode.prototype;
  AudioNode.prototype.connect = function (target, ...rest) {
    if (target instanceof AudioDestinationNode) {
      const splitter = connect.call(this, new ChannelSplitterNode(this.context, { numberOfOutputs: 2 }));
      window.ears = [0, 1].map((side) => splitter.connect(new AnalyserNode(this.context), side));
    }
    return connect.call(this, target, ...rest);
  };
}

function whatIsHeard() {
  if (window.ears.length === 0) return "no device";
  if (window.ears[0].context.state !== "running") return "asleep";
  const [left, right] = window.ears.map((ear) => {
    const samples = new Float32Array(ear.fftSize);
    ear.getFloatTimeDomainData(samples);
    return Math.max(...samples);
  });
  if (Math.max(left, right) < 0.001) return "silence";
  return left > right ? "left" : "right";
}

test.beforeEach(({ page }) => page.addInitScript(tapSpeakers));

test("sound waits for Play, follows the camera, and can be muted", async ({ page, viewer }) => {
  const heard = () => page.evaluate(whatIsHeard);
  await visit(page, BELFRY);
  await viewer.drawn();
  await viewer.slider.press("ArrowRight");
  expect(await heard()).toBe("no device");
  await viewer.button("Play").press("Enter");
  await expect.poll(heard).toBe("right");

  await page.getByRole("toolbar", { name: "3D view" }).focus();
  await viewer.press(...Array(12).fill("ArrowLeft"));
  await expect.poll(heard).toBe("left");

  await viewer.button("Mute the scene’s sound").press("Enter");
  await expect.poll(heard).toBe("silence");
  await viewer.press("Enter");
  await expect.poll(heard).toBe("left");
  await viewer.button("Pause").press("Enter");
  await expect.poll(heard).toBe("asleep");
  await viewer.expectAccessible();
});

test("without WebGL, sound still has its place", async ({ page, viewer }) => {
  await withoutWebGl(page);
  await visit(page, BELFRY);
  await viewer.button("Play").press("Enter");
  await expect.poll(() => page.evaluate(whatIsHeard)).toBe("right");
});

test("a file that is not audio is named under Problems", async ({ page, viewer }) => {
  await visit(page, { ...BELFRY, "bell.wav": "Ding, dong." });
  await expect(page.getByText(/bell\.wav is left out, because this browser can’t decode it/)).toBeVisible();
  await expect(viewer.row("Bell")).toBeVisible();
});
