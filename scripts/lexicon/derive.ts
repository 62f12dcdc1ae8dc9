import { KINDS, type Kind, pack } from "../../src/languages/en/lexicon/format.ts";
import { readWordNet, type Sense } from "./wordnet.ts";

const FILES = { animal: 5, artifact: 6, body: 8, food: 13, object: 17, person: 18, plant: 20, substance: 27 };

/** The synsets that each kind stands for: a word, and which of its noun senses. */
const ROOTS: Record<Kind, string> = {
  person: "person 1, imaginary_being 1, spiritual_being 1",
  animal: "animal 1",
  bird: "bird 1",
  fish: "fish 1",
  insect: "insect 1",
  plant: "plant 2",
  tree: "tree 1",
  flower: "flower 1",
  food: "food 1, food 2",
  fruit: "edible_fruit 1",
  vegetable: "vegetable 1",
  drink: "beverage 1",
  "body part": "body_part 1",
  substance: "substance 1, material 1, beverage 1, foodstuff 2, fabric 1",
  landform: "geological_formation 1, body_of_water 1, land 4, celestial_body 1, tract 1",
  building: "building 1, housing 1, tower 1, bridge 1",
  room: "room 1",
  vehicle: "vehicle 1, public_transport 1",
  car: "car 1",
  boat: "vessel 2",
  aircraft: "aircraft 1",
  furniture: "furniture 1",
  seat: "seat 3",
  lamp: "lamp 1, lamp 2",
  appliance: "home_appliance 1",
  container: "vessel 3, box 1, bag 1, basket 1, can 1, cup 1, glass 2",
  kitchenware: "kitchen_utensil 1, tableware 1, drinking_vessel 1",
  tool: "tool 1",
  weapon: "weapon 1",
  instrument: "musical_instrument 1",
  clothing: "clothing 1, footwear 2, helmet 1",
  toy: "plaything 1",
  "chess piece": "chessman 1",
  article: "article 2",
  figure: "figure 4, sculpture 1, doll 1, automaton 2, puppet 1, skeletal_system 1, body 1, body_armor 1",
};

/** A physical sense is rare if it has less than this share of a noun's uses. */
const MIN_SHARE = 0.1;
/** A word with no tagged physical sense is mainly something else if it has this many other uses. */
const OTHER_USES = 10;
/** How often definitions must mention a word that the tagged texts lack. Leaving one out only has it quoted. */
const MIN_MENTIONS: Record<number, number> = { 5: 2, 6: 1, 8: 6, 13: 1, 17: 3, 18: 3, 20: 4, 27: 8 };
/** Short names of made things and dishes are kept though no definition mentions them: "futon", "taco". */
const SHORT = 7;
/** Uses from which a word that is no thing is worth its bytes. */
const MIN_USES = 3;
/** Kinds that hold for any sense of a word, since a "king" or a "cherry" in a scene is often one. */
const EVERYDAY: readonly Kind[] = ["chess piece", "fruit"];

const total = (senses: readonly Sense[]) => senses.reduce((sum, { count }) => sum + count, 0);

