import { describe, expect, test } from "vitest";
import { ask } from "../../../src/narration/questions/ask.ts";
import { narrated } from "../narrated.ts";
import { STUDY } from "./study.ts";

/** Each row is what the answer must match, the objects that it is about, and ways of asking. "?" can't be told. */
const PHRASINGS = {
  en: [
    [
      /^3 cups\.$/,
      "Cup_1 Cup_2 Cup_3",
      "How many cups are there? | number of cups | count the mugs | cup count | hwo many cups in the room",
    ],
    [/^2 cups\.$/, "Cup_1 Cup_2", "how many cups are on the table | how many cups aren't on the floor"],
    [/^2 in all/, "Table Sofa", "how many pieces of furniture | how much furniture is there"],
    [
      /^4 legs/,
      "Leg_1 Leg_2 Leg_3 Leg_4",
      "how many legs does the table have | how many legs has the table got | number of table legs",
    ],
    [
      /^Yes/,
      "Sofa",
      "is there a couch | any sofas? | could you tell me whether there's a sofa | do you see a blue sofa",
    ],
    [/^No/, "", "is there a piano | are there any red cups | does the scene contain a dog"],
    [/kettle is hidden/, "Kettle", "is there a kettle | how many kettles | where is the kettle"],
    [
      /^On the table: 2 cups/,
      "Cup_1 Cup_2",
      "what's on the table | things on top of the table | what is sitting on the table | what does the table have on it",
    ],
    [/^Under the table: the basket/, "Basket Floor", "what is under the table | whats beneath the table"],
    [/left of the table/, "Ball Sofa", "what is to the left of the table"],
    [/^Cup 2 and the sofa/, "Cup_2 Sofa", "the blue ones | what's blue | which things are blue"],
    [
      /^The tallest is the lamp/,
      "Lamp",
      "tallest | which one is tallest | what's the tallest object in the scene",
    ],
    [/^The tallest is the lamp/, "Lamp Sofa", "which is taller, the sofa or the lamp"],
    [/^Yes\. The lamp/, "Lamp Table", "is the lamp taller than the table"],
    [/^The nearest is cup 3/, "Cup_3 Lamp", "what's closest to the lamp | which cup is nearest the lamp"],
    [
      /Cup 3 is on the floor/,
      "Cup_1 Cup_2 Cup_3",
      "where are the cups | are the cups on the table or on the floor",
    ],
    [/^Jointly/, "Cup_1 Cup_2 Cup_3", "the biggest cup | smallest thing"],
    [
      /1\.8 metres tall\.$/,
      "Lamp",
      "how tall is the lamp | lamp height | what's the lamp's height | height of the lmap",
    ],
    [/^Cup 2 is blue\.$/, "Cup_2", "what colour is cup 2 | color of cup 2 | is cup 2 red or blue"],
    [/^No\. Cup 3 is white/, "Cup_3", "is the cup on the floor blue"],
    [/^No\. Only 2 cups/, "Cup_1 Cup_2 Cup_3", "are all the cups white"],
    [/on the floor/, "Lamp", "where's the lamp | locate lamp | what is the lamp on"],
    [
      /about 6 metres/,
      "Lamp Sofa",
      "how far is the lamp from the sofa | distance between the sofa and the lamp",
    ],
    [
      /ball .* between 2 and 4 seconds/,
      "Ball",
      "what moves | when does the ball move | what does the ball do | what happens at 0:03 | what happens after frame 60",
    ],
    [
      /^From 2 seconds to 4 seconds/,
      "Ball",
      "when does the ball start moving | how long does the ball move for",
    ],
    [/^No/, "Lamp", "is the lamp sitting"],
    [/^Nothing moves at that time/, "", "what happens at 1 second | what moves before 1 second"],
    [/^No\. The lamp doesn’t move/, "Lamp", "does the lamp move | is the lamp animated"],
    [/4 seconds/, "", "how long is the animation | duration"],
    [/^Yes\. 3 cups/, "Cup_1 Cup_2 Cup_3", "are there more than 2 cups"],
    [/^The 2nd tallest is the sofa/, "Sofa", "second tallest | what's the 2nd tallest thing"],
    [/^Cup 2 is blue/, "Cup_2", "what colour is the second cup | what is the main colour of cup 2"],
    [/6 feet tall/, "Lamp", "how tall is the lamp in feet | in feet and inches, how high is the lamp"],
    [
      /tall and .* across/,
      "Lamp",
      "is the lamp taller than it is wide | is the lamp tall and narrow, or low and wide",
    ],
    [/at the four corners/, "Leg_1 Leg_2 Leg_3 Leg_4", "how are the legs arranged | how many rows of legs"],
    [
      /^2 cups\. One: cup 3\.$/,
      "Cup_1 Cup_2 Cup_3",
      "how many cups are on the table and how many on the floor",
    ],
    [/^Yes: the lamp\. .*on the floor/, "Lamp", "is there a lamp, and where? | Any lamps? Where is it?"],
    [/on the floor.* is white\.$/, "Lamp", "where is the lamp and what colour is it"],
    [/^“Top” is brown/, "Top", "what colour is the biggest part of the table"],
    [/^Yes\. The ball/, "Ball", "does the ball travel across the scene"],
    [/basket/, "Basket Table", "what is in the middle of the floor"],
    [/^No, [^.]*\.$/, "", "is there a piano, and where"],
    [/./, "?", "is there anything on the sofa's back | is the table holding anything"],
    [
      /^\d+ in all.* The tallest is the lamp/,
      "Ball Basket Cup_1 Cup_2 Cup_3 Floor Lamp Sofa Table",
      "how many are there and which is tallest",
    ],
    [/Example Studio/, "", "who made this | who is the author"],
    [/“broken”/, "?", "how many broken cups | is the lamp broken | which cups are broken"],
    [
      /./,
      "?",
      "who made the table | why is the ball red | how many wheels | what colour is it | the three tallest | is the lamp on",
    ],
    [/./, "?", "what happens at 9 seconds | how heavy is the sofa"],
  ],
  fr: [
    [
      /^3 /,
      "Cup_1 Cup_2 Cup_3",
      "Combien de tasses ? | combien y a-t-il de tasses | il y a combien de tasses | nombre de tasses",
    ],
    [/^2 /, "Cup_1 Cup_2", "combien de tasses sont sur la table | combien de tasses ne sont pas par terre"],
    [/^4 /, "Leg_1 Leg_2 Leg_3 Leg_4", "combien de pieds a la table | la table a combien de pieds"],
    [
      /^Oui/,
      "Sofa",
      "y a-t-il un canapé | est-ce qu'il y a un canape bleu | peux-tu me dire s'il y a un divan",
    ],
    [/^Non/, "", "y a-t-il un piano | y a t il des tasses rouges"],
    [
      /^Sur /,
      "Cup_1 Cup_2",
      "qu'y a-t-il sur la table | qu'est-ce qu'il y a sur la table | ya quoi sur la table",
    ],
    [/plus haut est .*Lamp/, "Lamp", "le plus haut | quel est l'objet le plus haut"],
    [/^Oui/, "Lamp Table", "la lampe est-elle plus haute que la table"],
    [
      /1,8 mètre de haut/,
      "Lamp",
      "quelle est la hauteur de la lampe | combien mesure la lampe | la lampe fait quelle taille",
    ],
    [
      /bleue\.$/,
      "Sofa",
      "de quelle couleur est le canapé | le canapé est-il rouge ou bleu | il est de quelle couleur, le canapé",
    ],
    [/Floor/, "Lamp", "où est la lampe | ou se trouve la lampe | sur quoi est posée la lampe"],
    [
      /6 mètres/,
      "Lamp Sofa",
      "à quelle distance est la lampe du canapé | distance entre le canapé et la lampe",
    ],
    [
      /entre 2 et 4 secondes/,
      "Ball",
      "qu'est-ce qui bouge | quand la balle bouge-t-elle | que fait la balle | que se passe-t-il à 3 secondes",
    ],
    [
      /^Le 2e élément le plus haut est .*Sofa/,
      "Sofa",
      "le deuxième plus haut | quel est le 2e objet le plus haut",
    ],
    [/6 pieds de haut/, "Lamp", "hauteur de la lampe en pieds"],
    [/^Oui.*Floor/, "Lamp", "y a-t-il une lampe, et où ? | Il y a une lampe ? Elle est où ?"],
    [/cassées/, "?", "combien de tasses cassées | les tasses sont-elles cassées"],
    [/./, "?", "qui a fait la table | pourquoi la balle est rouge | combien de roues"],
  ],
};

describe.each(Object.entries(PHRASINGS))("in %s", (lang, rows) => {
  const opened = narrated(STUDY, { lang });
  const cases = rows.flatMap(([pattern, names, ways]) =>
    ways.split(" | ").map((way) => [way, pattern, names]),
  );

  test.each(cases)("%s", async (question, pattern, names) => {
    const { stage, narration } = await opened;
    const { answer, paths, source } = await ask(stage, narration, question);
    expect(answer).toMatch(pattern);
    expect(source).toBe(names === "?" ? "none" : "scene");
    if (names !== "?")
      expect(paths.map((path) => path.split("/").at(-1)).sort()).toEqual(
        names.split(" ").filter(Boolean).sort(),
      );
  });
});
