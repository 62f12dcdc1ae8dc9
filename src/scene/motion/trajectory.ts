import { mat4 } from "gl-matrix";
import type { Attribute, Prim, TimeCode } from "../../usd/index.ts";
import { authoredExtent, intrinsicExtent } from "../bounds/extents.ts";
import { type Box, emptyBox, enclose, isEmpty, sidesOf } from "../space/box.ts";
import {
  identity,
  localTransform,
  localTransformMightVary,
  type Matrix,
  product,
  resetsXformStack,
  type Values,
  worldTransformsAt,
} from "../space/xform-ops.ts";
import { definedChildren } from "../traversal/defined-children.ts";
import type { Period } from "./periods.ts";
import { rotationSampleTimes, type SampleTimes } from "./sample-times.ts";

const SIZES = ["size", "radius", "radiusBottom", "radiusTop", "height", "width", "length"];
const MAX_PRIMS = 500;
/** How many prims are cached, and how many local transforms for each. Long chains are sampled at few times. */
const [MAX_LINKS, MAX_LOCALS] = [1000, 32];

type Link = ReturnType<typeof linkOf>;

export interface Trajectory extends SampleTimes {
  /** At each time, in the world. */
  readonly matrices: readonly Matrix[];
  /** The box that the matrices transform. It is a point for a prim with no geometry. */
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

/** A prim is sampled at many times, so each of its attributes is found only once. */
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
    for (const child of definedChildren(prim).slice(0, MAX_PRIMS - prims.length)) prims.push(child);
  }
  return isEmpty(box) ? [0, 0, 0, 0, 0, 0] : box;
}

/** The cached data of one prim, shared by every transform chain that it is in. */
function linkOf(prim: Prim) {
  const values = valuesOf(prim);
  const locals = new Map<TimeCode, Matrix>();
  function localAt(time: TimeCode): Matrix {
    const local = locals.get(time) ?? localTransform(prim, time, values);
    if (locals.size < MAX_LOCALS) locals.set(time, local);
    return local;
  }
  return { drivers: driversOf(prim), resets: resetsXformStack(prim), localAt };
}

/** The trajectory of the last prim in a transform chain, with all above the first held as at the start. */
export function trajectoriesIn(
  timeline: Period,
): (line: readonly Prim[], period: Period, max: number) => Trajectory | undefined {
  const worldOf = worldTransformsAt(timeline.start);
  const known = new Map<Prim, Link>();
  function keptLink(prim: Prim): Link {
    const link = known.get(prim) ?? linkOf(prim);
    if (known.size >= MAX_LINKS) known.clear();
    known.set(prim, link);
    return link;
  }
  return (line, period, max) => {
    const [first, last, links] = [line[0], line.at(-1), line.map(keptLink)];
    const drivers = links.flatMap((link) => link.drivers);
    if (!first?.parent || !last || drivers.length === 0) return undefined;
    return trajectoryOf(
      last,
      links,
      worldOf(first.parent),
      rotationSampleTimes(drivers, period, max),
      period,
    );
  };
}

function trajectoryOf(
  last: Prim,
  links: readonly Link[],
  above: Matrix,
  sampleTimes: SampleTimes,
  period: Period,
): Trajectory {
  const isResized = sizesOf(last).length > 0;
  const matrices = sampleTimes.times.map((time) => {
    const matrix = links.reduce(
      (parent, { resets, localAt }) => (resets ? localAt(time) : product(parent, localAt(time))),
      above,
    );
    if (!isResized) return matrix;
    const size = identity();
    mat4.fromScaling(size, sidesOf(intrinsicExtent(last, time)));
    return product(matrix, size);
  });
  return {
    ...sampleTimes,
    matrices,
    box: isResized ? [-0.5, -0.5, -0.5, 0.5, 0.5, 0.5] : ownBox(last, period.start),
  };
}
