import { type Face, facesOf } from "./meshes.ts";
import type { Random } from "./random.ts";
import { COLOURS, type Colour, poseAt, type Thing, type Vector, type World } from "./world.ts";

/** The habits of an exporter, none of which changes what the scene shows. */
export function chooseStyle(random: Random) {
  return {
    up: random.pick(["Y", "Z"] as const),
    /** Where the content's axes and units differ from the stage's, a wrapper converts them. */
    contentUp: random.pick(["Y", "Z"] as const),
    unit: random.pick([1, 0.01]),
    contentUnit: random.pick([1, 0.01]),
    wrappers: random.pick([
      ["World"],
      ["Root", "Geom"],
      ["Sketchfab_model", "a3f09c1be2d44b7f9c01_fbx", "RootNode"],
    ]),
    names: random.pick(["plain", "prefixed", "ids"] as const),
    hasMaterials: random.chance(0.6),
    instancing: random.pick(["none", "none", "native", "points"] as const),
    isBaked: random.chance(0.5),
    rate: random.pick([24, 30]),
    start: random.pick([0, 1, 101]),
  };
}
export type Style = ReturnType<typeof chooseStyle>;

/** A point in the axes and units of a file. */
export const inAxes = ([x, y, z]: Vector, up: "Y" | "Z", unit = 1): Vector =>
  up === "Y" ? [x / unit, y / unit, z / unit] : [x / unit, -z / unit, y / unit];

const tuple = (values: readonly number[]) =>
  `(${values.map((value) => Number(value.toFixed(6))).join(", ")})`;
const prim = (head: string, ...lines: string[]) => `${head}\n{\n${lines.join("\n")}\n}`;

function nameOf({ noun }: Thing, index: number, number: number, { names }: Style): string {
  if (!noun) return names === "plain" ? `Mesh_${index}` : `Object_${index}`;
  const word = noun.replace(/^./, (letter) => letter.toUpperCase());
  if (names === "prefixed") return `SM_${word}_${String(number + 1).padStart(2, "0")}`;
  if (names === "ids") return `${noun}_${(0x9e3779b1 * (index + 7)).toString(16).padStart(10, "a")}d4c07f`;
  return number === 0 ? word : `${word}_${String(number).padStart(3, "0")}`;
}

