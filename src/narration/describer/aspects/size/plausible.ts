import { thingNamed } from "../../../../languages/en/descriptions/grammar.ts";
import type { Kind } from "../../../../languages/en/lexicon/index.ts";

/** In metres, the least and greatest that the longest side of each kind of thing ever is, with room to spare. */
const SIZES: Partial<Record<Kind, readonly [number, number]>> = {
  person: [0.3, 4],
  animal: [0.001, 35],
  bird: [0.04, 4],
  fish: [0.005, 20],
  insect: [0.001, 0.5],
  tree: [0.2, 130],
  flower: [0.01, 4],
  food: [0.003, 1.2],
  building: [1.5, 3000],
  room: [1.2, 300],
  vehicle: [0.4, 500],
  car: [1.5, 12],
  furniture: [0.2, 8],
  lamp: [0.03, 15],
  appliance: [0.1, 3],
  container: [0.01, 5],
  kitchenware: [0.02, 1.2],
  tool: [0.01, 5],
  instrument: [0.04, 15],
  clothing: [0.02, 2.5],
  toy: [0.01, 5],
  "chess piece": [0.01, 1.5],
};

/** The narrower of two kinds that go together decides: a kettle is a container, but never 5 metres tall. */
const NARROWER: Partial<Record<Kind, readonly Kind[]>> = {
  animal: ["bird", "fish", "insect"],
  vehicle: ["car"],
  container: ["kitchenware"],
};

/** Whether a thing of this name may be this big. True where the name tells nothing of size. */
export function isPlausible(name: string, metres: number): boolean {
  const thing = thingNamed(name);
  // Files often put the noun first, so a "fish clown" may be the size of a fish.
  const isCreature = (word: string) => thingNamed(word)?.kinds.includes("animal");
  if (thing?.modifiers.some((word) => isCreature(word) && isPlausible(word, metres))) return true;
  const kinds = thing?.kinds ?? [];
  const ranges = kinds
    .filter((kind) => !NARROWER[kind]?.some((narrower) => kinds.includes(narrower)))
    .map((kind) => SIZES[kind])
    .filter((range) => range !== undefined);
  return ranges.length === 0 || ranges.some(([least, most]) => metres >= least && metres <= most);
}
