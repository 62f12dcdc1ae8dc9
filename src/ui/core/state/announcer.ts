import type { Text } from "../../../narration/index.ts";
import type { SpeechQueue, Utterance } from "../../../speech/index.ts";
import type { Messages } from "../messages/messages.ts";
import { shownText } from "../messages/shown-text.ts";

/** A string is a sentence of the interface; text from the scene brings its own language. */
type Part = string | Text | null | false;
export type Compose = (messages: Messages) => readonly Part[];
type Topic =
  | "loading"
  | "selection"
  | "variant"
  | "changes"
  | "language"
  | "problems"
  | "camera"
  | "view"
  | "lighting"
  | "image"
  | "context"
  | "overview"
  | "search"
  | "row"
  | "edit"
  | "typing"
  | "walk"
  | "draft"
  | "storage"
  | "offer"
  | "unreadable"
  | "save"
  | "audit"
  | "health"
  | "files"
  | "download"
  | "page";

/** A label has no full stop, and would run into the sentence after it. */
export function asSentence(label: Text, messages: Messages): Text {
  const text = shownText(label.text, "name");
  const isEnded = /[\p{Sentence_Terminal}…]$/u.test(text);
  return { text: isEnded ? text : messages.text("sentence", { text }), lang: label.lang };
}

/** Puts the page's own messages in the queue that cues use too. A newer one on a topic replaces an older. */
export function createAnnouncer(queue: SpeechQueue, currentMessages: () => Messages) {
  function say(about: Omit<Utterance, "parts">, compose: Compose): void {
    const messages = currentMessages();
    const parts = compose(messages).flatMap((part) =>
      typeof part === "string" ? { text: part, lang: messages.lang } : part || [],
    );
    queue.say({ ...about, parts: parts.map(({ text, lang }) => ({ text: shownText(text), lang })) });
  }
  return {
    status: (topic: Topic | undefined, compose: Compose) =>
      say({ kind: "status", ...(topic && { topic }) }, compose),
    error: (topic: Topic, compose: Compose) => say({ kind: "error", topic }, compose),
    /** Says that no author wrote the words. */
    generated: (topic: Topic, words: Text) =>
      say({ kind: "status", topic }, ({ rich }) =>
        rich<"generatedText", Text>("generatedText", { words }).map((part) =>
          typeof part === "string" ? part.trim() : part,
        ),
      ),
    /** A remark about the narration itself, which "repeat that" passes over. */
    aside: (compose: Compose, topic: "narration" | "voice" = "narration") =>
      say({ kind: "status", topic, isAside: true }, compose),
  };
}

export type Announcer = ReturnType<typeof createAnnouncer>;