/** The source of `table.ts`. */
export function deriveTable(): string {
  const { synsets, senses, mentions, licence } = readWordNet();
  const nounsOf = (word: string) => senses.get(word)?.filter((each) => each.partOfSpeech === "noun") ?? [];
  const fileOf = ({ synset }: Sense) => synsets.get(synset)?.file ?? 0;
  const isA = (synset: string, roots: readonly string[]): boolean =>
    roots.includes(synset) || (synsets.get(synset)?.broader.some((each) => isA(each, roots)) ?? false);
  const rootsOf = (list: string) =>
    list.split(", ").map((root) => {
      const [word = "", number] = root.split(" ");
      const sense = nounsOf(word)[Number(number) - 1];
      if (!sense) throw new Error(`WordNet has no sense "${root}".`);
      return sense.synset;
    });
  const kinds = KINDS.map((kind) => ({ kind, roots: rootsOf(ROOTS[kind]) }));
  function kindsOf(sense: Sense): Kind[] {
    const found = kinds.filter(({ roots }) => isA(sense.synset, roots)).map(({ kind }) => kind);
    if (fileOf(sense) === FILES.substance) return [...found, "substance"];
    const isProduce = found.includes("fruit") || found.includes("vegetable");
    return found.filter((kind) => kind !== "substance" || !isProduce);
  }
  const gems = rootsOf("jewel 1");
  const isPhysical = (sense: Sense) =>
    Object.values(FILES).includes(fileOf(sense)) || kindsOf(sense).length > 0 || isA(sense.synset, gems);

  /** A word's usual physical senses. Names and abbreviations have capitals in their synsets, as "Cal" has. */
  function physicalSenses(word: string): Sense[] {
    const isCommon = ({ synset, count }: Sense) =>
      synsets.get(synset)?.words.some((each) => each === word || (count > 2 && each === word.toUpperCase()));
    const nouns = nounsOf(word).filter(isCommon);
    const literal = nouns.filter(
      (sense) => isPhysical(sense) && (!synsets.get(sense.synset)?.hasUsage || sense.count > OTHER_USES),
    );
    const isMade = (sense: Sense) => [FILES.artifact, FILES.food, FILES.animal].includes(fileOf(sense));
    // Many a word for a thing is also said of people or their bodies: a "pawn", a "seat".
    const weight = (sense: Sense) =>
      [FILES.person, FILES.body].includes(fileOf(sense)) && total(literal.filter(isMade)) >= sense.count
        ? 1
        : 0;
    const physical = (
      literal.length > 0 ? literal : nouns.filter((sense) => isPhysical(sense) && isMade(sense))
    ).toSorted((a, b) => weight(a) - weight(b));
    const adjectives = senses.get(word)?.filter((each) => each.partOfSpeech === "adjective") ?? [];
    // "White" and "flat" are seldom nouns.
    if (total(adjectives) > 2 * total(physical) + 2) return [];
    if (total(physical) > 0) return total(physical) >= MIN_SHARE * total(nouns) ? physical : [];
    const isUsual = physical.some(isMade) || (physical[0] === nouns[0] && word.length > 3);
    const mentioned = (mentions.get(word) ?? 0) + (mentions.get(`${word}s`) ?? 0);
    const isFamiliar = (sense: Sense, least = MIN_MENTIONS[fileOf(sense)] ?? 4) =>
      mentioned >= least || (least === 1 && word.length > 3 && word.length <= SHORT);
    const isKept = isUsual && word.length > 2 && physical.some((sense) => isFamiliar(sense));
    return isKept && total(senses.get(word) ?? []) < OTHER_USES ? physical : [];
  }

  const things = new Map<string, Sense[]>();
  for (const word of senses.keys()) {
    const physical = /^[a-z]{2,}$/.test(word) ? physicalSenses(word) : [];
    if (physical.length > 0) things.set(word, physical);
  }
  // A compound is needed only where its last word is no thing ("chess set"), or one that isn't counted ("magnifying glass").
  const isCounted = (word: string) =>
    things
      .get(word)
      ?.slice(0, 1)
      .some((sense) => !kindsOf(sense).includes("substance"));
  for (const word of senses.keys()) {
    const [, head] = /^[a-z]+_([a-z]+)$/.exec(word) ?? [];
    const [first] = head && !isCounted(head) && !isCounted(head.replace(/s$/, "")) ? nounsOf(word) : [];
    const isThing = first && (head === "set" || fileOf(first) === FILES.artifact);
    if (isThing && !things.has(word.replace("_", "")) && !kindsOf(first).includes("substance"))
      things.set(word.replace("_", " "), [first]);
  }

  const byKinds = new Map<string, string[]>();
  const bySynset = new Map<string, string[]>();
  const add = (map: Map<string, string[]>, key: string, word: string) =>
    map.set(key, [...(map.get(key) ?? []), word]);
  for (const [word, physical] of things) {
    const [first] = physical;
    if (!first) continue;
    const isFrequent = (sense: Sense) => sense.count > 0 && sense.count >= 0.25 * total(physical);
    const holds = (sense: Sense, kind: Kind) =>
      sense === first ||
      EVERYDAY.includes(kind) ||
      (kind === "kitchenware" && sense.count > 0) ||
      (isFrequent(sense) && kind !== "substance" && kind !== "person");
    const all = physical.flatMap((sense) => kindsOf(sense).filter((kind) => holds(sense, kind)));
    const own: Kind[] = all.includes("fruit") ? ["food", ...all.filter((kind) => kind !== "substance")] : all;
    if (own.includes("substance") && physical[1] && fileOf(physical[1]) === FILES.artifact)
      own.push("article");
    add(byKinds, KINDS.filter((kind) => own.includes(kind)).join(), word);
    if (![FILES.person, FILES.substance, FILES.body].includes(fileOf(first)))
      add(bySynset, first.synset, word);
  }
  const isUsed = (word: string) => total(things.get(word)?.slice(0, 1) ?? []) > 0;
  const synonyms = [...bySynset.values()].filter((words) => words.length > 1 && words.some(isUsed));
  const others = [...senses]
    .filter(([word]) => /^[a-z]{3,}$/.test(word) && !things.has(word))
    .filter(([, all]) => total(all.filter((each) => each.partOfSpeech !== "adverb")) >= MIN_USES)
    .map(([word]) => word);

  const lines = (rows: readonly string[]) => `\`${rows.toSorted().join("\n")}\``;
  return `/*! Derived from WordNet by \`npm run lexicon\`.\n\n${licence}\n*/
export default {
  things: ${lines([...byKinds].map(([key, words]) => `${key}:${pack(words)}`))},
  synonyms: ${lines(synonyms.map((words) => words.toSorted().join()))},
  others: "${pack(others)}",
};
`;
}
