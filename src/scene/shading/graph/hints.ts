import { asAssetPath, asNumber, asNumbers, isUrl, type Prim } from "../../../usd/index.ts";
import type { Backdrop, NodeHints, Pair } from "./types.ts";

const EXPANSIONS = ["open", "closed", "minimized"] as const;

export const NO_HINTS: NodeHints = { stackingOrder: 0, hasIcon: false };

const hint = (prim: Prim, name: string) => prim.get(`ui:nodegraph:node:${name}`);

function finite(prim: Prim, name: string, count: number): number[] {
  const numbers = asNumbers(hint(prim, name));
  return numbers?.length === count && [...numbers].every(Number.isFinite) ? [...numbers] : [];
}

function pair(prim: Prim, name: string): Pair | undefined {
  const [x, y] = finite(prim, name, 2);
  return x === undefined || y === undefined ? undefined : [x, y];
}

/** The icon's identifier. An icon is not worth a request to another site, so addresses don't count. */
export function iconOf(prim: Prim): string | undefined {
  const icon = asAssetPath(hint(prim, "icon"));
  const isOwn = icon && !isUrl(icon.authored) && !/^\s*([/\\]{2}|[a-z][a-z\d+.-]+:)/i.test(icon.authored);
  return (isOwn && icon.identifier) || undefined;
}

export function hintsOf(prim: Prim): NodeHints {
  const size = pair(prim, "size");
  const [r, g, b] = finite(prim, "displayColor", 3);
  return {
    position: pair(prim, "pos"),
    size: size?.every((length) => length > 0) ? size : undefined,
    colour: r === undefined || g === undefined || b === undefined ? undefined : [r, g, b],
    expansion: EXPANSIONS.find((state) => state === hint(prim, "expansionState")),
    stackingOrder: asNumber(hint(prim, "stackingOrder")) || 0,
    hasIcon: iconOf(prim) !== undefined,
  };
}

/** Positions are floats, so an edge that was meant to touch may overshoot. */
const SLACK = 1e-4;

function holds({ position: corner, size: room }: NodeHints, { position, size = [1, 1] }: NodeHints): boolean {
  if (!corner || !room || !position) return false;
  return ([0, 1] as const).every(
    (axis) =>
      position[axis] >= corner[axis] - SLACK &&
      position[axis] + size[axis] <= corner[axis] + room[axis] + SLACK,
  );
}

const area = ({ hints: { size = [0, 0] } }: Backdrop) => size[0] * size[1];

/** UsdUI's rule: the smallest backdrop that the node's box fits inside. */
export function backdropOf(node: NodeHints, backdrops: readonly Backdrop[]): Backdrop | undefined {
  return backdrops.filter(({ hints }) => holds(hints, node)).sort((a, b) => area(a) - area(b))[0];
}
