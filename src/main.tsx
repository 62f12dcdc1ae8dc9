import { createRoot } from "react-dom/client";
import { createWebAudioOutput, realClock } from "./speech/index.ts";
import { parsePageQuery } from "./ui/opening/page-query.ts";
import { download } from "./ui/page/download.ts";
import { ViewerPage } from "./ui/page/viewer-page.tsx";
import { createViewer } from "./ui/state/viewer.ts";
import { watch } from "./ui/state/viewer-store.ts";
import "./ui/styles/viewer.css";
import { startWorker } from "./worker/client.ts";

const SAMPLE = "sample/lighthouse.usda";

const container = document.getElementById("viewer");
if (!container) throw new Error("The page has no element with the id “viewer”.");

const { src = SAMPLE, lang = navigator.language, ...start } = parsePageQuery(location.search);
const viewer = createViewer({
  lang,
  clock: realClock,
  startWorker,
  loadViewport: () => import("./render/viewport.ts"),
  soundOutput: createWebAudioOutput(),
  saveFile: download,
});

// The document belongs to this page alone; a viewer inside another page leaves it be.
watch(viewer.store, ["overview", "messages"], ({ overview, messages }) => {
  document.documentElement.lang = messages.lang;
  if (overview) document.title = messages.text("documentTitle", { scene: overview.words.label.text });
});

createRoot(container).render(<ViewerPage viewer={viewer} />);
viewer.opener.open({ url: URL.canParse(src, location.href) ? new URL(src, location.href).href : src }, start);
