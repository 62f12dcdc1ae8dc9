import type { Bearing, Direction, Eye } from "../../narration/describer/aspects/spatial/types.ts";
import { phrasesFor } from "../../narration/describer/catalogues/phrases.ts";
import type { Text } from "../../narration/index.ts";
import { planTour, type TourPlan } from "../../narration/tour/plan-tour.ts";
import type { Picked } from "../../scene/index.ts";
import type { Path, Prim, TimeCode } from "../../usd/index.ts";
import { pointInstance } from "../facts/point-instance.ts";
import type { DescribedScene } from "../scene/described-scene.ts";

export type { Direction };

/** With no eye, the scene is seen from its home view. */
export interface Viewpoint {
  readonly time: TimeCode;
  readonly eye: Eye | null;
}

export interface Found {
  readonly path: Path;
  readonly name: Text;
  /** The author's. */
  readonly description: Text | null;
}

export interface Stop extends Omit<Found, "path"> {
  /** How many stops the tour has. */
  readonly count: number;
  /** What to select. */
  readonly path: Path | null;
  /** Null for the whole scene. */
  readonly framed: readonly Path[] | null;
  /** At a stop for repeats, the name of the one that is selected and described. */
  readonly member: Text | null;
}

export interface ExploreQueries {
  /** Of the tour as planned for one time, in the words of another. Null beyond either end. */
  tourStop(index: number, planned: TimeCode, time: TimeCode): Promise<Stop | null>;
  /** Of a prim, or with null of the scene. It may be slow, because colours come from textures. */
  generatedForStop(path: Path | null, time: TimeCode): Promise<Text>;
  /** If `from` is null, the whole scene or a prim with no position, it finds an object to start at. */
  nearest(
    from: Path | null,
    direction: Direction,
    viewpoint: Viewpoint,
  ): Promise<{ found: Found | null; isStart: boolean }>;
  whereIs(path: Path, viewpoint: Viewpoint): Promise<{ name: Text; place: Text | null } | null>;
  inView(viewpoint: Viewpoint): Promise<Text>;
  bearing(path: Path, viewpoint: Viewpoint): Promise<Bearing | null>;
  /** The object that a drawn prim belongs to. `key` tells one point instance from another too. */
  objectAt(picked: Picked, time: TimeCode): Promise<(Found & { key: string }) | null>;
}

/** Framing a prim takes a pass over all that is drawn, so beyond this many repeats their parent is framed. */
const MAX_FRAMED = 64;
const MAX_COMPARED = 50;

