import { readFile, stat } from "node:fs/promises";
import type { SceneWords } from "../../../narration/index.ts";
import { UsdError } from "../../../usd/index.ts";
import type { SceneOptions } from "../../input/open-scene.ts";
import { dirAttribute, escaped, limitsAttributes, words } from "../../site/html.ts";
import { viewerRoutes } from "../../site/routes.ts";
import { TEXT_PAGE } from "./text-page.ts";
import type { SiteWording } from "./wording.ts";

/**
 * A classic script, because browsers run no module in a page that is opened as a file. The site's language goes
 * in the address, where the viewer replaces it with the visitor's own choice.
 */
const SCRIPT = "assets/site.js";
const SCRIPT_CODE = `{
  const { lang } = document.getElementById("viewer").dataset;
  const url = new URL(location.href);
  if (url.protocol === "file:") document.getElementById("start-notice").hidden = false;
  else if (lang && !url.searchParams.has("lang")) {
    url.searchParams.set("lang", lang);
    history.replaceState(null, "", url);
  }
}
`;

interface SiteScene extends SceneOptions {
  /** The root layer's path in the site. */
  readonly root: string;
  readonly scene: SceneWords;
}

function indexPage(
  built: string,
  { root, scene, lang, limit, variant = [] }: SiteScene,
  wording: SiteWording,
): string {
  const src = root.split("/").map(encodeURIComponent).join("/");
  const data = Object.entries({
    src,
    lang,
    variants: variant.map((choice) => `${choice.path}{${choice.set}=${choice.variant}}`).join(" "),
  }).flatMap(([name, value]) => (value ? ` data-${name}="${escaped(value)}"` : []));
  const notice = (reason: string, attributes = "") =>
    `<main class="site-notice"${attributes}>${words(scene.label, "h1")}<p>${reason}</p><p><a href="${TEXT_PAGE}">${wording.text("readText")}</a></p></main>`;
  const viewer = `<div id="viewer"${data.join("")}${limitsAttributes(src, limit)}>
      <noscript>${notice(wording.text("needsScript"))}</noscript>
      ${notice(wording.text("needsServer"), ' id="start-notice" hidden')}
    </div>
    <script src="./${SCRIPT}"></script>`;

  const container = /<div id="viewer">.*?<\/div>/s;
  if (!container.test(built)) {
    throw new UsdError({
      code: "viewer-missing",
      message: "The viewer's page is damaged. Install it again.",
    });
  }
  // Opened as a file, the page gets no style sheet that it asks for with CORS.
  const page = built.replaceAll('rel="stylesheet" crossorigin', 'rel="stylesheet"');
  // Functions, since a `$` in a scene's words would mean something in a string.
  return page
    .replace(container, () => viewer)
    .replace(/<html lang="\w+"/, () => `<html lang="${wording.lang}"${dirAttribute(wording.dir)}`)
    .replace(/<title>.*?<\/title>/s, () => `<title>${escaped(scene.label.text)}</title>`)
    .replace(/(?<=<meta name="description" content=")[^"]*/, () =>
      escaped((scene.description ?? scene.label).text),
    );
}

/** The built viewer without its sample, and with a page that opens this scene. The page comes last. */
export async function viewerFiles(folder: string, scene: SiteScene, wording: SiteWording) {
  const files = new Map<string, Uint8Array>([[SCRIPT, Buffer.from(SCRIPT_CODE)]]);
  let built = "";
  for (const [route, file] of await viewerRoutes(folder)) {
    if (route === "/") built = await readFile(file, "utf8");
    if (/^\/($|index\.html$|sample\/)|\/\./.test(route) || !(await stat(file)).isFile()) continue;
    files.set(route.slice(1), await readFile(file));
  }
  return files.set("index.html", Buffer.from(indexPage(built, scene, wording)));
}
