import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { join } from "node:path";
import { lookup } from "mrmime";

/** Serves a folder's files as they are, on loopback. */
export async function staticHost(folder, headers = {}) {
  const server = createServer(({ url }, response) => {
    const file = join(folder, new URL(url, "http://host").pathname.replace(/\/$/, "/index.html"));
    const type = lookup(file) ?? "application/octet-stream";
    readFile(file).then(
      (bytes) => response.writeHead(200, { "content-type": type, ...headers }).end(bytes),
      () => response.writeHead(404, headers).end(),
    );
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  return `http://127.0.0.1:${server.address().port}/`;
}
