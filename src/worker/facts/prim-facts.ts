import type { Narration, Units } from "../../narration/index.ts";
import type { Path, Prim, TimeCode } from "../../usd/index.ts";
import { type FactSection, linkTo, phrase } from "./fact.ts";
import { MATERIAL, OBJECT } from "./object-facts.ts";
import { selectableInstances } from "./point-instance.ts";
import { RENDER_SECTIONS } from "./render-facts.ts";
import { SOUND } from "./sound-facts.ts";
import { CAMERA, LIGHT } from "./staging-facts.ts";
import type { PrimFacts } from "./types.ts";

/** In the order shown: what is special to the prim's type, then what any object has. */
const SECTIONS: readonly FactSection[] = [CAMERA, LIGHT, SOUND, ...RENDER_SECTIONS, MATERIAL, OBJECT];

export function primFacts(
  prim: Prim,
  narration: Narration,
  time: TimeCode,
  units: Units = "metric",
): PrimFacts {
  const context = {
    prim,
    time,
    units,
    link: (path: Path) => linkTo(path, prim.stage, narration),
    timeline: narration.timeline,
  };
  const groups = SECTIONS.filter((section) => section.appliesTo(prim)).flatMap((section) => {
    const facts = section.read(context).filter(({ values }) => values.length > 0);
    return facts.length > 0 ? { heading: phrase(section.heading), facts } : [];
  });
  return { path: prim.path, groups, instanceCount: selectableInstances(prim, time).length };
}
