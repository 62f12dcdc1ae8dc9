import { coloursOf, materialOf, prim, primWriter, tuple } from "./prims.ts";
import { inAxes, nameOf, type Style } from "./style.ts";
import { poseAt, type Thing, type World } from "./world.ts";

/** A world as a text layer, and the path of each thing that has a prim of its own. */
export function exportWorld(world: World, style: Style) {
  const { contentUp, rate, start } = style;
  const { point, geometry, looks } = primWriter(style);
  const [root = "World"] = style.wrappers;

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
    if (set && style.instancing === "points" && !set.members.some(({ motions }) => motions))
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
