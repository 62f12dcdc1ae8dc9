import type { Diagnostic } from "../../usd/index.ts";
import { fileName } from "../core/problems/problem-list.ts";
import { ENGINE_LANGUAGE, problemParts } from "../core/problems/problem-parts.ts";
import { useMessages } from "../core/state/hooks.ts";

/** A paragraph for each part, marked with its language so that the voice can change. */
export function ProblemText({ problem }: { problem: Diagnostic }) {
  const messages = useMessages();
  const { message, layer, line } = problem;
  // Other languages have the place among their parts.
  const lacksLine = messages.lang === ENGINE_LANGUAGE && !message.includes(`line ${line}`);
  return (
    <>
      {problemParts(problem, messages).map(({ text, lang }, index) => (
        <p key={text} lang={lang ?? undefined} className={index > 0 ? "muted" : undefined}>
          {text}
        </p>
      ))}
      {lacksLine && layer && line !== undefined && (
        <p className="muted">{messages.text("problemLine", { file: fileName(layer), line })}</p>
      )}
    </>
  );
}
