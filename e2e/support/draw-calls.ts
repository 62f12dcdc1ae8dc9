import type { Page } from "@playwright/test";

declare global {
  interface Window {
    drawCalls: number;
  }
}

/** Runs in the page. */
function countCalls(isDry: boolean): void {
  window.drawCalls = 0;
  const context = WebGL2RenderingContext.prototype;
  for (const name of [
    "drawArrays",
    "drawElements",
    "drawArraysInstanced",
    "drawElementsInstanced",
  ] as const) {
    const draw = context[name];
    context[name] = function (this: WebGL2RenderingContext, ...values: number[]) {
      window.drawCalls++;
      if (!isDry) Reflect.apply(draw, this, values);
    };
  }
}

/** Counts the WebGL draw calls of the pages to come. `isDry` drops them, for scenes that software can't draw. */
export async function countDrawCalls(page: Page, isDry = false): Promise<() => Promise<number>> {
  await page.addInitScript(countCalls, isDry);
  return () => page.evaluate(() => window.drawCalls);
}

/** Lets the browser show this many frames, in any of which a picture that wanted to could draw. */
export const letFramesPass = (page: Page, count: number) =>
  page.evaluate(async (left) => {
    while (left-- > 0) await new Promise(requestAnimationFrame);
  }, count);
