import { expose } from "comlink";
import { expect, onTestFinished, test, vi } from "vitest";
import { ManualClock } from "../../src/speech/index.ts";
import { connectWorker, WorkerStopped } from "../../src/worker/client.ts";

function connect(api) {
  const { port1, port2 } = new MessageChannel();
  onTestFinished(() => port1.close());
  expose({ ping() {}, ...api }, port2);
  const worker = Object.assign(port1, { terminate: vi.fn() });
  const clock = new ManualClock();
  const health = [];
  const client = connectWorker(worker, clock.after.bind(clock), (now) => health.push(now));
  return { client, worker, clock, health };
}

test.each(["error", "messageerror"])("an %s event rejects waiting and later queries", async (type) => {
  const { client, worker, health } = connect({ tree: () => new Promise(() => {}) });
  const waiting = client.queries.tree({});
  worker.dispatchEvent(new Event(type));
  await expect(waiting).rejects.toBeInstanceOf(WorkerStopped);
  await expect(client.queries.tree({})).rejects.toBeInstanceOf(WorkerStopped);
  expect(health).toEqual(["crashed"]);
  expect(worker.terminate).toHaveBeenCalledOnce();
});

test("silence is told once, and so is its end", async () => {
  const { client, clock, health } = connect({ sceneName: () => "a.usda" });
  clock.advance(10_000);
  expect(health).toEqual([]);
  clock.advance(60_000);
  expect(health).toEqual(["silent"]);
  expect(await client.queries.sceneName()).toBe("a.usda");
  expect(health).toEqual(["silent", "answering"]);
});

test("a worker that answers is never called silent, and a closed one is not watched", async () => {
  const { client, worker, clock, health } = connect({ sceneName: () => "a.usda" });
  for (let beat = 0; beat < 20; beat++) {
    clock.advance(2000);
    await client.queries.sceneName();
  }
  client.close();
  clock.advance(60_000);
  worker.dispatchEvent(new Event("error"));
  expect(health).toEqual([]);
});
