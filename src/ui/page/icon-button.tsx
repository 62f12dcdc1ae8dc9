import type { LucideIcon } from "lucide-react";
import type { ComponentProps } from "react";

/** Escape hides the tooltip, wherever the focus is, until the pointer or the focus comes back. */
function dismissibleTip(button: HTMLButtonElement | null): (() => void) | undefined {
  if (!button) return undefined;
  const listening = new AbortController();
  const options = { signal: listening.signal };
  const hide = ({ key }: KeyboardEvent) =>
    key === "Escape" && button.toggleAttribute("data-tip-dismissed", true);
  button.ownerDocument.addEventListener("keydown", hide, { ...options, capture: true });
  for (const arrival of ["pointerenter", "focus"])
    button.addEventListener(arrival, () => button.removeAttribute("data-tip-dismissed"), options);
  return () => listening.abort();
}

/** Its tooltip is drawn by CSS from the label, so it shows on focus too and is not spoken twice. */
export function IconButton({
  icon: Icon,
  label,
  ...rest
}: { icon: LucideIcon; label: string } & ComponentProps<"button">) {
  return (
    <button ref={dismissibleTip} type="button" className="icon-button" aria-label={label} {...rest}>
      <Icon aria-hidden />
    </button>
  );
}
