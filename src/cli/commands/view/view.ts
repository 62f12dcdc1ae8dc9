import { openScene, type SceneOptions, sharingReader } from "../../input/open-scene.ts";
import { limitsAttributes } from "../../site/html.ts";
import { viewerRoutes } from "../../site/routes.ts";
import type { Environment } from "../../terminal/environment.ts";
import { formatDiagnostic, printDiagnostics } from "../../terminal/printing.ts";
import { serveScene } from "./served-scene.ts";
import { startServer } from "./server.ts";

export interface ViewOptions extends SceneOptions {
  readonly port?: number;
  readonly open: boolean;
}

/** Opens the scene here first, so that a bad file or variant fails at once and not in the browser. */
async function prepareScene(file: string, options: ViewOptions, env: Environment) {
  const stage = await openScene(file, options, env);
  const scene = await serveScene(stage, sharingReader(stage, options, env));
  // Layers that the stage has already reported as unreadable are not reported again.
  const reported = new Set(stage.diagnostics.map(({ asset }) => asset));
  const refusals = scene.diagnostics.filter(({ layer }) => !reported.has(layer));
  printDiagnostics([...stage.diagnostics, ...refusals], stage.identifier, env);
  return scene;
}

function pageQuery(src: string | undefined, { lang, variant = [] }: ViewOptions): string {
  const query = new URLSearchParams();
  if (src) query.set("src", src);
  if (lang) query.set("lang", lang);
  for (const choice of variant) query.append("variant", `${choice.path}{${choice.set}=${choice.variant}}`);
  // Slashes are legal in a query, and easier to read and to hear than their escapes.
  return query.size > 0 ? `?${query.toString().replaceAll("%2F", "/")}` : "";
}

export async function view(file: string | undefined, options: ViewOptions, env: Environment): Promise<void> {
  const scene = file === undefined ? undefined : await prepareScene(file, options, env);
  const viewer = await viewerRoutes(env.viewerFolder);
  const site = { viewer, scene, attributes: scene ? limitsAttributes(scene.src, options.limit) : "" };
  const url = (await startServer(site, options.port, env.signal)) + pageQuery(scene?.src, options);
  env.stdout.write(`${url}\n`);
  env.stderr.write("Serving the viewer. Press Ctrl+C to stop.\n");
  if (!options.open) return;
  await env.openBrowser(url).catch(() => {
    const message = "No browser could be started. Open the URL yourself.";
    env.stderr.write(
      formatDiagnostic({ code: "no-browser", severity: "warning", message }, env.workingFolder),
    );
  });
}
