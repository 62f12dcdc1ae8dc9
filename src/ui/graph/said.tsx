import { createElement, Fragment } from "react";
import type { Text } from "../../narration/index.ts";
import { Words } from "../page/words.tsx";

/** A sentence of the interface, in which each name from the scene keeps its language. */
export function Said({ words }: { words: readonly (string | Text)[] }) {
  const parts = words.map((part) =>
    typeof part === "string" ? part : createElement(Words, { words: part }),
  );
  return createElement(Fragment, null, ...parts);
}
