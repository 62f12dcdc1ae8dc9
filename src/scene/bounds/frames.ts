import type { Prim, TimeCode } from "../../usd/index.ts";
import { identity, inverse, type Matrix, worldTransformsAt } from "../space/xform-ops.ts";
import { inherited } from "../traversal/inherited.ts";

/** The axes along which a group's boxes are gathered. */
export interface Frame {
  readonly matrix: Matrix;
  readonly inverse: Matrix;
  readonly component?: Prim;
}

export const OUTER_FRAME: Frame = { matrix: identity(), inverse: identity() };

const COMPONENT_KINDS: readonly unknown[] = ["component", "subcomponent"];

function frameOf(component: Prim, matrix: Matrix): Frame | undefined {
  const back = inverse(matrix);
  return back && { matrix, inverse: back, component };
}

/**
 * A prim's frame is that of its nearest component. OpenUSD measures what is inside an instance or a Boundable
 * apart from that component, and then uses its unanimated axes. Such a box may be looser, but is never too small.
 */
export function framesAt(time: TimeCode, origin: Prim | undefined): (prim: Prim) => Frame {
  const [animated, unanimated] = [worldTransformsAt(time, origin), worldTransformsAt(undefined, origin)];
  return inherited(OUTER_FRAME, (prim, above) => {
    if (prim === origin) return OUTER_FRAME;
    if (COMPONENT_KINDS.includes(prim.metadata("kind"))) return frameOf(prim, animated(prim)) ?? above;
    const isApart = prim.parent?.prototypeId !== undefined || prim.parent?.isA("Boundable");
    return (isApart && above.component && frameOf(above.component, unanimated(above.component))) || above;
  });
}
