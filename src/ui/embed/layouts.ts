import { CompactLayout } from "../compact/compact-layout.tsx";
import { FULL } from "../page/viewer-page.tsx";

/** Here, so that the stand-alone page doesn't download a layout that it never shows. */
export const LAYOUTS = { full: FULL, compact: { name: "compact", Layout: CompactLayout } };
