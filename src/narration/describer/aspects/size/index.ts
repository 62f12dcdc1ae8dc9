export { prepareSize, sizeSentences } from "./sentences.ts";
export { LONGEST_SPOKEN, spokenLength } from "./spoken-length.ts";
