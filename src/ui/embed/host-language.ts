import { browserLanguage } from "../core/messages/languages.ts";
import { browserStorage } from "../core/preferences/storage.ts";
import { setLanguage } from "../core/state/language-and-variant.ts";
import { storedLanguage } from "../core/state/preference-keeper.ts";
import type { Viewer } from "../core/state/viewer.ts";

/** Unlike `closest`, it looks beyond the shadow roots that the host may be in. */
function nearestLanguage(element: Element): string | undefined {
  const marked = element.closest("[lang]");
  if (marked) return marked.getAttribute("lang")?.trim() || undefined;
  const root = element.getRootNode();
  return root instanceof ShadowRoot ? nearestLanguage(root.host) : undefined;
}

/** The option, else the user's earlier choice, else the page's language, else the browser's. */
export function startingLanguage(host: Element, option: string | undefined): string {
  const tag = option ?? storedLanguage(browserStorage(window)) ?? nearestLanguage(host) ?? browserLanguage();
  return tag.replaceAll("_", "-");
}

/** Chooses again when the option or the page's language changes. Until then, the user's own switch stands. */
export function followHostLanguage(viewer: Viewer, host: Element, first: string | undefined) {
  let option = first;
  let around = nearestLanguage(host);

  function update(next: string | undefined): void {
    const nearest = nearestLanguage(host);
    const isSame = next === option && (next !== undefined || nearest === around);
    [option, around] = [next, nearest];
    if (isSame) return;
    const lang = startingLanguage(host, option);
    if (lang !== viewer.state.lang) setLanguage(viewer, lang);
  }

  const observer = new MutationObserver(() => update(option));
  observer.observe(host.ownerDocument, { subtree: true, attributeFilter: ["lang"] });
  return { update, stop: () => observer.disconnect() };
}
