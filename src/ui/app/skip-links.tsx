import { type MouseEvent, useContext } from "react";
import { IsEmbedded } from "../components/heading.tsx";
import { PanelIdPrefix } from "../components/panel.tsx";
import { useMessages } from "../core/state/hooks.ts";
import { usePanels } from "./panel-list.tsx";

const COLUMNS = ["first", "middle", "editor", "last"];

/** Moves focus itself: a fragment can't reach into a shadow root, and would change the host page's URL. */
function skipTo(event: MouseEvent, name: string): void {
  event.preventDefault();
  const panel = event.currentTarget.closest(".stagevoice")?.querySelector<HTMLElement>(`.panel.${name}`);
  if (!panel) return;
  const first =
    panel.tabIndex === 0 ? panel : panel.querySelector<HTMLElement>('[tabindex="0"], button:enabled');
  // The search box and its results come before the tree, and Undo before the tabs.
  const row = panel.querySelector<HTMLElement>('[role="treeitem"][tabindex="0"], [role="tab"][tabindex="0"]');
  (row ?? first ?? panel.querySelector("h2"))?.focus();
}

export function SkipLinks() {
  const { text } = useMessages();
  const prefix = useContext(PanelIdPrefix);
  const panels = usePanels(({ skipLink }, scene) => skipLink?.when?.(scene) ?? true);
  const links = COLUMNS.flatMap((name) => panels.filter(({ column }) => column === name)).flatMap(
    ({ id, skipLink }) => (skipLink ? [[skipLink.label, id] as const] : []),
  );
  // A link, even one that is never followed, would lead to an address of the host's.
  if (useContext(IsEmbedded))
    return (
      <div className="skip-links">
        {links.map(([key, name]) => (
          <button key={key} type="button" onClick={(event) => skipTo(event, name)}>
            {text(key)}
          </button>
        ))}
      </div>
    );
  return (
    <nav className="skip-links" aria-label={text("skipLinks")}>
      {links.map(([key, name]) => (
        <a key={key} href={`#${prefix}${name}`} onClick={(event) => skipTo(event, name)}>
          {text(key)}
        </a>
      ))}
    </nav>
  );
}
