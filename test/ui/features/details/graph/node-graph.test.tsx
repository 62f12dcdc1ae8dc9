import { screen, within } from "@testing-library/react";
import { expect, test } from "vitest";
import { renderViewer } from "../../../render-viewer.tsx";
import { WOOD } from "./wood-scene.ts";

async function openGraph(prim = "/Table", { scene = WOOD, lang = "en", name = "Node graph of Wood" } = {}) {
  const page = await renderViewer(scene, { start: { prim }, lang });
  const button = await screen.findByRole("button", { name });
  await page.user.click(button);
  const panel = screen.getByRole("region", { name });
  await within(panel).findByRole("tree", {}, { timeout: 30_000 });
  const texts = (selector) => [...panel.querySelectorAll(selector)].map((row) => row.textContent);
  return {
    ...page,
    button,
    panel,
    names: () => texts('[aria-level="1"] b'),
    linesOf: (id) => texts(`[data-node="${id}"][data-line]`),
    node: (name) => within(panel).getByRole("treeitem", { name }),
    drawn: () => texts("[data-current] b"),
  };
}

test("says what feeds what, from the outputs upstream", { timeout: 40_000 }, async () => {
  const { names, linesOf, node } = await openGraph();
  expect(node("Outputs of Wood")).toHaveFocus();
  expect(names()).toEqual([
    "Outputs of Wood",
    "Surface",
    "Wood texture",
    "Reader",
    "Wear",
    "Inputs of Wood",
    "All",
    "Grain",
  ]);
  expect(linesOf("/Wood/Surface")).toEqual([
    "Diffuse colour is fed by the rgb output of Wood texture.",
    "Metallic is fed by the amount output of Wear. It comes from Mix.",
    "Normal is connected to /Wood/Gone.outputs:rgb, which is missing.",
    "Roughness is fed by the polish input of Wood. Its value is 0.25.",
    "The surface output feeds Surface of Wood.",
    "Index of refraction is 1.45.",
  ]);
  expect(node("Wood texture")).toHaveAccessibleDescription(
    "UsdUVTexture shader. 1 connection in, 1 out. In the backdrop Grain: Paints the planks.",
  );
  expect(node("Wear")).toHaveAccessibleDescription(
    "Node graph. 1 connection in, 1 out. In the backdrop All.",
  );
  expect(node("Grain")).toHaveAccessibleDescription("Backdrop with 2 nodes. Paints the planks.");
});

test("Enter follows a connection in both views, Backspace goes back, and Escape closes", async () => {
  const { user, node, drawn, linesOf, button, panel } = await openGraph();
  await user.keyboard("{ArrowDown}{Enter}{ArrowRight}{Enter}");
  expect(node("Wood texture")).toHaveFocus();
  expect(drawn()).toEqual(["Wood texture"]);
  expect(linesOf("/Wood/Texture")).toEqual([
    "Texture position is fed by the result output of Reader.",
    "The rgb output feeds Diffuse colour of Surface.",
    "File is oak.png.",
  ]);
  await user.keyboard("{Backspace}");
  expect(node("Diffuse colour is fed by the rgb output of Wood texture.")).toHaveFocus();
  await user.click(panel.querySelector('[data-id="/Wood/Reader"]'));
  expect(node("Reader")).toHaveFocus();
  await user.keyboard("{Escape}");
  expect(panel).not.toBeInTheDocument();
  expect(button).toHaveFocus();
});

test("a selected shader opens its own graph, with its loop, whose interface leads out again", async () => {
  const { user, node, names, linesOf } = await openGraph("/Wood/Wear/Mix");
  expect(node("Mix")).toHaveFocus();
  expect(names()).toEqual(["Outputs of Wear", "Mix", "Noise", "Inputs of Wear"]);
  expect(linesOf("/Wood/Wear/Mix")).toEqual([
    "Top is fed by Noise. This connection is part of a loop.",
    "Weight is fed by the strength input of Wear.",
    "Feeds Amount of Wear.",
    "Feeds Seed of Noise. This connection is part of a loop.",
  ]);
  await user.keyboard("{End}{ArrowRight}{ArrowRight}{Enter}");
  expect(node("Inputs of Wood")).toHaveFocus();
  await user.click(node("Wear"));
  await user.click(node("Go inside, to its 2 nodes."));
  expect(node("Outputs of Wear")).toHaveFocus();
  await user.click(screen.getByRole("button", { name: "Back to Wood" }));
  expect(node("Wear")).toHaveFocus();
});

test("speaks French", async () => {
  const { linesOf } = await openGraph("/Wood", { lang: "fr", name: /^Graphe de nœuds\s: Wood$/ });
  expect(linesOf("/Wood/Surface")[0]).toBe(
    "Le port Couleur diffuse est alimenté par la sortie rgb du nœud Wood texture.",
  );
});

test("many connections to unset inputs are told as one", async () => {
  const each = (write) => [..."abcd"].map(write).join("\n");
  const scene = `def Material "Wood" {
    ${each((name) => `float inputs:${name}`)}
    def Shader "Surface" {
      ${each((name) => `float inputs:${name}.connect = </Wood.inputs:${name}>`)}
    }
  }`;
  const { linesOf } = await openGraph("/Wood/Surface", { scene });
  expect(linesOf("/Wood/Surface")).toEqual([
    "4 inputs of Surface are connected to inputs of Wood that have no value: A, B, C, D.",
  ]);
});
