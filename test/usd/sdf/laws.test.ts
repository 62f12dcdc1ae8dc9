import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { absolutePath } from "../../../src/usd/formats/usda/lists.ts";
import { anchorAssetPath, joinPackagePath, normalise, splitPackagePath } from "../../../src/usd/index.ts";
import { ArrayEdit } from "../../../src/usd/sdf/array-edit.ts";
import { ListOp, reorder } from "../../../src/usd/sdf/list-op.ts";
import * as paths from "../../../src/usd/sdf/path.ts";
import { valueType } from "../../../src/usd/sdf/value-types.ts";

const law = (name, ...parts) => test(name, () => fc.assert(fc.property(...parts), { seed: 9, numRuns: 200 }));

describe("scene paths", () => {
  const name = fc.constantFrom("A", "AB", "é", "__proto__");
  const steps = fc.array(fc.tuple(name, fc.array(fc.constantFrom("x", "", ".y"), { maxLength: 2 })), {
    minLength: 1,
    maxLength: 4,
  });
  const pathOf = (all, start = "/") =>
    all.reduce(
      (parent, [child, variants]) =>
        variants.reduce(
          (prim, variant) => paths.variantPath(prim, "v", variant),
          paths.childPath(parent, child),
        ),
      start,
    );
  const plainOf = (all) => `/${all.map(([child]) => child).join("/")}`;

  law("a path comes apart into what it was made of", steps, (all) => {
    const path = pathOf(all);
    expect(paths.stripVariants(path)).toBe(plainOf(all));
    expect([paths.depthOf(path), paths.primName(path)]).toEqual([all.length, all.at(-1)[0]]);
    expect(paths.parentPath(paths.owningPrim(path))).toBe(pathOf(all.slice(0, -1)));
    expect(paths.splitProperty(`${path}.a:b`)).toEqual([path, "a:b"]);
    expect(paths.ancestorsOf(path)).toHaveLength(paths.elementCount(path) - 1);
  });

  law("a path's prefixes are itself and its ancestors", steps, steps, (a, b) => {
    const [path, other] = [pathOf(a), pathOf(b)];
    expect(paths.hasPrefix(path, other)).toBe([path, ...paths.ancestorsOf(path)].includes(other));
  });

  law("a new prefix keeps the rest", steps, steps, steps, (a, b, rest) => {
    const [from, to] = [pathOf(a), pathOf(b)];
    expect(paths.replacePrefix(pathOf(rest, from), from, to)).toBe(pathOf(rest, to));
  });

  law("a relative path climbs as far as the root, and no further", steps, steps, (a, b) => {
    const relative = `${"../".repeat(a.length)}${plainOf(b).slice(1)}.size`;
    expect(absolutePath(relative, pathOf(a))).toBe(`${plainOf(b)}.size`);
    expect(absolutePath(`../${relative}`, pathOf(a))).toBeUndefined();
  });
});

describe("asset paths", () => {
  const folders = fc.array(fc.constantFrom("a", "b c", "..", ".", "é", "__proto__"), { maxLength: 6 });
  const file = folders.map((names) => [...names, "f.usda"].join("/"));

  law("they are anchored as URLs are, whichever way the slashes lean", file, (path) => {
    const expected = decodeURIComponent(new URL(path, "file:///x/y/root.usda").pathname);
    expect(anchorAssetPath(path, "/x/y/root.usda")).toBe(expected);
    expect(anchorAssetPath(path.replaceAll("/", "\\"), "/x/y/root.usda")).toBe(expected);
  });

  law("normalising twice changes nothing", file, (path) => {
    expect(normalise(normalise(path))).toBe(normalise(path));
  });

  law(
    "a package path splits into what was joined",
    fc.array(file, { minLength: 1, maxLength: 4 }),
    (files) => {
      const parts = files.map((path) => path.replace(".usda", ".usdz"));
      expect(splitPackagePath(joinPackagePath(parts))).toEqual(parts);
    },
  );
});

describe("list ops", () => {
  const list = fc.uniqueArray(fc.nat(9));
  const apply = (edits, weaker) => new ListOp(edits).applyTo(weaker, (item) => item);
  const without = (items, ...others) => items.filter((item) => !others.flat().includes(item));

  law(
    "edits delete, add, prepend and then append",
    list,
    list,
    list,
    list,
    list,
    (weaker, deleted, added, prepended, appended) => {
      const kept = without(weaker, deleted);
      const middle = without([...kept, ...without(added, kept)], prepended, appended);
      expect(apply({ deleted, added, prepended, appended }, weaker)).toEqual([
        ...without(prepended, appended),
        ...middle,
        ...appended,
      ]);
    },
  );

  law(
    "an explicit list replaces all else, without its repeats",
    list,
    fc.array(fc.nat(9)),
    (weaker, explicit) => {
      expect(apply({ explicit, appended: weaker }, weaker)).toEqual([...new Set(explicit)]);
    },
  );

  law("reordering loses nothing, and obeys the order", list, list, (items, order) => {
    const result = reorder(items, order);
    expect(result.toSorted()).toEqual(items.toSorted());
    expect(result.filter((item) => order.includes(item))).toEqual(
      order.filter((item) => items.includes(item)),
    );
  });
});

describe("array edits", () => {
  const index = fc.integer({ min: -12, max: 12 });
  const step = fc.oneof(
    fc.record({
      op: fc.constantFrom("write", "insert", "erase"),
      index,
      source: fc.oneof(fc.record({ index }), fc.constant({ literal: 0 })),
    }),
    fc.record({ op: fc.constantFrom("minsize", "resize", "maxsize"), size: fc.nat(15) }),
  );

  function plainly(items, { op, size, index, source }) {
    if (size !== undefined) {
      const length = {
        minsize: Math.max(size, items.length),
        maxsize: Math.min(size, items.length),
        resize: size,
      }[op];
      return Array.from({ length }, (_, i) => items[i] ?? 0);
    }
    const value = "literal" in source ? 99 : items.at(source.index);
    const isInRange = items.at(index) !== undefined || (op === "insert" && index === items.length);
    if (isInRange && op === "erase") return items.toSpliced(index, 1);
    return isInRange && value !== undefined ? items.toSpliced(index, op === "write" ? 1 : 0, value) : items;
  }

  law(
    "they give what splicing would",
    fc.array(fc.nat(50)),
    fc.array(step, { maxLength: 30, size: "max" }),
    (items, steps) => {
      const edit = new ArrayEdit(valueType("int[]"), Int32Array.of(99), steps);
      expect([...edit.applyTo(Int32Array.from(items))]).toEqual(steps.reduce(plainly, items));
    },
  );
});
