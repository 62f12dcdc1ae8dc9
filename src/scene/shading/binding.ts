import type { Prim } from "../../usd/index.ts";
import { inherited } from "../traversal/inherited.ts";
import { type Binding, CollectionBindings, directBinding } from "./own-bindings.ts";

/** The bindings on a prim, and those on its ancestors that can still matter. */
interface Site {
  readonly direct: Binding | undefined;
  readonly collections: CollectionBindings | undefined;
  readonly above: Site | undefined;
}

function siteOf(prim: Prim, purpose: string, above: Site | undefined): Site | undefined {
  const [direct, collections] = [directBinding(prim, purpose), CollectionBindings.on(prim, purpose)];
  if (!direct && !collections) return above;
  // Of two direct bindings in a row only one can ever win, so the chain stays short in a deep tree.
  if (collections || !above || above.collections) return { direct, collections, above };
  return above.direct?.isStrong ? above : { direct, collections, above: above.above };
}

const sitesByPurpose = new Map<string, (prim: Prim) => Site | undefined>();

function winningBinding(prim: Prim, purpose: string): Binding | undefined {
  const sites =
    sitesByPurpose.get(purpose) ??
    inherited<Site | undefined>(undefined, (each, above) => siteOf(each, purpose, above));
  sitesByPurpose.set(purpose, sites);
  let winner: Binding | undefined;
  for (let site = sites(prim); site; site = site.above) {
    if (site.direct && (!winner || site.direct.isStrong)) winner = site.direct;
    // On one prim, a collection beats the direct binding.
    const isOpen = !winner || winner === site.direct;
    winner = site.collections?.holding(prim).find(({ isStrong }) => isOpen || isStrong) ?? winner;
  }
  return winner;
}

/** As OpenUSD's `ComputeBoundMaterial`. A binding for an earlier purpose, anywhere, beats one for a later. */
export function boundMaterial(prim: Prim, purposes: readonly string[] = ["preview", ""]): Prim | undefined {
  for (const purpose of purposes) {
    const binding = winningBinding(prim, purpose);
    if (binding) return binding.material;
  }
  return undefined;
}
