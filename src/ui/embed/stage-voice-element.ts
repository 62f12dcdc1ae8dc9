import type { Cue } from "../../narration/index.ts";
import type { Diagnostic, Limits } from "../../usd/index.ts";
import { parseLimits } from "../features/opening/address/parse-limits.ts";
import { createDeferredEmbedding } from "./deferred-embedding.ts";
import type { LoadDetail, SelectDetail, StageViewerHandle } from "./public-types.ts";

export interface StageVoiceEventMap extends Omit<HTMLElementEventMap, "load" | "error" | "select"> {
  load: CustomEvent<LoadDetail>;
  error: CustomEvent<Diagnostic>;
  select: CustomEvent<SelectDetail>;
  cue: CustomEvent<Cue>;
}

type Listen<Options> = {
  <Type extends keyof StageVoiceEventMap>(
    type: Type,
    listener: (this: StageVoiceElement, event: StageVoiceEventMap[Type]) => unknown,
    options?: boolean | Options,
  ): void;
  (type: string, listener: EventListenerOrEventListenerObject, options?: boolean | Options): void;
};

const OPTIONS = ["src", "lang", "time", "prim", "layout", "editable", "allowedOrigins", "limits"] as const;

const attributeOf = (option: string) => option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** A server has no elements, but may still import this module. */
const Base: typeof HTMLElement = globalThis.HTMLElement ?? Object;

/** `<stage-voice src>`: an accessible viewer of one USD scene. Each property reflects its attribute. */
export class StageVoiceElement extends Base implements StageViewerHandle {
  static readonly observedAttributes: readonly string[] = OPTIONS.map(attributeOf);

  declare addEventListener: Listen<AddEventListenerOptions> & HTMLElement["addEventListener"];
  declare removeEventListener: Listen<EventListenerOptions> & HTMLElement["removeEventListener"];

  readonly #embedding = createDeferredEmbedding((type, detail) =>
    this.dispatchEvent(new CustomEvent(type, { detail })),
  );

  get src(): string {
    return this.getAttribute("src") ?? "";
  }
  set src(url: string | null | undefined) {
    this.#reflect("src", url);
  }

  /** The time code that was asked for. It doesn't follow the playhead. */
  get time(): number | null {
    const time = Number(this.getAttribute("time")?.trim() || Number.NaN);
    return Number.isFinite(time) ? time : null;
  }
  set time(timeCode: number | null | undefined) {
    this.#reflect("time", timeCode);
  }

  /** The path that was asked for. The `select` event tells what the user selects. */
  get prim(): string | null {
    return this.getAttribute("prim");
  }
  set prim(path: string | null | undefined) {
    this.#reflect("prim", path);
  }

  get layout(): "compact" | "full" {
    return this.getAttribute("layout")?.toLowerCase() === "full" ? "full" : "compact";
  }
  set layout(layout: "compact" | "full" | null | undefined) {
    this.#reflect("layout", layout);
  }

  get editable(): boolean {
    return this.hasAttribute("editable");
  }
  set editable(isEditable: boolean) {
    this.toggleAttribute("editable", Boolean(isEditable));
  }

  /** The attribute `allowed-origins` lists them with spaces between. */
  get allowedOrigins(): readonly string[] {
    return this.#list("allowed-origins");
  }
  set allowedOrigins(origins: readonly string[] | null | undefined) {
    this.#reflect("allowed-origins", origins && [origins].flat().join(" "));
  }

  /** The attribute reads `prims=2000000 depth=512`. */
  get limits(): Partial<Limits> {
    return parseLimits(this.getAttribute("limits"));
  }
  set limits(limits: Partial<Limits> | null | undefined) {
    // React sets a property with whatever the markup gave it, which may be the attribute's text.
    if (!limits || typeof limits === "string") this.#reflect("limits", limits);
    else {
      const given = Object.entries(limits).filter(([, most]) => most !== undefined);
      this.#reflect("limits", given.map((pair) => pair.join("=")).join(" "));
    }
  }

  play(): void {
    this.#embedding.handle.play();
  }

  pause(): void {
    this.#embedding.handle.pause();
  }

  seek(timeCode: number): void {
    this.#embedding.handle.seek(timeCode);
  }

  select(path: string | null): void {
    this.#embedding.handle.select(path);
  }

  connectedCallback(): void {
    // A property that was set before the element was defined hides its accessor. Older browsers run this too,
    // on their way to the notice, and lack `Object.hasOwn`.
    for (const name of OPTIONS.filter((option) => Object.keys(this).includes(option))) {
      const value = this[name];
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
    if (this.isConnected) this.#embedding.connect(this);
  }

  disconnectedCallback(): void {
    this.#embedding.disconnect();
  }

  attributeChangedCallback(): void {
    const { src, lang, time, prim, layout, editable, allowedOrigins, limits } = this;
    this.#embedding.setOptions({
      src,
      lang,
      time: time ?? undefined,
      prim,
      layout,
      editable,
      allowedOrigins,
      limits,
    });
  }

  #list(name: string): string[] {
    return this.getAttribute(name)?.match(/[^\s,]+/g) ?? [];
  }

  #reflect(name: string, value: string | number | null | undefined): void {
    if (value === null || value === undefined) this.removeAttribute(name);
    else this.setAttribute(name, String(value));
  }
}
