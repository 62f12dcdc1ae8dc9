import { describe, expect, test } from "vitest";
import { limitsWith } from "../../../src/usd/limits.ts";
import { readLayer } from "./any-format.ts";
import { bytesOf, layerOf, plainLayer, problemOf } from "./plain-layer.ts";

const read = (text, limits) => readLayer(bytesOf(text), "/in/a.usd", limitsWith(limits));
const usda = (body) => `#usda 1.0\ndef "A" {\n${body}\n}\n`;
const mtlx = (body) => `<materialx version="1.38">${body}</materialx>`;
const times = (count, item, separator = ", ") =>
  Array.from({ length: count }, (_, i) => item(i)).join(separator);
const nest = (count, open, close) => open.repeat(count) + close.repeat(count);

const NESTINGS = [
  ["prims", (n) => usda(nest(n - 1, 'def "B" {', "}"))],
  [
    "variants",
    (n) => usda(nest(Math.floor(n / 2), 'variantSet "v" = { "x" {', "} }")).replace("def", "over"),
  ],
  ["dictionaries", (n) => `#usda 1.0\n(a = {${nest(n - 2, "dictionary d = {", "}")}})`],
  ["tuples", (n) => `#usda 1.0\n(a = ${nest(n - 1, "(", ")")})`],
  ["XML", (n) => mtlx(nest(n - 1, "<a>", "</a>"))],
];

test.each([
  ...NESTINGS.map(([what, make]) => ["depth", what, 9, make]),
  ["depth", "a path", 9, (n) => usda(`rel a = <${"/B".repeat(n)}>`)],
  ["arrayLength", "numbers", 9, (n) => usda(`float2[] a = [${times(n, () => "(1, 2)")}]`)],
  ["arrayLength", "a deferred array", 2000, (n) => usda(`int[] a = [${times(n, () => 1)}]`)],
  ["arrayLength", "strings", 9, (n) => usda(`string[] a = [${times(n, () => '"x"')}]`)],
  ["arrayLength", "targets", 9, (n) => usda(`rel a = [${times(n, (i) => `</B${i}>`)}]`)],
  ["arrayLength", "resize", 9, (n) => usda(`int[] a = edit [resize ${n}]`)],
  ["arrayLength", "minsize", 9, (n) => usda(`int[] a = edit [minsize ${n}]`)],
  [
    "arrayLength",
    "MaterialX",
    9,
    (n) => mtlx(`<input name="a" type="floatarray" value="${times(n, () => 1)}"/>`),
  ],
  ["samples", "samples", 9, (n) => usda(`int a.timeSamples = { ${times(n, (i) => `${i}: 1`)} }`)],
  ["samples", "knots", 9, (n) => usda(`double a.spline = { ${times(n, (i) => `${i}: 1`)} }`)],
  ["fileSize", "text", 99, (n) => "#usda 1.0".padEnd(n)],
])("the limit %s holds for %s", (name, _, most, make) => {
  expect(read(make(most), { [name]: most }).diagnostics).toEqual([]);
  expect(problemOf(() => read(make(most + 1), { [name]: most }))).toMatchObject({
    code: "limit-exceeded",
    layer: "/in/a.usd",
    limit: { name, most },
  });
});

test.each(NESTINGS)("with no limit, %s deeper than the stack end in a diagnostic", (_, make) => {
  expect(problemOf(() => read(make(50_000), { depth: Infinity })).message).toContain("nested too deeply");
});

test.each([
  ["properties", usda(times(3000, (i) => `int a${i}`, "\n"))],
  ["edits", usda(times(9, (i) => `int[] a${i} = edit [resize 100000]`, "\n"))],
  [
    "the children of a long name",
    usda(`def "${"B".repeat(20_000)}" { ${times(99, (i) => `def "C${i}" {}`, " ")} }`),
  ],
  [
    "a nodedef that many graphs implement",
    mtlx(
      `<nodedef name="d">${times(60, (i) => `<input name="i${i}" type="float"/>`, "")}</nodedef>${times(60, (i) => `<nodegraph name="g${i}" nodedef="d"/>`, "")}`,
    ),
  ],
  [
    "a token that a file name repeats",
    mtlx(
      `<token name="t" value="${"x".repeat(2000)}"/><input name="a" type="filename" value="${"[t]".repeat(999)}"/>`,
    ),
  ],
])("what %s grow to counts as the unpacked size", (_, text) => {
  expect(problemOf(() => read(text, { unpackedSize: 2 ** 20 })).limit.name).toBe("unpackedSize");
});

test("text that no string can hold is refused unread", () => {
  const bytes = new Uint8Array(2 ** 29);
  bytes.set(bytesOf("#usda 1.0\n"));
  expect(problemOf(() => readLayer(bytes, "a.usda")).message).toContain("more text than can be read");
});

test("a document's own entities are not expanded", () => {
  const entities = times(30, (i) => `<!ENTITY e${i + 1} "&e${i};&e${i};">`, "");
  const text = `<!DOCTYPE materialx [<!ENTITY e0 "ha">${entities}]>${mtlx('<input name="a" type="string" value="&e30;"/>')}`;
  expect(plainLayer(read(text))["/MaterialX/NodeGraphs.inputs:a"].default).toBe("&e30;");
});

test("a message quotes only the ends of a long name", () => {
  expect(problemOf(() => layerOf(`def "${"a ".repeat(9999)}" {}\n`)).message.length).toBeLessThan(400);
});

describe.each(["__proto__", "constructor", "toString"])("%s is just a name", (name) => {
  test("in usda", () => {
    const layer = layerOf(`def ${name} "${name}" (
      ${name} = 1
      customData = { int ${name} = 2 }
      variants = { string ${name} = "${name}" }
    ) {
      int ${name} = 3
      ${name} other = 4
      variantSet "${name}" = { "${name}" { rel ${name} = <${name}> } }
    }`);
    const prim = layer.primAt(`/${name}`);
    expect([prim.get("typeName"), prim.get(name), prim.properties.get(name).get("default")]).toEqual([
      name,
      1,
      3,
    ]);
    expect(prim.get("customData").get(name).value).toBe(2);
    expect(prim.get("variantSelection").get(name)).toBe(name);
    const targets = layer.primAt(`/${name}{${name}=${name}}`).properties.get(name).get("targetPaths");
    expect(targets.edits.explicit).toEqual([`/${name}/${name}`]);
    expect(layer.diagnostics).toMatchObject([{ code: "type-unknown" }]);
  });

  test("in MaterialX", () => {
    const layer = read(
      mtlx(`<${name} name="${name}" type="float" ${name}="x"><input name="${name}" type="${name}" value="v"/></${name}>
        <switch name="s" type="float"><input name="which" type="${name}"/></switch>`),
    );
    const specs = plainLayer(layer);
    expect(specs[`/MaterialX/NodeGraphs/${name}.inputs:${name}`]).toEqual({
      typeName: "token",
      default: "v",
    });
    expect(specs[`/MaterialX/NodeGraphs/${name}.info:id`].default).toBe(`ND_${name}_float`);
    expect(specs["/MaterialX/NodeGraphs/s.info:id"].default).toBe("ND_switch_float");
  });
});