export function exploreQueries(scene: () => DescribedScene): ExploreQueries {
  const plans = new WeakMap<object, { time: TimeCode; plan: TourPlan }>();

  function planAt(time: TimeCode): TourPlan {
    const { describer, narration } = scene();
    const known = plans.get(describer);
    const plan = known?.time === time ? known.plan : planTour(describer.objectIndex, narration, time);
    plans.set(describer, { time, plan });
    return plan;
  }

  const eyeAt = ({ eye, time }: Viewpoint) => eye ?? scene().describer.spatial.homeEye(time);
  const objectOf = (prim: Prim) => scene().describer.objectIndex.objectOf(prim) ?? prim;
  const generated = (text: string): Text => ({ text, lang: phrasesFor(scene().narration.lang).lang });

  function found(prim: Prim, time: TimeCode): Found {
    const { label, description } = scene().narration.words(prim, time);
    // An authored label follows the timeline.
    const name = label.source === "accessibility" ? label : scene().describer.objectIndex.nameOf(prim);
    return { path: prim.path, name, description };
  }

  /** Adds the parent's name where a sibling of the parent has a part of the same name: "King, in White". */
  function disambiguated(prim: Prim, time: TimeCode): Found {
    const { describer, narration } = scene();
    const { objectIndex } = describer;
    const own = found(prim, time);
    const whole = objectIndex.wholeOf(prim);
    const outer = whole && objectIndex.wholeOf(whole);
    const others = (outer ? objectIndex.partsOf(outer) : objectIndex.roots).slice(0, MAX_COMPARED);
    const isNamesake = (part: Prim) => objectIndex.nameOf(part).text === own.name.text;
    const hasNamesake = (other: Prim) =>
      other !== whole && objectIndex.partsOf(other).slice(0, MAX_COMPARED).some(isNamesake);
    if (!whole || !others.some(hasNamesake)) return own;
    const names = { name: own.name.text, whole: objectIndex.nameOf(whole).text };
    return { ...own, name: { ...own.name, text: phrasesFor(narration.lang).text("place.within", names) } };
  }

  function bearingOf(prim: Prim | undefined, viewpoint: Viewpoint): Bearing | null {
    return prim ? scene().describer.spatial.bearing(prim, eyeAt(viewpoint), viewpoint.time) : null;
  }

  function framing(members: readonly Prim[]): Path[] | null {
    if (members.length <= MAX_FRAMED) return members.map(({ path }) => path);
    const whole = members[0] && scene().describer.objectIndex.wholeOf(members[0]);
    return whole ? [whole.path] : null;
  }

  return {
    async tourStop(index, planned, time) {
      const { whole, stops } = planAt(planned);
      const count = stops.length + 1;
      if (index === 0) {
        const { label: name, description } = scene().narration.scene;
        return { name, description, count, path: whole?.path ?? null, framed: null, member: null };
      }
      const group = stops[index - 1];
      if (!group?.members[0]) return null;
      const stop = {
        ...disambiguated(group.members[0], time),
        count,
        framed: framing(group.members),
        member: null,
      };
      return group.members.length > 1 ? { ...stop, name: group.text, member: stop.name } : stop;
    },

    async generatedForStop(path, time) {
      const { stage, describer } = scene();
      const prim = path === null ? undefined : stage.primAt(path);
      if (!prim) {
        // The overview was said when the scene opened, so this is what it left out.
        const { text, lang } = await describer.overview(time, { motion: false, length: "rest" });
        await describer.motion.prepareAll();
        const opening = describer.context.phrases.text("things.wholeScene");
        return { text: [opening, text, describer.motion.overview()[0]].filter(Boolean).join(" "), lang };
      }
      const { text, lang } = await describer.describe(prim, time);
      // The stop has just said it.
      const name = `${found(prim, time).name.text}. `;
      return { text: text.startsWith(name) ? text.slice(name.length) : text, lang };
    },

    async nearest(from, direction, viewpoint) {
      const { stage, describer } = scene();
      const { time } = viewpoint;
      const selected = from === null ? undefined : stage.primAt(from);
      const origin = selected && describer.objectIndex.objectOf(selected);
      const isPlaced = origin && bearingOf(origin, viewpoint);
      if (isPlaced) await describer.spatial.prepare(time, eyeAt(viewpoint));
      const next = isPlaced && describer.spatial.nearest(origin, direction, eyeAt(viewpoint), time);
      if (next) return { found: disambiguated(next, time), isStart: false };
      if (isPlaced && describer.objectIndex.wholeOf(origin)) return { found: null, isStart: false };
      const { whole, stops } = planAt(time);
      const start = [...stops.map(({ members }) => members[0]), whole].find((prim) =>
        bearingOf(prim, viewpoint),
      );
      if (isPlaced && (origin !== whole || start === whole)) return { found: null, isStart: false };
      return { found: start ? disambiguated(start, time) : null, isStart: true };
    },

    async whereIs(path, viewpoint) {
      const prim = scene().stage.primAt(path);
      if (!prim) return null;
      const { spatial } = scene().describer;
      const { time } = viewpoint;
      await spatial.prepare(time);
      const fromView = spatial.fromView(prim, eyeAt(viewpoint), time);
      const place = fromView && [...spatial.placeOf(objectOf(prim), time), fromView].join(" ");
      return { name: disambiguated(prim, time).name, place: place ? generated(place) : null };
    },

    async inView(viewpoint) {
      const { spatial } = scene().describer;
      await spatial.prepare(viewpoint.time, eyeAt(viewpoint));
      return generated(spatial.inView(eyeAt(viewpoint), viewpoint.time));
    },

    bearing: async (path, viewpoint) => bearingOf(scene().stage.primAt(path), viewpoint),

    async objectAt({ path, instance }, time) {
      const { stage, narration } = scene();
      const prim = stage.primAt(path);
      if (!prim) return null;
      const object = disambiguated(objectOf(prim), time);
      const source =
        instance === undefined ? null : pointInstance(prim, instance, narration, time)?.prototype;
      const prototype = source && stage.primAt(source.path);
      const name = prototype ? disambiguated(prototype, time).name : object.name;
      return { ...object, name, key: `${object.path} ${instance ?? ""}` };
    },
  };
}
