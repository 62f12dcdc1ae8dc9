import { expect } from "@playwright/test";
import { PNG } from "pngjs";

/** WebDriver's code points for keys that type nothing. */
const KEYS = {
  Tab: "\uE004",
  Enter: "\uE006",
  Shift: "\uE008",
  Escape: "\uE00C",
  Space: " ",
  PageDown: "\uE00F",
  End: "\uE010",
  Home: "\uE011",
  ArrowLeft: "\uE012",
  ArrowUp: "\uE013",
  ArrowRight: "\uE014",
  ArrowDown: "\uE015",
  F2: "\uE032",
};
const ELEMENT_ID = "element-6066-11e4-a52e-4f735466cecf";

/** These two run in the page, and look inside shadow trees too. */
function queryAll(selector, root = document) {
  return [...root.querySelectorAll("*")].flatMap((element) => [
    ...(element.matches(selector) ? [element] : []),
    ...(element.shadowRoot ? queryAll(selector, element.shadowRoot) : []),
  ]);
}

function focused(root = document) {
  const element = root.activeElement;
  return element?.shadowRoot?.activeElement ? focused(element.shadowRoot) : element;
}

/** Someone at the keyboard. Roles and names are the ones that the browser gives to assistive technology. */
export function createUser({ send }) {
  let checked = 0;

  /** Runs a function in the page, where it may call `queryAll` and `focused`. */
  const evaluate = (script, ...args) =>
    send("ExecuteScript", { script: `${queryAll}\n${focused}\nreturn (${script})(...arguments);`, args });
  const roleOf = (element) => send("GetComputedRole", { id: element[ELEMENT_ID] });
  const nameOf = (element) => send("GetComputedLabel", { id: element[ELEMENT_ID] });

  async function focus() {
    const element = await evaluate(() => focused());
    return `${await roleOf(element)} ${await nameOf(element)}`;
  }

  /** Takes keys and chords: "ArrowDown", "b", "Shift+Tab". */
  async function press(...chords) {
    const actions = chords.flatMap((chord) => {
      const values = chord.split("+").map((key) => KEYS[key] ?? key);
      return [
        ...values.map((value) => ({ type: "keyDown", value })),
        ...values.toReversed().map((value) => ({ type: "keyUp", value })),
      ];
    });
    await send("PerformActions", { actions: [{ type: "key", id: "keyboard", actions }] });
  }

  return {
    evaluate,
    roleOf,
    press,

    async visits(url) {
      await send("Navigate", { url });
      checked = 0;
    },

    async picks(file) {
      const input = await evaluate(() => queryAll('input[type="file"][multiple]')[0]);
      await send("ElementSendKeys", { id: input[ELEMENT_ID], text: file });
    },

    /** A control is its role and name: "button Play". The page may replace an element while it is asked about. */
    isOn: (control) => expect(async () => expect(await focus()).toBe(control)).toPass({ timeout: 60_000 }),

    async tabsTo(control, key = "Tab") {
      const passed = [await focus()];
      while (passed.at(-1) !== control) {
        if (passed.length > 40) throw new Error(`${key} never reached ${control}:\n${passed.join("\n")}`);
        await press(key);
        passed.push(await focus());
      }
    },

    finds: (selector) =>
      expect.poll(() => evaluate((wanted) => queryAll(wanted).length, selector), selector).toBeGreaterThan(0),

    /** Exactly this has been said since the last check, apart from the notices of a load that was slow. */
    async hears(...utterances) {
      let heard = [];
      const said = async () => {
        heard = await evaluate((from) => window.spoken.slice(from), checked);
        return heard.filter((text) => !/^(Opening |Read \d|Still loading)/.test(text));
      };
      await expect.poll(said).toEqual(utterances);
      checked += heard.length;
    },

    /** The share of a picture, as it is on the screen, whose colour passes the test. */
    async shareOf(isColour, index = 0) {
      const box = await evaluate((at) => queryAll("canvas")[at]?.getBoundingClientRect().toJSON(), index);
      if (!box) return 0;
      const { data, width } = PNG.sync.read(
        Buffer.from(await send("TakeScreenshot", { full: false }), "base64"),
      );
      let count = 0;
      for (let y = Math.ceil(box.top); y < box.bottom; y++) {
        for (let x = Math.ceil(box.left); x < box.right; x++) {
          const at = 4 * (y * width + x);
          if (isColour(data[at], data[at + 1], data[at + 2])) count++;
        }
      }
      return count / (box.width * box.height);
    },
  };
}
