import type { OpenScene } from "../../../core/state/open-scene.ts";
import type { Viewer } from "../../../core/state/viewer.ts";
import type { DraftStorage } from "../../../core/storage/draft-storage.ts";
import { isRecord, unlessRefused } from "../../../core/storage/shared-storage.ts";
import { type ClosedFile, openingStoreOf } from "../loading/opening-state.ts";

type Page = Pick<Window, "location" | "history" | "sessionStorage" | "performance" | "addEventListener">;

const KEY = "stagevoice:departure";

/**
 * Notes what the address can't hold: a time that is moving, and a local file. A change of address would come too
 * late, since a reload has taken the address before the page hears of it.
 */
export function noteDeparture(
  page: Page,
  viewer: Viewer,
  exactAddress: () => string,
  draftKeyOf: (scene: OpenScene) => string | undefined,
): void {
  page.addEventListener("pagehide", () => {
    const { scene } = viewer;
    const source = scene?.state.opened.source;
    // A file that an earlier reload closed is passed on, for as long as its notice stands.
    const file =
      scene && source && "files" in source
        ? { root: source.root, draftKey: draftKeyOf(scene) }
        : openingStoreOf(viewer).getState().closedFile;
    const note = { version: 1, from: page.location.href, to: exactAddress(), ...file };
    unlessRefused(() => page.sessionStorage.setItem(KEY, JSON.stringify(note)));
  });
}

/** After a reload, or Back, corrects the address and gives the local scene that was closed. Call it first. */
export function resumeVisit(page: Page, drafts: DraftStorage): ClosedFile | null {
  const [arrival] = page.performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  if (arrival?.type !== "reload" && arrival?.type !== "back_forward") return null;
  const note: unknown = unlessRefused(() => JSON.parse(page.sessionStorage.getItem(KEY) ?? "null"));
  if (!isRecord(note) || note.from !== page.location.href) return null;
  const { to, root, draftKey } = note;
  if (typeof to === "string") unlessRefused(() => page.history.replaceState(page.history.state, "", to));
  if (typeof root !== "string") return null;
  // Another tab may have discarded the edits since.
  return typeof draftKey === "string" && unlessRefused(() => drafts.read(draftKey))
    ? { root, draftKey }
    : { root };
}
