import { loadCatalogue, messagesFor } from "../messages/messages.ts";
import type { ViewerStore } from "./open-scene.ts";

/** Puts the interface in a language, at once if its catalogue is here. If that can't be had, English stands in. */
export function adoptLanguage(
  store: ViewerStore,
  lang: string,
  onError: (error: unknown) => void,
): Promise<void> | undefined {
  const loading = loadCatalogue(lang);
  store.setState(loading ? { lang } : { lang, messages: messagesFor(lang) });
  return loading?.catch(onError).then(() => {
    if (store.getState().lang === lang) store.setState({ messages: messagesFor(lang) });
  });
}
