import { expect } from "@playwright/test";
import { test } from "./rig/test.ts";
import { BROKEN, KITCHEN, KITCHEN_LOADED, SHELF, STILL_LIFE } from "./scenes.ts";

test("the scene introduces itself, each row speaks once, and the details can be read", async ({ user }) => {
  await user.opens(KITCHEN);
  await user.hears(KITCHEN_LOADED);

  await user.movesTo(/^Skip to the objects link/);
  const tree = await user.movesTo(/^Scene tree/, "Return");
  expect(tree.slice(-5)).toEqual([
    "Kitchen.",
    "expanded.",
    "tree level 1.",
    "A small kitchen.",
    "Focus mode",
  ]);
  await user.press("Down");
  await user.hears("Kettle.", "collapsed.", "tree level 2.", "A copper kettle.");
  await user.press("Right");
  await user.hears("expanded");
  await user.press("s");
  // Generated words come from the row or, if they were late, from a live region: once either way.
  expect((await user.hears(/./, /./, /./)).sort()).toEqual([
    expect.stringMatching(/^Generated: A cone/),
    "Spout.",
    "tree level 3.",
  ]);
  await user.press("Left");
  await user.hears("Kettle.", "expanded.", "tree level 2.", "A copper kettle.");
  await user.press("Left");
  await user.hears("collapsed");

  await user.movesTo(/^Details region/);
  await user.press("Down");
  await user.hears("Kettle heading level 3.");
  await user.press("Down");
  await user.hears("A copper kettle.");
  await user.press("h");
  await user.hears("More about it heading level 4.");
  await user.press("Down");
  await user.hears(/^Description list/, "Size description term.", "It holds two litres. description value.");
});

test("a new language is confirmed, and the page and the scene then speak it", async ({ user }) => {
  await user.opens(KITCHEN);
  await user.hears(KITCHEN_LOADED);

  await user.movesTo(/^Language combo box/);
  await user.press("Up");
  await user.hears("Deutsch.", "The scene’s language is now German. Küche.");

  await user.press("End");
  await user.hears("français.", /^La scène est maintenant en français/);
  const tree = await user.movesTo(/^Scène tree/);
  expect(tree).toEqual(expect.arrayContaining(["Cuisine.", "Une petite cuisine."]));
  await user.press("Down");
  await user.hears("Bouilloire.", "collapsed.", "tree level 2.", "Une bouilloire en cuivre.");
});

test("an error is spoken once, with its file and line, and can be found again", async ({ user }) => {
  await user.opens(BROKEN);
  await user.hears(/^The scene could not be opened\. scene\.usda .* line 3: /);
  expect(await user.movesTo(/^Dismiss push button/)).toContain("region The scene could not be opened.");
  await user.press("Return");
  await user.skipsTo(/heading level 1/);
});

test("a scene that nobody labelled is described, and can be searched", async ({ user }) => {
  await user.opens(STILL_LIFE);
  await user.hears("Scene loaded. Ball.", /^Generated: The scene shows a ball\..* red.* 20 centimetres/);
  await user.movesTo(/^Search scene/);
  await user.press("r", "e", "d");
  await user.skipsTo(/^1 result/);
});

test("a question is answered once, and its object can be gone to", async ({ user }) => {
  await user.opens(STILL_LIFE);
  await user.hears("Scene loaded. Ball.", /^Generated: /);
  await user.movesTo(/^Search scene/);
  for (const letter of "tallest") await user.press(letter);
  await user.skipsTo(/^The tallest is the ball/);
  await user.press("Down");
  await user.skipsTo(/^Ball/);
});

test("a long list opens with one word, and its rows speak as any others do", async ({ user }) => {
  await user.opens(SHELF);
  await user.hears("Scene loaded. Shop. A shop.");
  await user.movesTo(/^Scene tree/);
  await user.press("Down");
  await user.hears("Door.", "tree level 2.", "A door.");
  await user.press("Down");
  await user.hears("Shelf.", "collapsed.", "A shelf.");
  await user.press("Right");
  await user.hears("expanded");
  await user.press("Down");
  await user.hears("Jar 1.", "tree level 3.", "A jar.");
  await user.press("End");
  await user.hears("Jar 90.", "A jar.");
});

test("a new page is read from its top, in browse mode", async ({ user }) => {
  const opening = await user.opens(KITCHEN);
  expect(opening).toContain("Finished loading StageVoice.");
  expect(opening).not.toContain("Focus mode");
  await user.hears(KITCHEN_LOADED);
});
