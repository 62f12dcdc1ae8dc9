import type { Prim, TimeCode } from "../../usd/index.ts";

export interface Bounds {
  readonly min: readonly [number, number, number];
  readonly max: readonly [number, number, number];
}

export function boundsAt(_time: TimeCode): (prim: Prim) => Bounds | null {
  return () => null;
}
