export { sizeSentences } from "./sentences.ts";
export { spokenLength } from "./spoken-length.ts";
