import { type SpeechOutput, SpeechQueue, type Utterance } from "../../speech/index.ts";
import type { Viewer } from "../core/state/viewer.ts";
import { openingStoreOf } from "../features/opening/loading/opening-state.ts";

/** Safari doesn't focus a clicked button, and a screen reader can move a slider without focusing it. */
const VISIT_EVENTS = ["focusin", "keydown", "click", "input"];

/** Announcements on these topics describe the scene's state, so they are still of use later. */
const LASTING_TOPICS = new Set([
  "loading",
  "overview",
  "problems",
  "files",
  "download",
  "offer",
  "draft",
  "unreadable",
  "health",
  "page",
]);

const isLasting = ({ kind, topic, isAside }: Utterance) =>
  kind !== "cue" && !isAside && (topic === undefined || LASTING_TOPICS.has(topic));

/** A speech queue that runs silently while it is muted, and keeps the lasting announcements for later. */
class GatedQueue extends SpeechQueue {
  #missed: Utterance[] = [];

  constructor(private readonly isMuted: () => boolean) {
    super();
  }

  override setOutput(output: SpeechOutput | null): void {
    super.setOutput(output && this.#gated(output));
  }

  sayMissed(): void {
    for (const utterance of this.#missed.splice(0)) this.say(utterance);
  }

  forgetMissed(): void {
    this.#missed = [];
  }

  #gated(output: SpeechOutput): SpeechOutput {
    let isHeard = false;
    const speak: SpeechOutput["speak"] = (utterance, done) => {
      const { kind, parts, topic } = utterance;
      if (topic !== undefined) this.#missed = this.#missed.filter((older) => older.topic !== topic);
      isHeard = !this.isMuted();
      if (isHeard) return output.speak(utterance, done);
      if (isLasting(utterance)) this.#missed.push({ kind, parts, ...(topic && { topic }) });
      queueMicrotask(done);
    };
    // The page has one synthesizer, so a muted viewer must not stop it.
    return output.stop ? { speak, stop: () => isHeard && output.stop?.() } : { speak };
  }
}

/** The element of every viewer that is running on the page. */
const hosts = new Set<HTMLElement>();
/** The viewer that the visitor went to last, or acted on through the page's own controls. */
let latest: { readonly host: WeakRef<HTMLElement>; readonly isVisited: boolean } | null = null;
/** Viewers that the visitor started playing, and so go on narrating when they move on. */
const narrating = new Map<HTMLElement, () => boolean>();

const isLatest = (host: HTMLElement) => latest?.host.deref() === host;

function makeLatest(host: HTMLElement, isVisited: boolean): void {
  latest = { host: new WeakRef(host), isVisited };
  for (const [other, isPlaying] of narrating) if (!isPlaying()) narrating.delete(other);
}

/** Decides whether a viewer is heard. One that is alone on its page always is. */
export function createSpeechFocus(host: HTMLElement) {
  const queue = new GatedQueue(() => hosts.size > 1 && !isLatest(host) && !narrating.has(host));

  function onVisit(): void {
    makeLatest(host, true);
    queue.sayMissed();
  }

  return {
    queue,

    /** Counts the viewer among the page's until the signal aborts. */
    follow(viewer: Viewer, signal: AbortSignal): void {
      hosts.add(host);
      for (const type of VISIT_EVENTS) host.addEventListener(type, onVisit, { capture: true, signal });
      const isPlaying = () => viewer.state.playback.playing;
      viewer.watch(
        () => [openingStoreOf(viewer).getState().loading !== null, viewer.scene !== null],
        ([isLoading, hasScene], [wasLoading]) =>
          (isLoading !== wasLoading || !hasScene) && queue.forgetMissed(),
      );
      viewer.watch(
        () => [isPlaying()],
        ([playing]) => {
          if (!playing) return;
          if (isLatest(host) && latest?.isVisited) narrating.set(host, isPlaying);
          else narrating.delete(host);
        },
      );
      signal.addEventListener("abort", () => {
        hosts.delete(host);
        narrating.delete(host);
      });
    },

    /** The page has given the viewer a command. If the visitor pressed one of its controls, they hear the outcome. */
    onHostCommand(): void {
      // A page that keeps two viewers in step must not take the speech from the one in use.
      const isInViewer = [...hosts].some((each) => each.shadowRoot?.activeElement);
      if (navigator.userActivation?.isActive !== false && !isInViewer) makeLatest(host, false);
    },
  };
}
