import type { ComponentProps } from "react";
import type { Text } from "../../narration/index.ts";

/** Text from the scene, marked with its language so that the voice can change. */
export function Words({ words, ...rest }: { words: Text } & ComponentProps<"span">) {
  return (
    <span lang={words.lang ?? undefined} dir="auto" {...rest}>
      {words.text}
    </span>
  );
}
