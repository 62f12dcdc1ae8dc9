import { readdirSync, readFileSync } from "node:fs";
import { fireEvent, screen } from "@testing-library/react";
import { describe, expect, test } from "vitest";
import { KITCHEN, renderViewer } from "../render-viewer.tsx";

const regionNames = () => screen.getAllByRole("region").map((region) => region.getAttribute("aria-label"));

describe.each(["compact", "full"])("embedded in the %s layout", (layout) => {
  const embed = (text = KITCHEN) =>
    renderViewer(text, { page: { layout, embedded: true, sampleUrl: "a.usda" } });

  test("it is one region, with nothing that belongs to a page", async () => {
    await embed();
    expect(regionNames()).toEqual(["Kitchen, 3D scene"]);
    for (const role of ["main", "banner", "navigation", "search", "link"])
      expect(screen.queryByRole(role)).toBeNull();
    expect(screen.queryByRole("heading", { level: 1 })).toBeNull();
    expect(screen.getByRole("heading", { level: 2 })).toHaveTextContent("Kitchen");
    expect(screen.getByRole("heading", { name: "Objects", level: 3 })).toBeVisible();
    expect(screen.queryByRole("button", { name: /^Open/ })).toBeNull();
  });

  test("it leaves dragged files to the host", async () => {
    await embed();
    expect(fireEvent.dragEnter(screen.getByRole("tree"), { dataTransfer: { types: ["Files"] } })).toBe(true);
  });

  test("two viewers of one scene have different names", async () => {
    await embed();
    await embed();
    expect(regionNames()).toEqual(["Kitchen, 3D scene", "Kitchen, 3D scene 2"]);
  });

  test("it says that there is no scene, then why one failed", async () => {
    const { open } = await embed(null);
    expect(screen.getByRole("heading", { level: 2 })).toHaveTextContent("There is no scene to show.");
    expect(screen.queryByRole("button", { name: /file|sample/ })).toBeNull();
    await open({ "broken.usda": "def {{{" });
    expect(screen.getByRole("heading", { level: 2 })).toHaveTextContent("The scene could not be opened.");
    expect(screen.getByRole("region", { name: "3D scene" })).toHaveTextContent("broken.usda");
  });
});

test("only the page's own unit comes from `rem`, which a host can shrink", () => {
  const sheets = readdirSync("src/ui/styles").map((name) => readFileSync(`src/ui/styles/${name}`, "utf8"));
  expect(sheets.join("\n").match(/\S.*\drem\b.*/g)).toEqual(["--sv-rem: 1rem;"]);
});
