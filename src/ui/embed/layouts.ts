import { CompactLayout } from "../app/compact-layout.tsx";
import { FULL } from "../app/viewer-page.tsx";

/** Here, so that the stand-alone page doesn't download a layout that it never shows. */
export const LAYOUTS = { full: FULL, compact: { name: "compact", Layout: CompactLayout } };
