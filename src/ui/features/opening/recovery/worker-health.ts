import type { Clock } from "../../../../speech/index.ts";
import type { Announcer } from "../../../core/state/announcer.ts";
import { type ViewerStore, watch } from "../../../core/state/open-scene.ts";

const REMINDER_MS = 30_000;

export const sayStopped = (announcer: Announcer) =>
  announcer.error("health", ({ text }) => [text("readerStopped"), text("readerStoppedText")]);

/** Says when the open scene's worker falls silent, comes back or stops. */
export function announceHealth(store: ViewerStore, announcer: Announcer, clock: Clock): void {
  let cancelReminder = () => {};

  function saySilent(): void {
    announcer.status("health", ({ text }) => [text("readerSilent"), text("readerSilentText")]);
    cancelReminder = clock.after(REMINDER_MS, saySilent);
  }

  watch(store, ["health"], () => cancelReminder());
  store.subscribe(({ health, client, opened }, before) => {
    if (health === before.health || client !== before.client || opened !== before.opened) return;
    if (health === "silent") saySilent();
    else if (health === "crashed") sayStopped(announcer);
    else announcer.status("health", ({ text }) => [text("readerBack")]);
  });
}
