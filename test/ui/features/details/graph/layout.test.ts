import { wcagContrast } from "culori";
import fc from "fast-check";
import { expect, test } from "vitest";
import { tintOf } from "../../../../../src/ui/features/details/graph/diagram.tsx";
import { layOut } from "../../../../../src/ui/features/details/graph/layout.ts";

const node = (id, hints = {}) => ({ id, kind: "shader", ports: [], hints: { stackingOrder: 0, ...hints } });
const link = (from, to) => ({
  from: { node: from, side: "outputs", name: "out" },
  to: { node: to, side: "inputs", name: from },
});
const overlap = (a, b) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

test("nodes without positions flow from left to right", () => {
  const [c, a, b] = layOut([node("c"), node("a"), node("b")], [link("a", "b"), link("b", "c")], []).nodes;
  expect(a.x + a.width).toBeLessThan(b.x);
  expect(b.x + b.width).toBeLessThan(c.x);
});

test("they cover no other node, whatever the loops", () => {
  const id = fc.constantFrom(..."abcdef");
  const property = fc.property(fc.array(fc.tuple(id, id)), fc.boolean(), (pairs, isPlaced) => {
    const all = [node("a", isPlaced ? { position: [2, 3] } : {}), ...[..."bcdef"].map((name) => node(name))];
    const { nodes } = layOut(
      all,
      pairs.map(([from, to]) => link(from, to)),
      [],
    );
    expect(nodes.filter((a) => nodes.some((b) => a !== b && overlap(a, b)))).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
});

test.each([1, 300])("authored positions, sizes and stacking are kept, at %i units a node", (unit) => {
  const top = node("top", { position: [0, 0], size: [unit, unit], stackingOrder: 1 });
  const [under, over] = layOut(
    [top, node("under", { position: [2 * unit, unit], size: [unit, 2 * unit] })],
    [],
    [],
  ).nodes;
  expect([under.node.id, over.node.id]).toEqual(["under", "top"]);
  expect(under.x - over.x).toBeCloseTo(2 * over.width);
  expect(under.y - over.y).toBeCloseTo(over.height);
  expect(under.height).toBeCloseTo(2 * over.height);
  expect(over.width).toBeCloseTo(184);
});

test("text can be read on any display colour", () => {
  const channel = fc.integer({ min: -20, max: 120 }).map((percent) => percent / 100);
  const property = fc.property(fc.tuple(channel, channel, channel), (colour) => {
    const tint = tintOf({ colour });
    expect(wcagContrast(tint["--node-tint"], tint["--node-ink"])).toBeGreaterThanOrEqual(4.5);
  });
  fc.assert(property, { seed: 1 });
});
