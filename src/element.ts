import { StageVoiceElement } from "./ui/embed/stage-voice-element.ts";

export type { Cue, Timeline } from "./narration/index.ts";
export type { LoadDetail, SelectDetail } from "./ui/embed/public-types.ts";
export type { StageVoiceEventMap } from "./ui/embed/stage-voice-element.ts";
export type { Diagnostic } from "./usd/index.ts";
export { StageVoiceElement };

declare global {
  interface HTMLElementTagNameMap {
    "stage-voice": StageVoiceElement;
  }
}

// A server has no registry, and a page may load the script twice.
if (globalThis.customElements && !customElements.get("stage-voice")) {
  customElements.define("stage-voice", StageVoiceElement);
}
