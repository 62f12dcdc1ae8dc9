const PIECES = [
  ..."\"'\\@#<>&{}`$\t\x01\x1b\x7f\x85\xa0\u2028\ufeff\u200f\u202e",
  ...['"""', "'''", "\\n", "\\x41", "@@@", "-->", "&amp;", "<i>", "NOTE", "//", "/*", "None"],
  ...[
    "\n",
    "\n\n",
    "\r",
    "\r\n",
    " ",
    "a",
    "f",
    "7",
    "é",
    "e\u0301",
    "灯台",
    "👩🏽‍🦯",
    "🇫🇷",
    "مرحبا",
    "שלום",
  ],
];

/** Text made of what a writer may trip over. */
export const awkwardText = (dice) =>
  Array.from({ length: 1 + dice.below(10) }, () => dice.pick(PIECES)).join("");

/** A draft that gives one prim awkward words, static and timed. */
export function awkwardDraft(dice, path, instance = "default") {
  const text = () => awkwardText(dice);
  const timeSamples = Array.from({ length: 8 }, (_, i) => [
    i * 10 + dice.below(1000) / 300,
    i === 5 ? null : text(),
  ]);
  const attributes = [
    { name: "accessibility:default:label", typeName: "string", default: `${text()}\0a` },
    { name: "accessibility:default:description:lang:ar", typeName: "string", default: text(), timeSamples },
    { name: `semantics:captions:${instance}`, typeName: "string", timeSamples },
    { name: "semantics:labels:kind", typeName: "token[]", default: [text(), text()] },
  ];
  return {
    prims: [{ path, apiSchemas: ["AccessibilityAPI:default", "SemanticsLabelsAPI:kind"], attributes }],
  };
}
