import type { Prim, Report, TimeCode } from "../../usd/index.ts";
import type { Polygons } from "../geometry/polygons.ts";

export interface Skin {
  readonly mightVary: boolean;
  deform(polygons: Polygons, time: TimeCode): Polygons;
}

export function skinOf(_prim: Prim, _report?: Report): Skin | undefined {
  return undefined;
}
