export { prepareSize, sizeSentences } from "./sentences.ts";
export { MAX_SPOKEN_METRES, spokenLength } from "./spoken-length.ts";
