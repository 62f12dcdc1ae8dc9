import type { SearchWords } from "../../i18n/search-words.ts";

export default {
  stopWords: "le la les l un une des du de d",
  synonyms: {
    sphere: "balle ballon boule bille",
    cube: "boite bloc",
    cylindre: "tube tige tuyau",
    capsule: "gelule",
    lumiere: "lampe",
    blanc: "blanche",
    vert: "verte",
    bleu: "bleue",
    gris: "grise",
    violet: "violette",
  },
} satisfies SearchWords;
