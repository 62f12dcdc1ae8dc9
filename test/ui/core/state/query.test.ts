import { expect, test, vi } from "vitest";
import { ManualClock } from "../../../../src/speech/index.ts";
import { startQuery } from "../../../../src/ui/core/state/query.ts";
import { StateOwner } from "../../../../src/ui/core/state/state-owner.ts";

const idle = () => new Promise((resolve) => setImmediate(resolve));

/** A query of one key, whose requests the test answers. */
async function asking(options = {}) {
  const owner = new StateOwner(new ManualClock());
  const store = owner.createStore({ key: "a", waits: false });
  const [requests, answers] = [[], []];
  const onError = vi.fn();
  const fetch = (signal) =>
    new Promise((resolve, reject) => requests.push({ key: store.getState().key, signal, resolve, reject }));
  const query = startQuery(
    owner,
    {
      key: () => [store.getState().key],
      waits: () => store.getState().waits,
      fetch,
      onAnswer: (answer) => answers.push(answer),
      ...options,
    },
    onError,
  );
  await idle();
  return {
    ...{ owner, store, query, requests, answers, onError },
    asked: () => requests.map(({ key }) => key),
    async set(...keys) {
      for (const key of keys) store.setState({ key });
      await idle();
    },
    async answer(index) {
      requests[index].resolve(requests[index].key);
      await idle();
    },
  };
}

test("keys that change during a request make one more, and the stale answer is dropped", async () => {
  const { set, answer, asked, answers, requests } = await asking();
  await set("b");
  await set("c");
  expect([asked(), requests[0].signal.aborted]).toEqual([["a"], true]);
  await answer(0);
  await answer(1);
  expect([asked(), answers]).toEqual([["a", "c"], ["c"]]);
});

test("a key that comes back after its request was aborted is asked again", async () => {
  const { set, answer, answers, asked } = await asking();
  await set("b");
  await set("a");
  await answer(0);
  await answer(1);
  expect([asked(), answers]).toEqual([["a", "a"], ["a"]]);
});

test("stale answers can be taken, and runs can overlap", async () => {
  const { set, answer, asked, answers } = await asking({ takesStaleAnswers: true, overlaps: true });
  await set("x", "b");
  expect(asked()).toEqual(["a", "b"]);
  await answer(0);
  expect(answers).toEqual(["a"]);
});

test("it holds back while it waits, and skips a key that has been answered otherwise", async () => {
  const { store, query, set, answer, asked } = await asking();
  await answer(0);
  store.setState({ key: "b" });
  query.skip();
  await idle();
  store.setState({ waits: true });
  await set("c");
  expect(asked()).toEqual(["a"]);
  store.setState({ waits: false });
  await idle();
  expect(asked()).toEqual(["a", "c"]);
});

test("a failure is reported, and holds up no later key", async () => {
  const { set, answer, requests, answers, onError } = await asking();
  requests[0].reject(new Error("Out of memory."));
  await set("b");
  await answer(1);
  expect(onError).toHaveBeenCalledOnce();
  expect(answers).toEqual(["b"]);
});

test("it settles only with the latest key's answer", async () => {
  const { store, query, answer } = await asking();
  const settled = vi.fn();
  store.setState({ key: "b" });
  query.settled().then(settled);
  await answer(0);
  expect(settled).not.toHaveBeenCalled();
  await answer(1);
  expect(settled).toHaveBeenCalled();
});

test("disposing of its owner ends it", async () => {
  const { owner, set, answer, asked, answers } = await asking({ takesStaleAnswers: true });
  owner.dispose();
  await set("b");
  await answer(0);
  expect([asked(), answers]).toEqual([["a"], []]);
});

test("an owner that is already disposed starts nothing", async () => {
  const owner = new StateOwner(new ManualClock());
  const store = owner.createStore({ key: "a" });
  const late = vi.fn();
  owner.dispose();
  owner.watch(() => [store.getState().key], late);
  startQuery(owner, { key: () => [], fetch: late }, late);
  store.setState({ key: "b" });
  await idle();
  expect(late).not.toHaveBeenCalled();
});
