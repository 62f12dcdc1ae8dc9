// Browsers of any age run this, so it calls nothing newer than ES5, and can't use the interface's ICU catalogues.
import { missingFeatures } from "./missing-features.ts";
import { OLDEST_BROWSERS } from "./oldest-browsers.ts";

const { chrome, firefox, safari, ios } = OLDEST_BROWSERS;

const en = {
  "browser-unsupported": `This browser can’t run the StageVoice scene viewer. It needs at least Safari ${safari}, Firefox ${firefox}, or Chrome or Edge ${chrome}. On an iPhone or iPad, it needs at least iOS ${ios}.`,
  "viewer-not-started": `The StageVoice scene viewer could not start. Check your connection and reload the page. It needs at least Safari ${safari}, Firefox ${firefox}, or Chrome or Edge ${chrome}.`,
};

const fr: typeof en = {
  "browser-unsupported": `Ce navigateur ne peut pas faire fonctionner la visionneuse de scènes StageVoice. Il faut au moins Safari ${safari}, Firefox ${firefox}, ou Chrome ou Edge ${chrome}. Sur un iPhone ou un iPad, il faut au moins iOS ${ios}.`,
  "viewer-not-started": `La visionneuse de scènes StageVoice n’a pas pu démarrer. Vérifiez votre connexion et rechargez la page. Il faut au moins Safari ${safari}, Firefox ${firefox}, ou Chrome ou Edge ${chrome}.`,
};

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
  return { code, message: en[code] } as const;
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
  const isFrench = /^fr($|[-_])/i.test(tag);
  paragraph.lang = isFrench ? "fr" : "en";
  paragraph.textContent = "";
  const write = () => {
    paragraph.textContent = (isFrench ? fr : en)[startFailure().code];
  };
  if (options.isAnnounced) {
    paragraph.setAttribute("aria-live", "polite");
    setTimeout(write, SETTLE_MILLISECONDS);
  } else write();
}
