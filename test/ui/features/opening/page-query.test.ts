import { expect, test } from "vitest";
import { parsePageQuery } from "../../../../src/ui/features/opening/address/page-query.ts";

test("reads every parameter", () => {
  expect(
    parsePageQuery("?src=a.usdz&lang=fr_CA&t=0&prim=/A&variant=/A{x=1}{y=2}&variant=/A{x=1}B{z=3}"),
  ).toEqual({
    src: "a.usdz",
    lang: "fr-CA",
    time: 0,
    prim: "/A",
    variants: [
      { path: "/A", set: "x", variant: "1" },
      { path: "/A", set: "y", variant: "2" },
      { path: "/A", set: "x", variant: "1" },
      { path: "/A/B", set: "z", variant: "3" },
    ],
  });
});

test.each(["", "?src=&lang=&t=&prim=", "?t=soon", "?t=Infinity"])("%j asks for nothing", (search) => {
  expect(parsePageQuery(search)).toEqual({ variants: [] });
});
