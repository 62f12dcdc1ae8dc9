import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { join } from "node:path";
import { lookup } from "mrmime";

/** Runs in the page before its own scripts: notes errors, and each utterance as it enters a live region. */
function watch() {
  Object.assign(window, { spoken: [], errors: [] });
  addEventListener("error", ({ message }) => errors.push(message));
  addEventListener("unhandledrejection", ({ reason }) => errors.push(String(reason)));
  const observer = new MutationObserver((changes) => {
    for (const { target, addedNodes } of changes) {
      const text = [...addedNodes].map((node) => node.textContent).join("");
      if (text && target.hasAttribute?.("aria-live")) spoken.push(text);
    }
  });
  const observe = (root) => observer.observe(root, { childList: true, subtree: true }) ?? root;
  const { attachShadow } = Element.prototype;
  Element.prototype.attachShadow = function (options) {
    return observe(attachShadow.call(this, options));
  };
  observe(document);
}

/**
 * Serves a folder on loopback, with these files over it, to any origin. A file may be a function that gives it.
 * WebDriver can't run a script before a page's own, so each page is served with ours.
 */
export async function startHost(folder, files = {}) {
  const given = { "watch.js": `(${watch})()`, ...files };
  const read = async (path) =>
    typeof given[path] === "function" ? given[path]() : (given[path] ?? readFile(join(folder, path)));
  const server = createServer(async ({ url }, response) => {
    const path = new URL(url, "http://host").pathname.replace(/\/$/, "/index.html").slice(1);
    const body = await read(path).catch(() => null);
    if (body === null) return response.writeHead(404).end();
    const type = lookup(path) ?? "application/octet-stream";
    response.writeHead(200, { "content-type": type, "access-control-allow-origin": "*" });
    response.end(
      type === "text/html"
        ? String(body).replace(/<script|<\/head>/, '<script src="/watch.js"></script>$&')
        : body,
    );
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  return `http://127.0.0.1:${server.address().port}/`;
}
