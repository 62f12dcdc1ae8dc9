import { createRoot } from "react-dom/client";
import { missingFeatures } from "./compat/missing-features.ts";
import { parseUrl } from "./compat/parse-url.ts";
import { realClock } from "./speech/index.ts";
import { createBrowserViewer } from "./ui/app/browser-viewer.ts";
import { ViewerPage } from "./ui/app/viewer-page.tsx";
import { type ViewerState, watch } from "./ui/core/state/open-scene.ts";
import { browserDraftStorage } from "./ui/core/storage/draft-storage.ts";
import { keepPlaceInAddress } from "./ui/features/opening/address/page-address.ts";
import { parsePageQuery } from "./ui/features/opening/address/page-query.ts";
import { parseLimits } from "./ui/features/opening/address/parse-limits.ts";
import { noteDeparture, resumeVisit } from "./ui/features/opening/loading/reload.ts";
import "./ui/styles/font.css";
import "./ui/styles/viewer.css";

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
viewer.store.setState({ closedFile });

// The document belongs to this page alone; a viewer inside another page leaves it be.
function describeDocument({ overview, messages, preferences: { theme } }: ViewerState): void {
  document.documentElement.lang = messages.lang;
  document.documentElement.style.colorScheme = theme === "system" ? "" : theme;
  if (overview) document.title = messages.text("documentTitle", { scene: overview.words.label.text });
}
describeDocument(viewer.store.getState());
watch(viewer.store, ["overview", "messages", "preferences"], describeDocument);
// Until something takes the focus, keys miss the viewer.
addEventListener("keydown", (event) => event.target === document.body && viewer.editing?.press(event));
const exactAddress = keepPlaceInAddress({
  store: viewer.store,
  clock: realClock,
  page: window,
  sampleUrl: homeUrl,
});
noteDeparture(window, viewer.store.getState, exactAddress);

container.replaceChildren();
createRoot(container).render(<ViewerPage viewer={viewer} sampleUrl={sampleUrl} />);
const url = parseUrl(src, location.href)?.href ?? src;
// The command line's limits hold for its own scene, and not for another that a link may name.
const pairs = site.limitsFor && new URL(site.limitsFor, location.href).href === url ? site.limits : undefined;
viewer.opener.open({ url }, start, { limits: parseLimits(pairs) });
