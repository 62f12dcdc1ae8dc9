// Browsers of any age run this, so it calls nothing newer than ES5, and can't use the interface's ICU catalogues.
import { startNoticesFor } from "../languages/start-notices.ts";
import { missingFeatures } from "./missing-features.ts";
import { OLDEST_BROWSERS } from "./oldest-browsers.ts";

const withVersions = (notice: string) =>
  notice.replace(/\{(\w+)\}/g, (_, browser: keyof typeof OLDEST_BROWSERS) => OLDEST_BROWSERS[browser]);

/** Screen readers miss a change to a live region that they haven't met yet. */
const SETTLE_MILLISECONDS = 500;

function storedLanguage(): string | undefined {
  try {
    return JSON.parse(localStorage.getItem("stagevoice:preferences") ?? "{}").lang;
  } catch {
    return undefined;
  }
}

/** Why the viewer isn't running, as a diagnostic's code and English message. */
export function startFailure() {
  const code = missingFeatures().length > 0 ? "browser-unsupported" : "viewer-not-started";
  return { code, message: withVersions(startNoticesFor("en").notices[code]) } as const;
}

interface NoticeOptions {
  /** The language that the address or the host asks for, which outranks the visitor's earlier choice. */
  readonly asked: string | null | undefined;
  readonly pageLanguage: string | null | undefined;
  readonly isAnnounced: boolean;
}

/** Writes why the viewer isn't running into a paragraph that is in the page. */
export function showStartNotice(paragraph: HTMLElement, options: NoticeOptions): void {
  const tag = options.asked || storedLanguage() || options.pageLanguage || navigator.language;
  const { lang, notices } = startNoticesFor(tag);
  paragraph.lang = lang;
  // An old browser has no Intl.Locale to tell the direction, so the notice's first letter does.
  paragraph.dir = "auto";
  paragraph.textContent = "";
  const write = () => {
    paragraph.textContent = withVersions(notices[startFailure().code]);
  };
  if (options.isAnnounced) {
    paragraph.setAttribute("aria-live", "polite");
    setTimeout(write, SETTLE_MILLISECONDS);
  } else write();
}
