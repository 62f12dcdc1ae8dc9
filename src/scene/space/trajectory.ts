import { mat4 } from "gl-matrix";
import type { Attribute, Prim, TimeCode } from "../../usd/index.ts";
import { type Box, emptyBox, enclose, isEmpty, sidesOf } from "./box.ts";
import { definedChildren } from "./defined-children.ts";
import { authoredExtent, intrinsicExtent } from "./extents.ts";
import { type Moments, type Period, turnMoments } from "./moments.ts";
import {
  identity,
  localTransformMightVary,
  type Matrix,
  product,
  transformUnder,
  type Values,
  worldTransformsAt,
} from "./xform-ops.ts";

const SIZES = ["size", "radius", "radiusBottom", "radiusTop", "height", "width", "length"];
const MOST_PRIMS = 500;

export interface Trajectory extends Moments {
  /** At each time, in the world. */
  readonly matrices: readonly Matrix[];
  /** What they place. A point, for what has no geometry. */
  readonly box: Box;
}

const sizesOf = (prim: Prim) =>
  prim.isA("Gprim")
    ? prim.animatedAttributes.filter(({ name, mightVary }) => mightVary && SIZES.includes(name))
    : [];

/** The attributes that move a prim, or resize a built-in shape. */
export function driversOf(prim: Prim): Attribute[] {
  const ops = localTransformMightVary(prim)
    ? prim.animatedAttributes.filter(({ name }) => name.startsWith("xformOp:"))
    : [];
  return [...ops, ...sizesOf(prim)];
}

/** A prim is asked at many moments, so each of its attributes is found only once. */
function valuesOf(prim: Prim): Values {
  const found = new Map<string, Attribute | undefined>();
  return {
    get(name, time) {
      if (!found.has(name)) found.set(name, prim.attribute(name));
      return found.get(name)?.get(time);
    },
  };
}

function ownBox(top: Prim, time: TimeCode): Box {
  const [box, transformOf, prims] = [emptyBox(), worldTransformsAt(time, top), [top]];
  for (const prim of prims) {
    const extent = prim.isA("Gprim")
      ? (authoredExtent(prim, time) ?? intrinsicExtent(prim, time))
      : undefined;
    if (extent && !isEmpty(extent)) enclose(box, extent, transformOf(prim));
    for (const child of definedChildren(prim).slice(0, MOST_PRIMS - prims.length)) prims.push(child);
  }
  return isEmpty(box) ? [0, 0, 0, 0, 0, 0] : box;
}

/** Where the last of a line of descent goes, if all above the first is held as it is at the start. */
export function trajectoryOf(line: readonly Prim[], period: Period, most: number): Trajectory | undefined {
  const [first, last, drivers] = [line[0], line.at(-1), line.flatMap(driversOf)];
  if (!first?.parent || !last || drivers.length === 0) return undefined;
  const moments = turnMoments(drivers, period, most);
  const above = worldTransformsAt(period.start)(first.parent);
  const isResized = sizesOf(last).length > 0;
  const values = line.map(valuesOf);
  const matrices = moments.times.map((time) => {
    const matrix = line.reduce((parent, prim, i) => transformUnder(parent, prim, time, values[i]), above);
    if (!isResized) return matrix;
    const size = identity();
    mat4.fromScaling(size, sidesOf(intrinsicExtent(last, time)));
    return product(matrix, size);
  });
  return {
    ...moments,
    matrices,
    box: isResized ? [-0.5, -0.5, -0.5, 0.5, 0.5, 0.5] : ownBox(last, period.start),
  };
}
