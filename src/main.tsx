import { createRoot } from "react-dom/client";
import { missingFeatures } from "./compat/missing-features.ts";
import { parseUrl } from "./compat/parse-url.ts";

import { createBrowserViewer } from "./ui/app/browser-viewer.ts";
import { ViewerPage } from "./ui/app/viewer-page.tsx";
import { browserDraftStorage } from "./ui/core/storage/draft-storage.ts";
import { keepPlaceInAddress } from "./ui/features/opening/address/page-address.ts";
import { parsePageQuery } from "./ui/features/opening/address/page-query.ts";
import { parseLimits } from "./ui/features/opening/address/parse-limits.ts";
import "./ui/styles/font.css";
import "./ui/styles/viewer.css";
import { pressGlobalKey } from "./ui/core/commands/dispatch.ts";
import { storedEditsKey } from "./ui/features/editing/stored-edits.tsx";
import { noteDeparture, resumeVisit } from "./ui/features/opening/address/reload.ts";
import { openerOf } from "./ui/features/opening/loading/opener.ts";
import { openingStoreOf } from "./ui/features/opening/loading/opening-state.ts";

const container = document.getElementById("viewer");
if (!container) throw new Error("The page has no element with the id “viewer”.");
// Unless the page's notice is removed, start-check.ts shows it.
const missing = missingFeatures();
if (missing.length > 0) throw new Error(`This browser lacks ${missing.join(", ")}.`);

const closedFile = resumeVisit(window, browserDraftStorage(window));
// A published site names its own scene, and has no sample.
const site = container.dataset;
const homeUrl = new URL(site.src ?? "sample/lighthouse.usda", location.href).href;
const sampleUrl = site.src ? undefined : homeUrl;
// Its variants come first, so that those of the address win.
const ownVariants = parsePageQuery(location.search).src ? [] : (site.variants?.split(" ") ?? []);
const search = new URLSearchParams([
  ...ownVariants.map((choice) => ["variant", choice]),
  ...new URLSearchParams(location.search),
]);
const { src = homeUrl, lang, ...start } = parsePageQuery(search.toString());
const viewer = createBrowserViewer({ lang, canGoBack: true });
openingStoreOf(viewer).setState({ closedFile });

// The document belongs to this page alone; a viewer inside another page leaves it be.
function describeDocument(): void {
  const {
    scene,
    messages,
    preferences: { theme },
  } = viewer.state;
  const overview = scene?.state.overview;
  document.documentElement.lang = messages.lang;
  document.documentElement.dir = messages.dir;
  document.documentElement.style.colorScheme = theme === "system" ? "" : theme;
  if (overview) document.title = messages.text("documentTitle", { scene: overview.words.label.text });
}
describeDocument();
viewer.watch(
  () => [viewer.scene?.state.overview, viewer.state.messages, viewer.state.preferences],
  describeDocument,
);
// Until something takes the focus, keys miss the viewer.
addEventListener("keydown", (event) => event.target === document.body && pressGlobalKey(viewer, event));
const exactAddress = keepPlaceInAddress({ viewer, page: window, sampleUrl: homeUrl });
noteDeparture(window, viewer, exactAddress, storedEditsKey);

container.replaceChildren();
createRoot(container).render(<ViewerPage viewer={viewer} sampleUrl={sampleUrl} />);
const url = parseUrl(src, location.href)?.href ?? src;
// The command line's limits hold for its own scene, and not for another that a link may name.
const pairs = site.limitsFor && new URL(site.limitsFor, location.href).href === url ? site.limits : undefined;
openerOf(viewer).open({ url }, start, { limits: parseLimits(pairs) });
