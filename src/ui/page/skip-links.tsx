import type { MouseEvent } from "react";
import { useMessages } from "../state/viewer-context.ts";

const TARGETS = [
  ["skipToTree", '[role="treeitem"][tabindex="0"]', ".objects h2"],
  ["skipToTimeline", ".playback button:enabled", ".playback h2"],
  ["skipToDetails", ".details"],
] as const;

/** They move focus themselves: a fragment can't reach into a shadow root, and would change the host page's URL. */
export function SkipLinks() {
  const { text } = useMessages();
  const skip = (selectors: readonly string[]) => (event: MouseEvent) => {
    event.preventDefault();
    const root = event.currentTarget.closest(".stagevoice");
    selectors.flatMap((selector) => root?.querySelector<HTMLElement>(selector) ?? [])[0]?.focus();
  };
  return (
    <nav className="skip-links" aria-label={text("skipLinks")}>
      {TARGETS.map(([key, ...selectors]) => (
        <a key={key} href={`#${key}`} onClick={skip(selectors)}>
          {text(key)}
        </a>
      ))}
    </nav>
  );
}
