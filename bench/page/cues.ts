import type { Page } from "@playwright/test";

declare global {
  interface Window {
    cueDelays: number[];
  }
}

/** Far enough apart for the queue to be idle at each. */
const CUE_SECONDS = 2;
const CUE_COUNT = 150;

/** A layer over another that adds a ball, which moves all the time and has a caption every few seconds. */
export function withMovingBall(layer: string): string {
  const end = 24 * CUE_SECONDS * (CUE_COUNT + 1);
  const cues = Array.from({ length: CUE_COUNT }, (_, i) => `${24 * CUE_SECONDS * (i + 1)}: "Cue ${i + 1}."`);
  return `#usda 1.0
(
  defaultPrim = "World"
  metersPerUnit = 1
  startTimeCode = 0
  endTimeCode = ${end}
  timeCodesPerSecond = 24
  subLayers = [@${layer}@]
)
over "World" {
  string accessibility:default:description = "A ball among crates."
  def Sphere "Ball" {
    string semantics:captions:default.timeSamples = { 0: "", ${cues.join(", ")} }
    double3 xformOp:translate.timeSamples = { 0: (0, 2, 0), ${end}: (600, 2, 600) }
    uniform token[] xformOpOrder = ["xformOp:translate"]
  }
}
`;
}

/** Runs in the page: presses Play, and notes how long after its time each cue enters a live region. */
function playAndListen(cueSeconds: number): void {
  window.cueDelays = [];
  const start = performance.now();
  new MutationObserver((changes) => {
    for (const { target, addedNodes } of changes) {
      if (!(target instanceof Element && target.hasAttribute("aria-live")) || addedNodes.length === 0)
        continue;
      const [, number] = /Cue (\d+)/.exec(target.textContent) ?? [];
      if (number) window.cueDelays.push(performance.now() - start - Number(number) * cueSeconds * 1000);
    }
  }).observe(document, { childList: true, subtree: true });
  document.querySelector<HTMLElement>('button[aria-label="Play"]')?.click();
}

/** Plays from the start, and gives a function that tells the cues' delays so far. */
export async function playCues(page: Page): Promise<() => Promise<number[]>> {
  // The first Play may wait for the check for flashing, and the cues' times would then be unknown.
  const button = (name: string) => page.getByRole("button", { name, exact: true });
  await button("Play").press("Enter");
  await button("Pause").press("Enter");
  await page.getByRole("slider", { name: "Timeline" }).press("Home");
  await page.evaluate(playAndListen, CUE_SECONDS);
  return async () => {
    await page.waitForFunction(() => window.cueDelays.length >= 5, null, { polling: 100 });
    return page.evaluate(() => window.cueDelays);
  };
}
