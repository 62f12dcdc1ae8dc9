import type { Health } from "../../../../worker/client.ts";
import type { OpenScene } from "../../../core/state/open-scene.ts";

const REMINDER_MS = 30_000;

export const isReadable = (scene: OpenScene | null) => scene !== null && scene.state.health !== "crashed";

export function setHealth(scene: OpenScene, health: Health): void {
  if (health === "crashed") scene.viewer.playback.pause();
  scene.store.setState({ health });
}

export function stopWorker(scene: OpenScene): void {
  setHealth(scene, "crashed");
  scene.worker.stop();
}

/** Says when the scene's worker falls silent, comes back or stops. */
export function announceHealth(scene: OpenScene): void {
  const { announcer, problems } = scene.viewer;
  let cancelReminder = () => {};

  function saySilent(): void {
    announcer.status("health", ({ text }) => [text("readerSilent"), text("readerSilentText")]);
    cancelReminder = scene.after(REMINDER_MS, saySilent);
  }

  scene.watch(
    () => [scene.state.health, scene.worker],
    ([health, worker], [, workerBefore]) => {
      cancelReminder();
      // A reopening has its own announcement.
      if (worker !== workerBefore) return;
      if (health === "silent") saySilent();
      else if (health === "crashed") problems.sayWorkerStopped();
      else announcer.status("health", ({ text }) => [text("readerBack")]);
    },
  );
}
