import { type ReactNode, useEffect, useEffectEvent } from "react";
import { useStore } from "zustand";
import { createStore } from "zustand/vanilla";
import { addProblems, unexpectedProblem } from "../core/problems/problem-list.ts";
import { useViewer } from "../core/state/hooks.ts";
import type { Viewer } from "../core/state/viewer.ts";

type Parts = typeof import("./deferred-parts.tsx");

const downloaded = createStore<{ parts: Parts | null }>(() => ({ parts: null }));

export async function loadLaterParts(): Promise<void> {
  downloaded.setState({ parts: await import("./deferred-parts.tsx") });
}

const attempts = new WeakMap<Viewer, Promise<void>>();

/** Parts that wait together share one attempt, so that its failure is told once. */
function loadFor(viewer: Viewer): Promise<void> {
  const { store, announcer } = viewer;
  const attempt =
    attempts.get(viewer) ??
    loadLaterParts().catch((error: unknown) => {
      attempts.delete(viewer);
      announcer.error("page", ({ text }) => [text("problemNotDownloaded")]);
      addProblems(store, announcer, [unexpectedProblem(error)]);
    });
  attempts.set(viewer, attempt);
  return attempt;
}

interface Props {
  readonly children: (parts: Parts) => ReactNode;
  /** Keeps their room, where their arrival would move what the user is looking at. */
  readonly meanwhile?: ReactNode;
  /** They could not be downloaded, and the user has been told. */
  readonly onMissing?: () => void;
}

/** Shows parts of the page that the tree doesn't wait for, once they have been downloaded. */
export function Later({ children, meanwhile, onMissing }: Props) {
  const viewer = useViewer();
  const { parts } = useStore(downloaded);
  const onSettled = useEffectEvent(() => downloaded.getState().parts || onMissing?.());
  useEffect(() => {
    if (!parts) loadFor(viewer).then(() => onSettled());
  }, [parts, viewer]);
  return parts ? children(parts) : meanwhile;
}
