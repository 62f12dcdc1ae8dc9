import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { expect, test } from "vitest";
import { StageVoiceElement } from "../../../src/element.ts";
import { StageViewer } from "../../../src/react.ts";

test("on a server, the component is an empty box", () => {
  const viewer = createElement(StageViewer, {
    src: "toy.usda",
    className: "exhibit",
    style: { height: 500 },
  });
  expect(renderToString(viewer)).toBe('<div class="exhibit" style="height:500px"></div>');
});

test("a server can import the element", () => {
  expect(StageVoiceElement.observedAttributes).toContain("src");
});
