import type { SearchWords } from "../../i18n/search-words.ts";

export default {
  stopWords: "a an the of s",
  synonyms: {
    sphere: "ball globe orb round",
    cube: "box block",
    box: "cube block",
    cylinder: "tube rod pipe",
    capsule: "pill",
    light: "lamp",
    grey: "gray",
    gray: "grey",
    colour: "color",
    color: "colour",
  },
} satisfies SearchWords;
