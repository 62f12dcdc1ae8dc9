import type { ComponentProps } from "react";
import { dirOfText } from "../../i18n/tags.ts";
import type { Text } from "../../narration/index.ts";
import { shownText } from "../core/messages/shown-text.ts";

interface Props extends ComponentProps<"span"> {
  readonly words: Text;
  /** A name is cut off sooner than a passage. */
  readonly isName?: boolean;
}

/** Text from the scene, marked with its language so that the voice can change. */
export function Words({ words, isName = false, ...rest }: Props) {
  return (
    <span lang={words.lang ?? undefined} dir={dirOfText(words.lang)} {...rest}>
      {shownText(words.text, isName ? "name" : "passage")}
    </span>
  );
}
