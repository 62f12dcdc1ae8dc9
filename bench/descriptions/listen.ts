// The only file of this suite that calls the product. It keeps nothing but the words.
import { createDescriber } from "../../src/narration/describer/describer.ts";
import { ask, narrate, openStage } from "../../src/node.ts";
import type { Utterance } from "./judge/verdict.ts";
import { questionsAbout } from "./questions.ts";
import { exportWorld } from "./truth/export.ts";
import { generateWorld } from "./truth/generate.ts";
import { randomOf } from "./truth/random.ts";
import { viewpointOf } from "./truth/sight.ts";
import { chooseStyle, inAxes } from "./truth/style.ts";
import { middleOf } from "./truth/world.ts";

/** Of a crowd, only so many members are described. */
const MAX_MEMBERS = 20;

function sceneOf(seed: number) {
  const random = randomOf(seed);
  const [world, style] = [generateWorld(random), chooseStyle(random)];
  return { random, world, style, ...exportWorld(world, style) };
}

/** Generates a scene, and collects all that is said of it. Questions are asked in English only. */
export async function listen(seed: number, lang: "en" | "fr") {
  const { random, world, style, text, paths } = sceneOf(seed);
  const bytes = new TextEncoder().encode(text);
  const stage = await openStage("scene.usda", { reader: { read: async () => bytes } });
  const narration = narrate(stage, lang);
  const describer = createDescriber(stage, narration);
  const heard: Utterance[] = [];
  for (const length of ["brief", "full"] as const)
    heard.push({ source: "overview", text: (await describer.overview(undefined, { length })).text });

  const skipped = new Set(world.arrangements.flatMap(({ members }) => members.slice(MAX_MEMBERS)));
  const described = [...paths.keys()].filter((thing) => !skipped.has(thing));
  for (const subject of described) {
    const group = stage.primAt(paths.get(subject) ?? "");
    if (!group) throw new Error(`Seed ${seed} has no prim at ${paths.get(subject)}.`);
    // Where the group is only a wrapper, a listener goes on to the mesh in it.
    const prim = [group, ...group.children].find((each) => describer.objectIndex.isObject(each)) ?? group;
    const { text } = await describer.describe(prim);
    const place = describer.spatial.placeOf(prim, style.start).filter((sentence) => !text.includes(sentence));
    heard.push({ source: "description", subject, text: [text, ...place].join(" ") });
  }
  for (const cue of describer.cues()) heard.push({ source: "cue", time: cue.start, text: cue.text });

  for (const away of [14, 4]) {
    const target = away > 10 ? ([0, 0.5, 0] as const) : middleOf(random.pick(world.things));
    const viewpoint = viewpointOf(target, random.between(0, 360), random.between(10, 50), away);
    const eye = {
      ...viewpoint,
      position: inAxes(viewpoint.position, style.up, style.unit),
      forward: inAxes(viewpoint.forward, style.up),
      up: inAxes(viewpoint.up, style.up),
    };
    heard.push({ source: "view", viewpoint, text: describer.spatial.inView(eye, style.start) });
  }
  for (const question of lang === "en" ? questionsAbout(world, random) : []) {
    const { answer, source } = await ask(stage, narration, question.text);
    heard.push({ source: "answer", question, text: answer, isUnsure: source === "none" });
  }
  const numbers = new Map(
    [...paths].flatMap(([thing, path]) =>
      thing.noun && /_\d{2,3}$/.test(path) ? [[thing, Number(path.split("_").at(-1))] as const] : [],
    ),
  );
  return { truth: { world, numbers }, heard };
}
