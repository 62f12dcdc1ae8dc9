import type { LucideIcon } from "lucide-react";
import type { ComponentProps } from "react";
import { attachTooltip } from "./tooltip.ts";

/** Its tooltip is drawn by CSS from the label, so it shows on focus too and is not spoken twice. */
export function IconButton({
  icon: Icon,
  label,
  ...rest
}: { icon: LucideIcon; label: string } & ComponentProps<"button">) {
  return (
    <button ref={attachTooltip} type="button" className="icon-button" aria-label={label} {...rest}>
      <Icon aria-hidden />
    </button>
  );
}
