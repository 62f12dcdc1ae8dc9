/** Elements in a row from one array, or, with a stride of 0, one element over and over. */
export interface Run {
  readonly from: ArrayLike<unknown>;
  readonly start: number;
  readonly count: number;
  readonly stride: 0 | 1;
}

interface Node {
  run: Run;
  readonly priority: number;
  before: Runs;
  after: Runs;
  length: number;
}

/** A sequence of runs, as a treap, so that no edit has to move the elements after it. Edits consume their input. */
export type Runs = Node | undefined;

export const lengthOf = (runs: Runs) => runs?.length ?? 0;

/** The priority shapes only the tree, and is random so that no file can choose a bad shape. */
export function runsOf(run: Run): Runs {
  if (run.count <= 0) return undefined;
  return { run, priority: Math.random(), before: undefined, after: undefined, length: run.count };
}

function linked(before: Runs, node: Node, after: Runs): Node {
  node.before = before;
  node.after = after;
  node.length = lengthOf(before) + node.run.count + lengthOf(after);
  return node;
}

export function join(a: Runs, b: Runs): Runs {
  if (!a || !b) return a ?? b;
  return a.priority > b.priority
    ? linked(a.before, a, join(a.after, b))
    : linked(join(a, b.before), b, b.after);
}

/** The first `at` elements, and the rest. */
export function split(runs: Runs, at: number): [Runs, Runs] {
  if (!runs) return [undefined, undefined];
  const { before, run, after } = runs;
  const within = at - lengthOf(before);
  if (within <= 0) {
    const [head, tail] = split(before, at);
    return [head, join(tail, linked(undefined, runs, after))];
  }
  if (within >= run.count) {
    const [head, tail] = split(after, within - run.count);
    return [linked(before, runs, head), tail];
  }
  const rest = runsOf({ ...run, start: run.start + within * run.stride, count: run.count - within });
  runs.run = { ...run, count: within };
  return [linked(before, runs, undefined), join(rest, after)];
}

/** One element, as a run. */
export function elementAt(runs: Runs, at: number): Run | undefined {
  if (!runs) return undefined;
  const { before, run, after } = runs;
  const within = at - lengthOf(before);
  if (within < 0) return elementAt(before, at);
  if (within >= run.count) return elementAt(after, within - run.count);
  return { ...run, start: run.start + within * run.stride, count: 1 };
}

export function forEachRun(runs: Runs, visit: (run: Run) => void): void {
  if (!runs) return;
  forEachRun(runs.before, visit);
  visit(runs.run);
  forEachRun(runs.after, visit);
}
