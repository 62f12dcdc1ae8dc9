import type { LayerOffset } from "../../sdf/layer-offset.ts";
import { type Path, stripVariants } from "../../sdf/path.ts";
import { MapFunction } from "../map-function.ts";
import type { Node } from "../node.ts";

/** Maps what an arc reaches onto the prim that has it, and on to wherever relocates move the parts. */
export function arcMap(source: Path, onto: Node, offset?: LayerOffset): MapFunction {
  const target = stripVariants(onto.path);
  return onto.layerStack.relocates.mapUnder(target).after(MapFunction.of([[source, target]], offset));
}
