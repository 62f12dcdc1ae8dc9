import { diceOf } from "./dice.ts";
import { randomRig } from "./random-rigs.ts";
import { prim, valuesOf } from "./random-values.ts";

const SIZES = {
  Cube: ["double size"],
  Sphere: ["double radius"],
  Cylinder: ["double radius", "double height"],
  Cone: ["double radius", "double height"],
  Capsule: ["double radius", "double height"],
  Cylinder_1: ["double radiusTop", "double radiusBottom", "double height"],
  Capsule_1: ["double radiusTop", "double radiusBottom", "double height"],
  Plane: ["double width", "double length"],
  SphereLight: ["float inputs:radius"],
  DiskLight: ["float inputs:radius"],
  CylinderLight: ["float inputs:radius", "float inputs:length"],
  RectLight: ["float inputs:width", "float inputs:height"],
  PortalLight: ["float inputs:width", "float inputs:height"],
};
const MATERIALS = ["Oak", "Tin", "Wax"];

/** A layer with what the corpus lacks: rare ops and shapes, velocities, collections, blend shapes. */
export function randomScene(seed) {
  const dice = diceOf(seed);
  const { size, tuple, list, quaternion, constant, sampled, attribute, transform } = valuesOf(dice);

  function bindings(path, children) {
    const material = () => `</Looks/${dice.pick(MATERIALS)}>`;
    const purpose = () => dice.pick(["", "", ":preview", ":full"]);
    const strength = () => (dice.chance(0.2) ? '(bindMaterialAs = "strongerThanDescendants")' : "");
    const members = () =>
      `[${dice.some([path, ...children.map((child) => `${path}/${child}`)], 2).map((member) => `<${member}>`)}]`;
    const collection = () => [
      `rel collection:some:includes = ${members()}`,
      dice.chance(0.3) && `rel collection:some:excludes = <${path}/A/B>`,
      dice.chance(0.2) && 'uniform token collection:some:expansionRule = "explicitOnly"',
      `rel material:binding:collection${purpose()}:some = [<${path}.collection:some>, ${material()}] ${strength()}`,
    ];
    return [
      dice.chance(0.3) && `rel material:binding${purpose()} = ${material()} ${strength()}`,
      dice.chance(0.3) && collection(),
    ];
  }

  function imageable(type, path, lines, { children = [], metadata = [] } = {}) {
    const shared = [
      type !== "Scope" && type !== "" && transform({ resetChance: 0.05 }),
      dice.chance(0.15) &&
        `uniform token purpose = "${dice.pick(["default", "render", "render", "proxy", "guide"])}"`,
      dice.chance(0.08) && attribute("token visibility", () => dice.pick(['"inherited"', '"invisible"'])),
      bindings(path, children),
    ];
    const schemas = 'prepend apiSchemas = ["MaterialBindingAPI", "CollectionAPI:some"]';
    const kind = dice.chance(0.25) && `kind = "${dice.pick(["component", "subcomponent", "group"])}"`;
    return prim(`def ${type} "${path.split("/").at(-1)}"`, [shared, lines], [schemas, kind, metadata]);
  }

  function shape(path) {
    const type = dice.pick(Object.keys(SIZES));
    // usd-core leaves a plane's animation out of its extent.
    const write = type === "Plane" ? constant : attribute;
    return imageable(type, path, [
      SIZES[type].map((declaration) => dice.chance(0.8) && write(declaration, size)),
      `uniform token axis = "${dice.pick(["X", "Y", "Z"])}"`,
      dice.chance(0.2) && attribute("float3[] extent", () => `[${tuple(-4, 0)}, ${tuple(0, 4)}]`),
    ]);
  }

  function pointBased(path) {
    const type = dice.pick(["Mesh", "Points", "BasisCurves", "NurbsCurves", "HermiteCurves"]);
    const subset = prim(
      'def GeomSubset "A"',
      ['uniform token familyName = "materialBind"', bindings(`${path}/A`, [])],
      ['apiSchemas = ["MaterialBindingAPI", "CollectionAPI:some"]'],
    );
    const lines = [
      attribute("point3f[] points", () => list(4, () => tuple())),
      type === "Mesh" ? subset : dice.chance(0.7) && `float[] widths = ${list(4, size)}`,
    ];
    return imageable(type, path, lines, { children: ["A"] });
  }

  function instancer(path, depth) {
    const each =
      (...range) =>
      () =>
        list(3, () => tuple(...range));
    const rate = (name, make) =>
      dice.chance(0.5) && sampled(`vector3f[] ${name}`, make, dice.chance(0.8) ? undefined : [0, 5, 10]);
    const isNamed = dice.chance(0.5);
    const id = () => dice.below(3) + (isNamed ? 7 : 0);
    const lines = [
      `rel prototypes = [<${path}/A>, <${path}/B>]`,
      attribute("int[] protoIndices", () => list(3, () => dice.below(2))),
      dice.pick([sampled, attribute])("point3f[] positions", each()),
      dice.chance(0.7) &&
        sampled(dice.pick(["quath[] orientations", "quatf[] orientationsf"]), () => list(3, quaternion)),
      dice.chance(0.7) && attribute("float3[] scales", each(0.5, 2)),
      [
        rate("velocities", each(-40, 40)),
        rate("accelerations", each(-400, 400)),
        rate("angularVelocities", each(-400, 400)),
      ],
      isNamed && "int64[] ids = [9, 7, 8]",
      dice.chance(0.3) && attribute("int64[] invisibleIds", () => `[${id()}]`),
      ["A", "B"].map((name) => anything(`${path}/${name}`, depth - 1)),
    ];
    const metadata = dice.chance(0.3) && `${dice.pick(["", "append"])} inactiveIds = [${id()}]`;
    return imageable("PointInstancer", path, lines, { metadata });
  }

  function group(path, depth, type = dice.pick(["Xform", "Xform", "Xform", "Scope", ""])) {
    const children = ["A", "B", "C"].slice(dice.below(2));
    return imageable(
      type,
      path,
      children.map((name) => anything(`${path}/${name}`, depth - 1)),
      { children },
    );
  }

  const assets = [];
  const instance = (path) =>
    imageable("Xform", path, [], {
      metadata: ["instanceable = true", `references = <${dice.pick(assets)}>`],
    });
  const rig = (path) => randomRig(dice, path.split("/").at(-1), path);
  function anything(path, depth) {
    const kinds = [shape, shape, shape, pointBased, ...assets.map(() => instance)];
    return dice.pick(depth > 0 ? [...kinds, group, group, group, group, instancer, instancer, rig] : kinds)(
      path,
      depth,
    );
  }

  // Materials are kept outside the assets, so bindings inside them are left behind by a reference.
  const library = ["/Small", "/Large"].map((path) => {
    const text = group(path, 2, "Xform");
    assets.push(path);
    return text;
  });
  return [
    "#usda 1.0\n(\nstartTimeCode = -1\nendTimeCode = 10\n)",
    prim(
      'def Scope "Looks"',
      MATERIALS.map((name) => prim(`def Material "${name}"`, [])),
    ),
    ...library,
    group("/World", 3, "Xform"),
    rig("/Actor"),
  ].join("\n");
}
