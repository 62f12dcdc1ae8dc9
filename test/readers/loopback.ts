import { once } from "node:events";
import { createServer } from "node:http";
import { onTestFinished } from "vitest";

/** A site for one test. Each path has a text, or a function that answers. */
export async function site(answers = {}) {
  const asked = [];
  const server = createServer(({ url }, response) => {
    asked.push(url);
    const answer = answers[url];
    if (typeof answer === "function") answer(response);
    else response.writeHead(answer === undefined ? 404 : 200).end(answer);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return { origin: `http://127.0.0.1:${server.address().port}`, asked };
}

export const redirect = (Location) => (response) => response.writeHead(302, { Location }).end();

export const problemOf = (promise) =>
  promise.then(
    () => undefined,
    (error) => error.diagnostic,
  );
