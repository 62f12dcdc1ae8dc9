import { createRoot } from "react-dom/client";
import { parseUrl } from "../../compat/parse-url.ts";
import { createBrowserViewer } from "../app/browser-viewer.ts";

import { ViewerPage } from "../app/viewer-page.tsx";
import type { HostPage } from "./embedding.ts";
import { followHostLanguage, startingLanguage } from "./host-language.ts";
import { isolateInput } from "./input.ts";
import { LAYOUTS } from "./layouts.ts";
import { createSpeechFocus } from "./speech-focus.ts";
import { adoptStyles } from "./styles.ts";

/** Runs viewers in the host's shadow root, in a React root of their own, so that neither side sees the other's. */
export function shadowHost(host: HTMLElement): HostPage {
  return {
    resolve: (src) => parseUrl(src, host.baseURI)?.href ?? src,

    start({ lang, canEdit }) {
      const shadow = host.shadowRoot ?? host.attachShadow({ mode: "open" });
      const frame = Object.assign(host.ownerDocument.createElement("div"), { className: "embed-frame" });
      shadow.replaceChildren(frame);
      const speech = createSpeechFocus(host);
      const viewer = createBrowserViewer({
        lang: startingLanguage(host, lang),
        canEdit,
        speechQueue: speech.queue,
      });
      const language = followHostLanguage(viewer, host, lang);
      const root = createRoot(frame);
      const listening = new AbortController();
      isolateInput(shadow, listening.signal);
      speech.follow(viewer, listening.signal);
      let shown: string | undefined;
      return {
        viewer,
        onHostCommand: speech.onHostCommand,
        show({ lang, layout }) {
          adoptStyles(shadow);
          language.update(lang);
          if (layout !== shown) root.render(<ViewerPage viewer={viewer} layout={LAYOUTS[layout]} embedded />);
          shown = layout;
        },
        stop() {
          language.stop();
          listening.abort();
          viewer.dispose();
          // React can't unmount one root while it commits another, such as the host's.
          queueMicrotask(() => {
            root.unmount();
            frame.remove();
          });
        },
      };
    },
  };
}
