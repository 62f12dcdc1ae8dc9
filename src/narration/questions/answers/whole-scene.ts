import { creditsOf } from "../../credits.ts";
import type { Scene } from "../selection/scene.ts";
import { closed, type Reply, reply, say } from "./wording.ts";

const quoted = ({ describer }: Scene, name: string) =>
  describer.context.phrases.text("things.quoted", { name });

/** The author's description, then our overview. */
export async function describeScene(scene: Scene): Promise<Reply> {
  const { describer, narration, time } = scene;
  const [{ label, description }, { text }] = [narration.sceneAt(time), await describer.overview(time)];
  const tops = scene.things.filter(({ whole, box }) => box && !whole);
  const things = tops.length === 1 && tops[0]?.parts.length ? tops[0].parts.filter(({ box }) => box) : tops;
  if (!description) return reply([text], things);
  return reply(
    [
      say(scene, "authored", { who: label.text, words: closed(description.text) }),
      say(scene, "generated", { words: text }),
    ],
    things,
  );
}

export const tellTitle = (scene: Scene): Reply =>
  reply([say(scene, "title", { words: quoted(scene, scene.narration.scene.label.text) })]);

export async function tellView(scene: Scene): Promise<Reply> {
  const { spatial } = scene.describer;
  const eye = scene.eye ?? spatial.homeEye(scene.time);
  await spatial.prepare(scene.time, eye);
  return { sentences: [spatial.inView(eye, scene.time)], prims: spatial.objectsInView(eye, scene.time) };
}

/** The file's author. That is never taken for the maker of something that it shows. */
export function tellAuthor(scene: Scene, isOfObject: boolean): Reply {
  const { author, copyright } = creditsOf(scene.describer.context.stage);
  const stated = author ? [say(scene, "author", { words: quoted(scene, author) })] : [];
  if (isOfObject) return reply([say(scene, "noMaker"), ...stated], [], true);
  if (author) return reply(stated);
  return reply(
    [say(scene, "noAuthor"), ...(copyright ? [say(scene, "copyright", { words: closed(copyright) })] : [])],
    [],
    !copyright,
  );
}

export function tellLicence(scene: Scene): Reply {
  const { license, copyright } = creditsOf(scene.describer.context.stage);
  const sentences = [
    license ? say(scene, "licence", { words: quoted(scene, license) }) : say(scene, "noLicence"),
    ...(copyright ? [say(scene, "copyright", { words: closed(copyright) })] : []),
  ];
  return reply(sentences, [], !license && !copyright);
}
