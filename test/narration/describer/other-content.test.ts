import { expect, test } from "vitest";
import { createDescriber, describeStage } from "../../../src/narration/index.ts";
import { narrated } from "../narrated.ts";

const prim = (type, name, ...body) => `def ${type} "${name}" {\n${body.join("\n")}\n}\n`;
const component = (id) =>
  prim("RealityKitComponent", "C", `token info:id = "RealityKit.${id}"`, prim("RealityKitStruct", "state"));

async function described(text, lang = "en") {
  const { stage, narration } = await narrated(`(\nmetersPerUnit = 0.01\nupAxis = "Y"\n)\n${text}`, { lang });
  const describer = createDescriber(stage, narration);
  return {
    of: async (path) => (await describer.describe(stage.primAt(path))).text,
    overview: (await describer.overview()).text,
    problems: async () => (await describeStage(stage, narration)).diagnostics.map(({ message }) => message),
  };
}

const gate = (type, ...body) =>
  prim("Cube", "Post") +
  prim("Cube", "Door") +
  prim(`Physics${type}`, "J", "rel physics:body0 = </Post>", "rel physics:body1 = </Door>", ...body);
const floats = (values) =>
  Object.entries(values).map(
    ([name, value]) => `float ${name.includes(":") ? name : `physics:${name}`} = ${value}`,
  );
const UPRIGHT = 'token physics:axis = "Y"';
const LOCKS = Object.fromEntries(
  ["transX", "transY", "transZ", "rotX", "rotZ"].flatMap((axis) => [
    [`limit:${axis}:physics:low`, 1],
    [`limit:${axis}:physics:high`, -1],
  ]),
);

test.each([
  [
    "RevoluteJoint",
    [UPRIGHT, ...floats({ lowerLimit: 0, upperLimit: 90 })],
    "A hinge",
    "It turns about a vertical axis, from 0 to 90 degrees.",
  ],
  [
    "RevoluteJoint",
    floats({ lowerLimit: "-inf", upperLimit: 3.4e38 }),
    "A hinge",
    "It turns freely about a horizontal axis.",
  ],
  [
    "RevoluteJoint",
    ["quatf physics:localRot0 = (0.7071, 0, 0, 0.7071)"],
    "A hinge",
    "It turns freely about a vertical axis.",
  ],
  ["RevoluteJoint", floats({ lowerLimit: 0, upperLimit: 0 }), "A hinge", "It is locked."],
  ["RevoluteJoint", ["bool physics:jointEnabled = 0"], "A hinge", "It is switched off."],
  [
    "PrismaticJoint",
    [UPRIGHT, ...floats({ lowerLimit: -10, upperLimit: 10, "drive:linear:physics:stiffness": 5 })],
    "A sliding joint",
    "It slides up and down, over 20 centimetres. A motor or a spring drives it.",
  ],
  ["SphericalJoint", [], "A ball joint", "It turns freely in every direction."],
  [
    "SphericalJoint",
    floats({ coneAngle0Limit: 30, coneAngle1Limit: 30 }),
    "A ball joint",
    "It swings up to 30 degrees from its axis.",
  ],
  [
    "DistanceJoint",
    floats({ minDistance: -1, maxDistance: 50 }),
    "A tether",
    "Its length is at most 50 centimetres.",
  ],
  ["FixedJoint", floats({ breakForce: 100 }), "A fixed joint", "It can break under load."],
  ["Joint", floats(LOCKS), "A custom joint", "It turns freely about a vertical axis."],
])("a %s with %j", async (type, body, noun, movement) => {
  const { of } = await described(gate(type, ...body));
  expect(await of("/J")).toBe(`${noun} between the post and the door. ${movement}`);
});

test("joints are told in the overview, on their bodies, and in French", async () => {
  const text =
    gate("RevoluteJoint") +
    prim("PhysicsFixedJoint", "K", "rel physics:body1 = </Post>") +
    prim("PhysicsScene", "S");
  const { of, overview, problems } = await described(text);
  expect(overview).toContain("The scene has a hinge and a fixed joint, for a physics simulation");
  expect(await of("/Post")).toContain(
    "A hinge joins it to the door. A fixed joint joins it to the surroundings.",
  );
  expect(await of("/S")).toBe("The settings of a physics simulation, such as gravity.");
  expect(await problems()).toEqual([]);
  expect(await (await described(text, "fr")).of("/J")).toMatch(
    /^Une charnière entre .*Post.* et .*Door.*\. La rotation est libre/,
  );
});

test.each([
  [
    prim("Xform", "Sparks", component("VFXEmitter")),
    "a particle effect (Sparks)",
    "RealityKit.VFXEmitter components",
  ],
  [prim("Volume", "Smoke", prim("OpenVDBAsset", "density")), "a volume (Smoke)", "Prims of the type Volume"],
  [prim("NurbsPatch", "Hull"), "a curved NURBS surface (Hull)", "Prims of the type NurbsPatch"],
  [
    prim("Preliminary_Text", "T", 'string content = "Way out"'),
    "the text “Way out”",
    "Prims of the type Preliminary_Text",
  ],
  [
    prim("AcmeFur", "Mane", prim("AcmeClump", "A")),
    "an item of the type “AcmeFur” (Mane)",
    "Prims of the type AcmeFur",
  ],
])("what can't be drawn is told: %s", async (text, what, subject) => {
  const { overview, problems } = await described(text);
  expect(overview).toContain(`The scene has ${what}, which this viewer can’t draw.`);
  expect(overview).not.toContain("no objects");
  expect(await problems()).toEqual([`${subject} are not drawn.`]);
});

test("behaviours and anchors are counted, and their parts are not", async () => {
  const behaviour = (name) => prim("Preliminary_Behavior", name, prim("Preliminary_Trigger", "Tap"));
  const { overview, of } = await described(
    prim("Xform", "Toy", prim("Cube", "Mesh"), component("Anchoring")) + behaviour("A") + behaviour("B"),
  );
  expect(overview).toContain("The scene has 2 scripted behaviours, which this viewer doesn’t use.");
  expect(await of("/Toy")).toContain("It has an anchor for augmented reality");
  expect(await of("/A/Tap")).toBe("Settings for another program.");
});

test("settings, foreign groups and hidden content make no noise", async () => {
  const hidden = prim("Volume", "Fog", 'token visibility = "invisible"');
  const { overview, problems } = await described(
    prim("AcmeGroup", "Crate", prim("Cube", "Mesh"), component("Collider")) + hidden,
  );
  expect(overview).not.toContain("this viewer");
  expect(await problems()).toEqual([]);
});

test("a material that can't be drawn is told", async () => {
  const material = prim(
    "Material",
    "M",
    "token outputs:ri:surface.connect = </M/S.outputs:out>",
    prim("Shader", "S", 'token info:id = "PxrSurface"'),
  );
  const { overview, problems } = await described(
    prim("Cube", "Crate", "rel material:binding = </M>") + material,
  );
  expect(overview).toContain("This viewer can’t draw one of the materials, so colours may be missing.");
  expect(await problems()).toEqual([expect.stringContaining("PxrSurface")]);
});
