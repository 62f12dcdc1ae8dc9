import { X } from "lucide-react";
import type { KeyboardEvent } from "react";
import { type ReactNode, useId, useLayoutEffect, useRef, useState } from "react";
import { IconButton } from "../components/icon-button.tsx";
import { PlainBlock } from "../components/plain-block.tsx";
import { Toolbar } from "../components/toolbar.tsx";
import { useFocusFallback } from "../components/use-focus-fallback.ts";
import { pressKey } from "../core/commands/dispatch.ts";
import { DISMISSIBLE } from "../core/commands/list-commands.ts";
import { useMessages, useScene } from "../core/state/hooks.ts";
import { usePanelRequests } from "./panel-list.tsx";
import type { DrawerButton, PanelDefinition } from "./panels.tsx";

type DrawerPanel = PanelDefinition & { readonly compact: DrawerButton };

export const isInDrawer = (panel: PanelDefinition): panel is DrawerPanel => typeof panel.compact === "object";

/** A bar that is one tab stop, and the one panel that is open. */
export function ToolDrawer({ panels }: { panels: readonly DrawerPanel[] }) {
  const { text } = useMessages();
  const drawerId = useId();
  const bar = useRef<HTMLDivElement>(null);
  const [visited, setVisited] = useState<DrawerPanel | null>(null);
  // Each request is a new object, so asking again for the open panel brings the focus back to it.
  const [request, setRequest] = useState<{ id: string } | null>(null);
  usePanelRequests((id) => panels.some((panel) => panel.id === id) && setRequest({ id }));
  const tabStop = panels.find((panel) => panel === visited) ?? panels[0];
  const open = panels.find(({ id }) => id === request?.id);
  // A panel that has gone must not come back by itself and take the focus.
  if (request && !open) setRequest(null);

  function close() {
    bar.current?.querySelector<HTMLElement>('[aria-expanded="true"]')?.focus();
    setRequest(null);
  }

  return (
    <>
      <Toolbar ref={bar} className="tool-bar" aria-label={text("toolBar")}>
        {panels.map((panel) => (
          <button
            key={panel.id}
            type="button"
            aria-expanded={panel === open}
            aria-controls={panel === open ? drawerId : undefined}
            tabIndex={panel === tabStop ? 0 : -1}
            onFocus={() => setVisited(panel)}
            onClick={() => setRequest(panel === open ? null : { id: panel.id })}
          >
            <panel.compact.icon aria-hidden />
            {text(panel.compact.label)}
          </button>
        ))}
      </Toolbar>
      {open && (
        <Drawer key={open.id} id={drawerId} request={request} onClose={close}>
          <open.Content isCompact />
        </Drawer>
      )}
    </>
  );
}

interface DrawerProps {
  readonly id: string;
  readonly request: object | null;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

function Drawer({ id, request, onClose, children }: DrawerProps) {
  const scene = useScene();
  const { text } = useMessages();
  const drawer = useFocusFallback<HTMLDivElement>();
  useLayoutEffect(() => {
    const find = (selector: string) => drawer.current?.querySelector<HTMLElement>(selector);
    if (request) (find('[type="search"]') ?? find("h2"))?.focus();
  }, [request, drawer]);

  function onKeyDown(event: KeyboardEvent) {
    // A dialog or a node graph that was opened from here has its own Escape.
    if (event.target instanceof Element && event.target.closest("dialog, .drawer") === drawer.current)
      pressKey(scene, DISMISSIBLE, event, onClose);
  }

  return (
    <PlainBlock ref={drawer} id={id} className="drawer" onKeyDown={onKeyDown}>
      {children}
      <IconButton icon={X} label={text("close")} onClick={onClose} />
    </PlainBlock>
  );
}
