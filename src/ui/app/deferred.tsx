import { type ReactNode, useEffect, useEffectEvent } from "react";
import { useStore } from "zustand";
import { createStore } from "zustand/vanilla";
import { useViewer } from "../core/state/hooks.ts";
import { slice } from "../core/state/state-owner.ts";
import type { Viewer } from "../core/state/viewer.ts";

type Parts = typeof import("./deferred-parts.tsx");

const downloaded = createStore<{ parts: Parts | null }>(() => ({ parts: null }));

/** For a caller that has downloaded them itself. */
export const provideDeferredParts = (parts: Parts) => downloaded.setState({ parts });

/** Parts that wait together share one attempt, so that its failure is told once. */
const downloadOf = slice(({ announcer, problems }: Viewer) => {
  let attempt: Promise<void> | undefined;
  return () => {
    attempt ??= import("./deferred-parts.tsx").then(provideDeferredParts, (error: unknown) => {
      attempt = undefined;
      announcer.error("page", ({ text }) => [text("problemNotDownloaded")]);
      problems.onError(error);
    });
    return attempt;
  };
});

interface Props {
  readonly children: (parts: Parts) => ReactNode;
  /** Keeps their room, where their arrival would move what the user is looking at. */
  readonly fallback?: ReactNode;
  /** They could not be downloaded, and the user has been told. */
  readonly onMissing?: () => void;
}

/** Shows parts of the page that the tree doesn't wait for, once they have been downloaded. */
export function Deferred({ children, fallback, onMissing }: Props) {
  const viewer = useViewer();
  const { parts } = useStore(downloaded);
  const onSettled = useEffectEvent(() => downloaded.getState().parts || onMissing?.());
  useEffect(() => {
    if (!parts) downloadOf(viewer)().then(() => onSettled());
  }, [parts, viewer]);
  return parts ? children(parts) : fallback;
}
