import { Sparkles } from "lucide-react";
import type { Text } from "../../narration/index.ts";
import { useMessages } from "../core/state/hooks.ts";
import { Words } from "./words.tsx";

/** A paragraph that no author wrote, and that says so. */
export function GeneratedWords({ words }: { words: Text }) {
  const { rich } = useMessages();
  return (
    <p className="generated">
      <Sparkles aria-hidden />
      {rich("generatedText", { words: <Words key="words" words={words} /> })}
    </p>
  );
}
