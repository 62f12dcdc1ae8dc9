import type { Text } from "../../../../narration/index.ts";
import type { CueWording, Speakers } from "../../../../speech/index.ts";
import type { Messages } from "../../../core/messages/messages.ts";

type Piece = string | number | Text;

/** Punctuation stays with the words before it, or a voice would read it out alone. */
function toParts(pieces: readonly Piece[], lang: string): Text[] {
  const parts: Text[] = [];
  for (const piece of pieces) {
    if (typeof piece === "object") {
      parts.push(piece);
      continue;
    }
    const [, marks = "", rest = ""] = /^([\s\p{P}]*)(.*)$/su.exec(String(piece)) ?? [];
    const last = parts.pop();
    if (last) parts.push({ text: last.text + marks.trimEnd(), lang: last.lang });
    const text = (last ? rest : marks + rest).trim();
    if (text) parts.push({ text, lang });
  }
  return parts;
}

/** Names come from the scene, in any language, so no sentence needs their plural. */
export function wordingOf({ rich, text, lang }: Messages): CueWording {
  function sentence(speakers: Speakers, words: Text): Piece[] {
    const speaker: Piece = speakers.name;
    switch (speakers.kind) {
      case "one":
        return rich("cueFrom", { speaker, words });
      case "two":
        return rich("cueFromTwo", { first: speaker, second: speakers.other, words });
      case "alike":
        return rich<"cueFromAlike", Piece>("cueFromAlike", { speaker, count: speakers.count, words });
      case "many":
        return rich<"cueFromMany", Piece>("cueFromMany", { speaker, count: speakers.count - 1, words });
    }
  }
  return {
    attributed: (speakers, words) => toParts(sentence(speakers, words), lang),
    leftOut: (count, withRemedy) => [
      { text: text("cuesLeftOut", { count }), lang },
      ...(withRemedy ? [{ text: text("cuesLeftOutRemedy"), lang }] : []),
    ],
  };
}
