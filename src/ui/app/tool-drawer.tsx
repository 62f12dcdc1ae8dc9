import { X } from "lucide-react";
import { type KeyboardEvent, useId, useLayoutEffect, useRef, useState } from "react";
import { useShallow } from "zustand/react/shallow";
import { IconButton } from "../components/icon-button.tsx";
import { PlainBlock } from "../components/plain-block.tsx";
import { usePassingFocus } from "../components/use-passing-focus.ts";
import { moveInToolbar } from "../core/commands/list-commands.ts";
import { useMessages, useViewerState } from "../core/state/hooks.ts";
import { TOOLS, type Tool } from "./panels.tsx";

/** Each request is a new object, so asking again for the open tool brings the focus back to it. */
export type ToolRequest = { readonly tool: Tool } | null;

interface Props {
  readonly request: ToolRequest;
  readonly onRequest: (request: ToolRequest) => void;
}

/** A bar that is one tab stop, and the one tool that is open. */
export function ToolDrawer({ request, onRequest }: Props) {
  const { text } = useMessages();
  const id = useId();
  const offered = useViewerState(
    useShallow((state) => TOOLS.filter(({ isOffered }) => isOffered?.(state) ?? true)),
  );
  const [visited, setVisited] = useState<Tool | null>(null);
  const bar = useRef<HTMLDivElement>(null);
  const current = offered.find((tool) => tool === visited) ?? offered[0];
  const open = request && offered.includes(request.tool) ? request : null;
  // A tool that has gone must not come back by itself and take the focus.
  useLayoutEffect(() => {
    if (request && !open) onRequest(null);
  }, [request, open, onRequest]);

  function close() {
    bar.current?.querySelector<HTMLElement>('[aria-expanded="true"]')?.focus();
    onRequest(null);
  }

  return (
    <>
      <div
        ref={bar}
        className="tool-bar"
        role="toolbar"
        aria-label={text("toolBar")}
        onKeyDown={moveInToolbar}
      >
        {offered.map((tool) => (
          <button
            key={tool.name}
            type="button"
            aria-expanded={tool === open?.tool}
            aria-controls={tool === open?.tool ? id : undefined}
            tabIndex={tool === current ? 0 : -1}
            onFocus={() => setVisited(tool)}
            onClick={() => onRequest(tool === open?.tool ? null : { tool })}
          >
            <tool.Icon aria-hidden />
            {text(tool.name)}
          </button>
        ))}
      </div>
      {open && <Drawer key={open.tool.name} id={id} request={open} onClose={close} />}
    </>
  );
}

function Drawer({ id, request, onClose }: { id: string; request: { tool: Tool }; onClose: () => void }) {
  const { text } = useMessages();
  const drawer = usePassingFocus<HTMLDivElement>();
  useLayoutEffect(() => {
    const find = (selector: string) => drawer.current?.querySelector<HTMLElement>(selector);
    if (request) (find('[type="search"]') ?? find("h2"))?.focus();
  }, [request, drawer]);

  function onKeyDown(event: KeyboardEvent) {
    if (event.key !== "Escape" || event.defaultPrevented) return;
    // A dialog or a node graph that was opened from here has its own Escape.
    if (!(event.target instanceof Element) || event.target.closest("dialog, .drawer") !== drawer.current)
      return;
    event.preventDefault();
    onClose();
  }

  return (
    <PlainBlock ref={drawer} id={id} className="drawer" onKeyDown={onKeyDown}>
      <request.tool.Content />
      <IconButton icon={X} label={text("close")} onClick={onClose} />
    </PlainBlock>
  );
}
