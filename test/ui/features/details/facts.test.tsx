import { readdirSync, readFileSync } from "node:fs";
import { act, screen, within } from "@testing-library/react";
import { expect, test } from "vitest";
import english from "../../../../src/languages/en/interface/index.ts";
import { renderViewer, row } from "../../render-viewer.tsx";
import { STUDIO } from "../../studio-scene.ts";

const panel = () => within(screen.getByRole("region", { name: "Details" }));
const showing = (prim, scene = STUDIO) => renderViewer(scene, { start: { prim } });
const factsUnder = (name) =>
  [...panel().getByRole("heading", { name, level: 4 }).nextSibling.children].map(
    ({ firstChild, lastChild }) =>
      `${firstChild.textContent}: ${[...lastChild.children].map((value) => value.textContent).join("; ")}`,
  );

test.each([
  [
    "/Crate",
    "In the scene",
    [
      "Size in metres: 1 wide, 3 high, 2 deep",
      "Material: Oak",
      "Materials of its parts: Wood",
      "Coordinate system grain: /Gone (not in the scene)",
    ],
  ],
  ["/Detailed", "In the scene", ["Purpose: Render: the version in full detail", "Stand-in: Rough"]],
  ["/Oak", "Material", ["Based on: Wood"]],
  [
    "/Front",
    "Camera",
    ["Projection: Perspective", "Field of view: 90 degrees wide, 67 high", "Focal length: 18"],
  ],
  [
    "/Lamp",
    "Light",
    [
      "Kind: Sphere, like a bulb",
      "Colour: 100% red, 50% green, 0% blue",
      "Intensity: 1,500",
      "Exposure: 2 stops",
      "Beam: 40 degrees wide",
    ],
  ],
  [
    "/Render/Final",
    "Render settings",
    [
      "Use: The scene’s main settings",
      "Camera: Front",
      "Resolution: 1920 by 1080 pixels",
      "To fit the image: The camera’s view is expanded",
      "Purposes drawn: default; render",
      "Material purposes: full; All-purpose",
      "Products: Beauty",
    ],
  ],
  [
    "/Render/Beauty",
    "Render product",
    [
      "File: out/beauty.exr",
      "Kind: Image",
      "Camera: Front",
      "Resolution: 640 by 480 pixels",
      "To fit the image: The camera’s view is expanded",
      "Part rendered: From 0% to 50% across, and 0% to 100% up",
      "Vars: Color; Depth; Glints",
    ],
  ],
  [
    "/Render/Depth",
    "Render var",
    ["Holds: Depth", "Source name: depth", "Source type: raw", "Data type: float"],
  ],
  [
    "/Render/Farm",
    "Render pass",
    ["Renders: Final", 'Command (never run here): render "<b>my shot</b>" {fileName}'],
  ],
])("%s has facts under %s", async (path, heading, facts) => {
  await showing(path);
  expect(factsUnder(heading)).toEqual(facts);
});

test("a sound says when and how it plays", async () => {
  const bell = `def SpatialAudio "Bell" {
    uniform asset filePath = @bell.wav@
    uniform token playbackMode = "loopFromStartToEnd"
    uniform timecode startTime = 10
    uniform timecode endTime = 45
    uniform double mediaOffset = 2
    double gain = 0.5
  }`;
  await showing("/Bell", `${STUDIO}\n${bell}`);
  expect(factsUnder("Sound")).toEqual([
    "Plays: In a loop",
    "Starts: At 1 second",
    "Stops: At 4.5 seconds",
    "Heard: From where it stands",
    "Volume: 50%",
    "Skips: The first 2 seconds of its file",
    "File: bell.wav",
  ]);
});

test("facts keep still during playback, and catch up at a pause", async () => {
  const { viewer, wait } = await showing("/Crate");
  await act(async () => viewer.playback.play());
  await wait(6000);
  expect(factsUnder("In the scene")[0]).toMatch(/^Size/);
  await act(async () => viewer.playback.pause());
  expect(factsUnder("In the scene").slice(0, 2)).toEqual(["Visibility: Hidden", "Material: Oak"]);
});

test("another prim is a button that selects it, and its row speaks for itself", async () => {
  const { user, heard } = await showing("/Crate");
  heard();
  await user.click(panel().getByRole("button", { name: "Oak" }));
  expect(row("Oak")).toHaveAttribute("aria-selected", "true");
  // The row was not shown before, so only its generated description comes late.
  expect(heard()).toEqual([expect.stringMatching(/^Generated: /)]);
  expect(row("Oak")).toHaveFocus();
});

test("the worker names exactly the catalogue's facts", () => {
  const sources = readdirSync("src/worker/facts").map((file) =>
    readFileSync(`src/worker/facts/${file}`, "utf8"),
  );
  const named = new Set(sources.join().match(/(?<=")facts?[A-Z]\w*(?=")/g));
  expect([...named].sort()).toEqual(
    Object.keys(english)
      .filter((key) => key.startsWith("fact"))
      .sort(),
  );
});

test("a skinned mesh's size is that of its pose", async () => {
  const doubled = "((2, 0, 0, 0), (0, 2, 0, 0), (0, 0, 2, 0), (0, 0, 0, 1))";
  const same = "((1, 0, 0, 0), (0, 1, 0, 0), (0, 0, 1, 0), (0, 0, 0, 1))";
  await showing(
    "/Rig/Skin",
    `(metersPerUnit = 1)
    def SkelRoot "Rig" {
      def Skeleton "Bones" {
        uniform token[] joints = ["Root"]
        uniform matrix4d[] bindTransforms = [${same}]
        uniform matrix4d[] restTransforms = [${doubled}]
      }
      def Mesh "Skin" (apiSchemas = ["SkelBindingAPI"]) {
        rel skel:skeleton = </Rig/Bones>
        int[] primvars:skel:jointIndices = [0] (interpolation = "constant")
        float[] primvars:skel:jointWeights = [1] (interpolation = "constant")
        point3f[] points = [(0, 0, 0), (1, 0, 0), (0, 3, 2)]
        int[] faceVertexCounts = [3]
        int[] faceVertexIndices = [0, 1, 2]
      }
    }`,
  );
  expect(factsUnder("In the scene")).toContain("Size in metres: 2 wide, 6 high, 4 deep");
});
