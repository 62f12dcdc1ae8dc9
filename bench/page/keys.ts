import type { Page } from "@playwright/test";

declare global {
  interface Window {
    keyDelays: number[];
  }
}

/** A brisk user, who waits for each row before the next key. */
const KEY_GAP_MS = 120;

/** Runs in the page: from the browser's own time for a key until the focus moves, or its row opens or closes. */
function timeKeys(): void {
  window.keyDelays = [];
  let pressedAt: number | undefined;
  function answer(): void {
    if (pressedAt !== undefined) window.keyDelays.push(performance.now() - pressedAt);
    pressedAt = undefined;
  }
  addEventListener("keydown", ({ timeStamp }) => (pressedAt = timeStamp), { capture: true });
  addEventListener("focusin", answer);
  new MutationObserver(answer).observe(document, { subtree: true, attributeFilter: ["aria-expanded"] });
}

/** Presses keys from the tree's first row, and gives each one's delay. Each must move the focus, or open or close a row. */
export async function keyDelays(page: Page, keys: readonly string[]): Promise<number[]> {
  await page.evaluate(() => document.querySelector<HTMLElement>('[role="treeitem"]')?.focus());
  await page.evaluate(timeKeys);
  for (const [i, key] of keys.entries()) {
    await page.waitForTimeout(KEY_GAP_MS);
    await page.keyboard.press(key);
    await page.waitForFunction((count) => window.keyDelays.length > count, i, { polling: 10 });
  }
  return page.evaluate(() => window.keyDelays);
}