/** A world as a text layer, and the path of each thing that has a prim of its own. */
export function exportWorld(world: World, style: Style) {
  const { contentUp, rate, start } = style;
  const point = (at: Vector) => tuple(inAxes(at, contentUp, style.contentUnit));
  const materialOf = (colour: Colour) => `Material_${Object.keys(COLOURS).indexOf(colour)}`;
  const [root = "World"] = style.wrappers;

  function mesh(name: string, faces: readonly Face[], colour: Colour, home: string): string {
    const corners = faces.flat().map(point);
    const points = [...new Set(corners)];
    return prim(
      `def Mesh "${name}"${style.hasMaterials ? ' (prepend apiSchemas = ["MaterialBindingAPI"])' : ""}`,
      `point3f[] points = [${points.join(", ")}]`,
      `int[] faceVertexCounts = [${faces.map(({ length }) => length).join(", ")}]`,
      `int[] faceVertexIndices = [${corners.map((corner) => points.indexOf(corner)).join(", ")}]`,
      'uniform token subdivisionScheme = "none"',
      style.hasMaterials
        ? `rel material:binding = <${home}/Looks/${materialOf(colour)}>`
        : `color3f[] primvars:displayColor = [${tuple(COLOURS[colour])}]`,
    );
  }

  function looks(home: string, colours: readonly Colour[]): string {
    const material = (colour: Colour) =>
      prim(
        `def Material "${materialOf(colour)}"`,
        `token outputs:surface.connect = <${home}/Looks/${materialOf(colour)}/Shader.outputs:surface>`,
        prim(
          'def Shader "Shader"',
          'uniform token info:id = "UsdPreviewSurface"',
          `color3f inputs:diffuseColor = ${tuple(COLOURS[colour])}`,
          "token outputs:surface",
        ),
      );
    return style.hasMaterials ? prim('def Scope "Looks"', ...[...new Set(colours)].map(material)) : "";
  }
  const coloursOf = ({ colour, accent }: Thing) => (accent ? [colour, accent] : [colour]);

  function geometry({ solids, colour, accent }: Thing, name: string, home: string): string {
    const faces = solids.flatMap(facesOf);
    if (!accent) return mesh(style.names === "plain" ? name : "Mesh", faces, colour, home);
    const part = (own: Face[], each: Colour, i: number) =>
      mesh(`${name}_${materialOf(each)}_${i}`, own, each, home);
    return `${part(faces.slice(1), colour, 0)}\n${part(faces.slice(0, 1), accent, 1)}`;
  }

  function transform(thing: Thing): string {
    const keys = (thing.motions ?? []).flatMap(({ from, to }) => [from * rate, to * rate]);
    // Baking gives still things samples too. Those of a crowd are fewer, to keep the file small.
    const step = thing.noun === "pebble" ? rate * 5 : thing.motions ? 1 : rate / 2;
    const baked = Array.from({ length: (world.seconds * rate) / step + 1 }, (_, i) => i * step);
    const frames = style.isBaked && world.seconds > 0 ? baked : [...new Set([0, ...keys])];
    const attribute = (head: string, value: (pose: ReturnType<typeof poseAt>) => string) =>
      frames.length === 1
        ? `${head} = ${value(poseAt(thing, 0))}`
        : `${head}.timeSamples = { ${frames.map((frame) => `${start + frame}: ${value(poseAt(thing, frame / rate))}`).join(", ")} }`;
    return [
      attribute("double3 xformOp:translate", ({ at }) => point(at)),
      attribute(`float xformOp:rotate${contentUp}`, ({ yaw }) => yaw.toFixed(4)),
      attribute("float3 xformOp:scale", ({ scale }) => tuple([scale, scale, scale])),
      attribute("token visibility", ({ isHidden }) => (isHidden ? '"invisible"' : '"inherited"')),
      `uniform token[] xformOpOrder = ["xformOp:translate", "xformOp:rotate${contentUp}", "xformOp:scale"]`,
    ].join("\n");
  }

  const parent = `/${style.wrappers.join("/")}`;
  function instancer(members: readonly Thing[], index: number): string {
    const models = [...new Map(members.map((each) => [each.colour, each])).values()];
    const names = models.map((model, i) => nameOf(model, index + i, i, style));
    const turn = ({ yaw }: Thing) =>
      tuple([Math.cos((yaw * Math.PI) / 360), ...inAxes([0, Math.sin((yaw * Math.PI) / 360), 0], contentUp)]);
    return prim(
      `def PointInstancer "Instancer_${index}"`,
      `rel prototypes = [${names.map((name) => `<${parent}/Instancer_${index}/Prototypes/${name}>`).join(", ")}]`,
      `int[] protoIndices = [${members.map(({ colour }) => models.findIndex((model) => model.colour === colour))}]`,
      `point3f[] positions = [${members.map(({ at }) => point(at))}]`,
      `quatf[] orientationsf = [${members.map(turn)}]`,
      `int64[] invisibleIds = [${members.flatMap(({ isHidden }, i) => (isHidden ? [i] : []))}]`,
      prim(
        'def Scope "Prototypes"',
        ...models.map((model, i) =>
          prim(`def Xform "${names[i]}"`, geometry(model, names[i] ?? "", `/${root}`)),
        ),
      ),
    );
  }

  const paths = new Map<Thing, string>();
  const prototypes = new Map<string, string>();
  const prims = world.things.map((thing, index) => {
    const set = world.arrangements.find(({ members }) => members.includes(thing));
    if (set && style.instancing === "points")
      return set.members[0] === thing ? instancer(set.members, index) : "";
    const name = nameOf(
      thing,
      index,
      world.things.filter(({ noun }) => noun === thing.noun).indexOf(thing),
      style,
    );
    paths.set(thing, `${parent}/${name}`);
    if (!set || style.instancing === "none")
      return prim(`def Xform "${name}"`, transform(thing), geometry(thing, name, `/${root}`));
    const source = `Prototype_${world.arrangements.indexOf(set)}_${materialOf(thing.colour)}`;
    const contents = [geometry(thing, "Mesh", `/${source}`), looks(`/${source}`, coloursOf(thing))];
    prototypes.set(source, prim(`class Xform "${source}"`, ...contents));
    return prim(`def Xform "${name}" (\ninstanceable = true\nreferences = </${source}>\n)`, transform(thing));
  });

  const scale = style.contentUnit / style.unit;
  const conversion = [
    `float xformOp:rotateX = ${style.up === contentUp ? 0 : style.up === "Z" ? 90 : -90}`,
    `float3 xformOp:scale = ${tuple([scale, scale, scale])}`,
    'uniform token[] xformOpOrder = ["xformOp:rotateX", "xformOp:scale"]',
    looks(`/${root}`, world.things.flatMap(coloursOf)),
  ];
  const content = style.wrappers.reduceRight(
    (inner, name) => prim(`def Xform "${name}"`, ...(name === root ? conversion : []), inner),
    prims.join("\n"),
  );
  const timeline = `startTimeCode = ${start}\nendTimeCode = ${start + world.seconds * rate}\ntimeCodesPerSecond = ${rate}\n`;
  const metadata = `defaultPrim = "${root}"\nmetersPerUnit = ${style.unit}\nupAxis = "${style.up}"\n${world.seconds > 0 ? timeline : ""}`;
  return { text: [`#usda 1.0\n(\n${metadata})`, content, ...prototypes.values(), ""].join("\n"), paths };
}
