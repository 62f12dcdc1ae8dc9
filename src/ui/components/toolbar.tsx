import type { ComponentProps } from "react";
import { pressKey } from "../core/commands/dispatch.ts";
import { TOOLBAR } from "../core/commands/list-commands.ts";
import { useScene } from "../core/state/hooks.ts";

/** Its buttons share one tab stop, as the WAI-ARIA pattern asks. The caller gives that one a `tabIndex` of 0. */
export function Toolbar(props: ComponentProps<"div">) {
  const scene = useScene();
  return (
    <div
      role="toolbar"
      onKeyDown={(event) => {
        const buttons = [...event.currentTarget.querySelectorAll("button")];
        const index = buttons.findIndex(({ tabIndex }) => tabIndex === 0);
        pressKey(scene, TOOLBAR, event, {
          index,
          count: buttons.length,
          moveTo: (to) => buttons[to]?.focus(),
        });
      }}
      {...props}
    />
  );
}
