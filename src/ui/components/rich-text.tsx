import { createElement, Fragment } from "react";
import type { Text } from "../../narration/index.ts";
import { Words } from "./words.tsx";

function piece(part: string | Text) {
  if (typeof part === "string") return part;
  return part.lang === null ? part.text : <Words words={part} />;
}

/** A sentence of the interface, in which text from the scene keeps its language. */
export function RichText({ words }: { words: readonly (string | Text)[] }) {
  return createElement(Fragment, null, ...words.map(piece));
}
