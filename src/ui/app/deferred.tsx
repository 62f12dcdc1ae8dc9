import { type ReactNode, useEffect, useEffectEvent } from "react";
import { useStore } from "zustand";
import { createStore } from "zustand/vanilla";
import type { Feature } from "../core/state/feature.ts";
import { useViewer } from "../core/state/hooks.ts";
import { slice } from "../core/state/state-owner.ts";
import type { Viewer } from "../core/state/viewer.ts";
import { viewportOf } from "../core/viewport/viewport-controller.ts";

interface Props<Parts> {
  readonly children: (parts: Parts) => ReactNode;
  /** Keeps their room, where their arrival would move what the user is looking at. */
  readonly fallback?: ReactNode;
  /** They could not be downloaded, and the user has been told. */
  readonly onMissing?: () => void;
}

/** A chunk of the page, which all viewers share. `provide` is for a caller that has downloaded it itself. */
function defer<Parts extends object>(download: () => Promise<Parts>) {
  const store = createStore<{ parts: Parts | null }>(() => ({ parts: null }));
  const provide = (parts: Parts) => store.setState({ parts });

  /** Parts that wait together share one attempt, so that its failure is told once. */
  const attemptOf = slice(({ announcer, problems }: Viewer) => {
    let attempt: Promise<void> | undefined;
    return () => {
      attempt ??= download().then(provide, (error: unknown) => {
        attempt = undefined;
        announcer.error("page", ({ text }) => [text("problemNotDownloaded")]);
        problems.onError(error);
      });
      return attempt;
    };
  });

  return { store, provide, attemptOf };
}

const panels = defer(() => import("./deferred-parts.tsx"));
const loadDialogs = () => import("./deferred-dialogs.ts");
const dialogs = defer(loadDialogs);

export const provideDeferredParts = panels.provide;
export const provideDialogs = dialogs.provide;

function useParts<Parts extends object>(
  { store, attemptOf }: ReturnType<typeof defer<Parts>>,
  { children, fallback, onMissing }: Props<Parts>,
): ReactNode {
  const viewer = useViewer();
  const { parts } = useStore(store);
  const onSettled = useEffectEvent(() => store.getState().parts || onMissing?.());
  useEffect(() => {
    if (!parts) attemptOf(viewer)().then(() => onSettled());
  }, [parts, viewer, attemptOf]);
  return parts ? children(parts) : fallback;
}

/** Shows panels that the tree doesn't wait for, once they have been downloaded. */
export function Deferred(props: Props<typeof import("./deferred-parts.tsx")>) {
  return useParts(panels, props);
}

/** Shows a dialog, once it has been downloaded. */
export function DeferredDialog(props: Props<typeof import("./deferred-dialogs.ts")>) {
  return useParts(dialogs, props);
}

/** Downloads the dialogs once the first frame no longer competes, so that they open if the connection is lost later. */
export const dialogPrefetch: Feature = {
  openScene(scene) {
    scene.query({
      key: () => [],
      waits: () => viewportOf(scene.viewer).store.getState().status === "loading",
      // A failure is told when a dialog is opened.
      fetch: () => loadDialogs().then(provideDialogs, () => {}),
    });
  },
};
