type Edge = readonly [from: string, to: string];

function neighbours(edges: readonly Edge[]): Map<string, string[]> {
  const lists = new Map<string, string[]>();
  for (const [from, to] of edges) {
    if (!lists.get(from)?.push(to)) lists.set(from, [to]);
  }
  return lists;
}

/** Depth first, without recursion, because a chain of nodes can be longer than the stack. */
function walk(starts: Iterable<string>, edges: readonly Edge[]) {
  const next = neighbours(edges);
  const startOf = new Map<string, string>();
  const runToEnd: string[] = [];
  for (const start of starts) {
    const stack: [vertex: string, isDone: boolean][] = [[start, false]];
    for (let top = stack.pop(); top; top = stack.pop()) {
      const [vertex, isDone] = top;
      if (isDone) runToEnd.push(vertex);
      if (startOf.has(vertex)) continue;
      startOf.set(vertex, start);
      stack.push([vertex, true]);
      for (const each of next.get(vertex)?.toReversed() ?? []) stack.push([each, false]);
    }
  }
  return { startOf, runToEnd };
}

/** Every vertex that the starts lead to, in the order of first meeting. */
export function depthFirst(starts: Iterable<string>, edges: readonly Edge[]): string[] {
  return [...walk(starts, edges).startOf.keys()];
}

/** Tells whether an edge lies on a cycle, by Kosaraju's algorithm. */
export function loopTest(edges: readonly Edge[]): (edge: Edge) => boolean {
  const { runToEnd } = walk(edges.flat(), edges);
  const { startOf } = walk(
    runToEnd.reverse(),
    edges.map(([from, to]) => [to, from]),
  );
  return ([from, to]) => startOf.get(from) === startOf.get(to);
}
