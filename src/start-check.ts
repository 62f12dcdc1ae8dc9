// A classic ES5 script beside the page's module, so that it runs even where that can't be parsed or downloaded.
import { showStartNotice } from "./compat/start-notice.ts";

// `load` waits for the page's module, however slow, and the module removes the notice if the viewer starts.
addEventListener("load", () => {
  const notice = document.getElementById("start-notice");
  const paragraph = notice?.querySelector("p");
  // A published site that is opened as a file has already given its own reason.
  if (!notice?.hasAttribute("hidden") || !paragraph) return;
  notice.removeAttribute("hidden");
  showStartNotice(paragraph, {
    asked: /[?&]lang=([\w-]+)/.exec(location.search)?.[1],
    pageLanguage: notice.parentElement?.getAttribute("data-lang"),
    isAnnounced: true,
  });
});
