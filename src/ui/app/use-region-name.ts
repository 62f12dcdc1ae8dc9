import { useLayoutEffect, useState } from "react";
import { createStore, useStore } from "zustand";
import { useMessages, useViewerState } from "../core/state/hooks.ts";

/** The name that each embedded viewer on the page would like, in the order in which they came. */
const claims = createStore<ReadonlyMap<symbol, string>>(() => new Map());

function claim(viewer: symbol, name: string | null): void {
  const next = new Map(claims.getState());
  if (name === null) next.delete(viewer);
  else next.set(viewer, name);
  claims.setState(next, true);
}

/** Names the viewer after its scene. Those that would share a name are numbered. */
export function useRegionName(): string {
  const { text } = useMessages();
  const scene = useViewerState((state) => state.scene?.state.overview.words.label.text);
  const name = scene === undefined ? text("embedRegionEmpty") : text("embedRegion", { scene });
  const [viewer] = useState(() => Symbol());
  useLayoutEffect(() => claim(viewer, name), [viewer, name]);
  useLayoutEffect(() => () => claim(viewer, null), [viewer]);
  const place = useStore(claims, (all) =>
    [...all.keys()].filter((key) => all.get(key) === name).indexOf(viewer),
  );
  return place > 0 ? text("embedRegionNumbered", { name, number: place + 1 }) : name;
}
