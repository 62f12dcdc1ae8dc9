import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { lookup } from "mrmime";
import { UsdError } from "../../../usd/index.ts";
import { VIEWER_POLICY } from "../../site/policy.ts";
import type { Routes } from "../../site/routes.ts";
import type { Content, ServedScene } from "./served-scene.ts";

const LOOPBACK = "127.0.0.1";

export interface ServedSite {
  readonly viewer: Routes;
  readonly scene: ServedScene | undefined;
  /** Attributes for the viewer's element in the page, as HTML. */
  readonly attributes: string;
}

/** Another site can point its own name at loopback, but can't make a browser send ours. */
function isOurHost(host = ""): boolean {
  return /^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(host);
}

function pathOf(url = ""): string {
  try {
    return decodeURIComponent(url.replace(/\?.*/s, ""));
  } catch {
    return "";
  }
}

function refuse(response: ServerResponse, status: number, message: string): void {
  response.writeHead(status, { "Content-Type": "text/plain; charset=utf-8" }).end(`${message}\n`);
}

async function viewerContent(file: string, { viewer, attributes }: ServedSite): Promise<Content | undefined> {
  const bytes = await readFile(file).catch(() => undefined);
  const type = lookup(file) ?? "application/octet-stream";
  if (!bytes || file !== viewer.get("/")) return bytes && { bytes, type };
  const page = bytes.toString().replace('<div id="viewer"', (start) => start + attributes);
  return { bytes: Buffer.from(page), type };
}

async function answer(request: IncomingMessage, response: ServerResponse, site: ServedSite): Promise<void> {
  response.setHeader("X-Content-Type-Options", "nosniff");
  response.setHeader("Cross-Origin-Resource-Policy", "same-origin");
  // Nothing but the viewer may run as a page of this origin.
  response.setHeader("Content-Security-Policy", "sandbox");
  // Authors edit a file and reload.
  response.setHeader("Cache-Control", "no-store");
  if (!isOurHost(request.headers.host)) return refuse(response, 403, `Use the address ${LOOPBACK}.`);
  if (request.method !== "GET" && request.method !== "HEAD") {
    return refuse(response.setHeader("Allow", "GET, HEAD"), 405, "Only GET and HEAD are answered.");
  }

  const path = pathOf(request.url);
  const file = site.viewer.get(path);
  const content = await (file === undefined ? site.scene?.contentAt(path) : viewerContent(file, site));
  if (!content) return refuse(response, 404, "Not found.");
  // A worker takes its policy from its own script's response, not from the page.
  if (file !== undefined) response.setHeader("Content-Security-Policy", VIEWER_POLICY);
  response.writeHead(200, { "Content-Type": content.type, "Content-Length": content.bytes.length });
  response.end(content.bytes);
}

const LISTEN_PROBLEMS = new Map<string | undefined, string>([
  ["EADDRINUSE", "is in use"],
  ["EACCES", "needs more privileges"],
]);

/** A browser keeps drafts and preferences by port, so each run tries the same one first. */
export const USUAL_PORT = 7385;

/** Serves the site on loopback, and gives its URL. Port 0 is any free one. */
export function startServer(
  site: ServedSite,
  port: number | undefined,
  signal?: AbortSignal,
): Promise<string> {
  if (port !== undefined) return listen(site, port, signal);
  return listen(site, USUAL_PORT, signal).catch(() => listen(site, 0, signal));
}

async function listen(site: ServedSite, port: number, signal: AbortSignal | undefined): Promise<string> {
  const server = createServer((request, response) => {
    // Most often the page has cancelled its request.
    answer(request, response, site).catch(() => response.destroy());
  });
  // A connection that is kept alive would go on answering for this scene, on the port of the next.
  signal?.addEventListener("abort", () => server.closeAllConnections());
  server.listen({ host: LOOPBACK, port, signal });
  await once(server, "listening").catch(({ code, message }: NodeJS.ErrnoException) => {
    const problem = LISTEN_PROBLEMS.get(code) ?? `can't be used (${message})`;
    throw new UsdError({
      code: "port-unavailable",
      message: `Port ${port} ${problem}. Choose another with --port, or leave it out to get a free one.`,
    });
  });
  return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
}
