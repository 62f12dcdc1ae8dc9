import type { Text } from "../../narration/types.ts";
import type { Cancel, Clock } from "../timing/clock.ts";
import type { SpeechOutput, Utterance } from "./utterance.ts";

/** Browsers batch changes for screen readers, in no promised order, so utterances are kept this far apart. */
const GAP_MS = 150;
/** A hidden page draws no frames. */
const FRAME_DUE_MS = 1000;
/** Long enough for a screen reader to fetch the words; after that they would only clutter the page. */
const CLEAR_AFTER_MS = 5000;

/** VoiceOver interrupts itself when one region changes twice, so regions are used in rotation. */
const REGION_COUNTS = { polite: 4, assertive: 2 } as const;
type Politeness = keyof typeof REGION_COUNTS;

/**
 * Speaks through the user's screen reader. Create it well before the first utterance: screen readers
 * ignore a region that arrives with its text. The container should be hidden from sight only.
 */
export class LiveRegionOutput implements SpeechOutput {
  readonly #clock: Clock;
  /** The next to be used comes first. */
  readonly #regions: Record<Politeness, HTMLElement[]>;
  readonly #clearings = new Map<HTMLElement, Cancel>();
  /** The topic of what each region holds. */
  readonly #topics = new Map<HTMLElement, string>();
  readonly #onFrame: (then: () => void) => void;
  #endsInBreak = false;

  /** `onFrame` calls back when the page is next drawn. */
  constructor(container: HTMLElement, clock: Clock, onFrame = (then: () => void) => then()) {
    this.#onFrame = onFrame;
    this.#clock = clock;
    this.#regions = {
      polite: addRegions(container, "polite"),
      assertive: addRegions(container, "assertive"),
    };
  }

  speak({ kind, parts, topic }: Utterance, done: () => void): void {
    // If the screen reader hasn't had the older words yet, it must not get them after these.
    for (const [older, itsTopic] of this.#topics) if (itsTopic === topic) this.#clear(older);
    const regions = this.#regions[kind === "error" ? "assertive" : "polite"];
    const region = regions.shift();
    if (region) {
      regions.push(region);
      this.#write(region, parts);
      if (topic !== undefined) this.#topics.set(region, topic);
    }
    // The next region is emptied early, because browsers report only the difference between old text and new.
    if (regions[0]) this.#clear(regions[0]);
    this.#clock.after(GAP_MS, () => this.#afterFrame(done));
  }

  /** Takes the regions out of the page. */
  dispose(): void {
    for (const region of Object.values(this.#regions).flat()) {
      this.#clear(region);
      region.remove();
    }
  }

  /** A batch leaves with a frame, so on a busy page the gap alone doesn't part two utterances. */
  #afterFrame(done: () => void): void {
    let cancel: Cancel | null = this.#clock.after(FRAME_DUE_MS, () => {
      cancel = null;
      done();
    });
    this.#onFrame(() => {
      if (!cancel) return;
      cancel();
      this.#clock.after(0, done);
    });
  }

  #write(region: HTMLElement, parts: readonly Text[]): void {
    const page = region.ownerDocument;
    const sharedLang = parts.every(({ lang }) => lang === parts[0]?.lang) ? parts[0]?.lang : null;
    if (sharedLang) region.lang = sharedLang;
    else region.removeAttribute("lang");

    const content = page.createDocumentFragment();
    for (const [i, { text, lang }] of parts.entries()) {
      if (i > 0) content.append(" ");
      content.append(
        lang && !sharedLang ? Object.assign(page.createElement("span"), { lang, textContent: text }) : text,
      );
    }
    // Orca discards text that equals the last it had from any region. A line break at the end of every
    // other utterance makes a repeat differ, and adds nothing to the words.
    if (this.#endsInBreak) content.append(page.createElement("br"));
    this.#endsInBreak = !this.#endsInBreak;

    region.replaceChildren(content);
    this.#clearings.set(
      region,
      this.#clock.after(CLEAR_AFTER_MS, () => this.#clear(region)),
    );
  }

  #clear(region: HTMLElement): void {
    this.#clearings.get(region)?.();
    this.#topics.delete(region);
    region.replaceChildren();
  }
}

function addRegions(container: HTMLElement, politeness: Politeness): HTMLElement[] {
  return Array.from({ length: REGION_COUNTS[politeness] }, () => {
    const region = container.ownerDocument.createElement("div");
    region.setAttribute("aria-live", politeness);
    region.setAttribute("aria-atomic", "true");
    return container.appendChild(region);
  });
}
