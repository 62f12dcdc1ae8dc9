import type { ReactNode } from "react";

/** React never reorders these two, so the inner one can be moved. */
export function LiveRegionHome({ children }: { children: ReactNode }) {
  return (
    <div className="live-home">
      <div className="live-regions">{children}</div>
    </div>
  );
}

/**
 * A modal dialog makes everything outside it inert, and so silent. Call this on the viewer's element when
 * one opens or closes, to put the live regions where they are heard.
 */
export function placeLiveRegions(viewer: Element, opened?: HTMLDialogElement): void {
  const regions = viewer.querySelector(".live-regions");
  const place = opened ?? viewer.querySelector("dialog[open]") ?? viewer.querySelector(".live-home");
  if (!regions || regions.parentElement === place) return;
  // Orca may say again whatever a region brings into a dialog.
  if (opened) for (const region of regions.querySelectorAll("[aria-live]")) region.replaceChildren();
  place?.append(regions);
}
