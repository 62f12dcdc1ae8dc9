import { narrate, openStage } from "../../../src/browser.ts";
import type { Contestant } from "./contestant.ts";

/** What the page's worker finds as it opens a scene, and every row's label, not only those on show. */
export const start: Contestant["start"] = async () => async (bytes, name) => {
  const stage = await openStage(name, { reader: { read: async () => new Uint8Array(bytes) } });
  const narration = narrate(stage, "en");
  const { scene, cues, diagnostics } = narration;
  const labels = Array.from(stage.traverse(), (prim) => narration.label(prim));
  return { words: [scene, cues, diagnostics, labels] };
};
