import type { ComponentProps } from "react";

/**
 * Chromium reports the selection of any tree or `select` that appears, as they do when a dialog opens or
 * closes. Orca then leaves the focus for it, unless a plain block holds both. The attribute says nothing,
 * but keeps Chromium from leaving this block out of what Orca sees.
 */
export function PlainBlock(props: ComponentProps<"div">) {
  return <div aria-busy={false} {...props} />;
}
