import { asNumber, asNumbers, type Prim, type TimeCode } from "../../usd/index.ts";
import { isSplats, splatExtent } from "../geometry/splats.ts";
import { authoredBox, type Box, boxAround, centredBox, emptyBox, isEmpty, padded } from "../space/box.ts";

interface Reader {
  number(name: string): number;
  numbers(name: string): ArrayLike<number> & Iterable<number>;
  /** A box that is round about the prim's `axis`. */
  spindle(radius: number, bottom: number, top?: number): Box;
  readonly axis: unknown;
}

const cube = (half: number) => centredBox(half, half, half);
const rod = ({ number, spindle }: Reader) => spindle(number("radius"), -number("height") / 2);
const panel = ({ number }: Reader) => centredBox(number("inputs:width") / 2, number("inputs:height") / 2, 0);

function widest({ numbers }: Reader): Box {
  let width = 0;
  for (const each of numbers("widths")) width = Math.max(width, each);
  return padded(boxAround(numbers("points")), width / 2);
}

/** Each cap is part of a ball that meets the sloping side without a crease. */
function taperedCapsule({ number, spindle }: Reader): Box {
  const [bottom, top, height] = [number("radiusBottom"), number("radiusTop"), number("height")];
  const slope = height === 0 ? 0 : (top - bottom) / height;
  const swell = Math.hypot(1, slope);
  return spindle(
    Math.max(bottom, top) * swell,
    -height / 2 + bottom * (slope - swell),
    height / 2 + top * (slope + swell),
  );
}

function plane({ number, axis }: Reader): Box {
  const [width, length] = [number("width") / 2, number("length") / 2];
  if (axis === "X") return centredBox(0, length, width);
  return axis === "Y" ? centredBox(width, 0, length) : centredBox(width, length, 0);
}

/** The first schema that a prim derives from gives its extent. */
const EXTENTS = Object.entries<(read: Reader) => Box>({
  Points(read) {
    const [points, widths] = [read.numbers("points"), read.numbers("widths")];
    return widths.length * 3 === points.length ? boxAround(points, widths) : widest(read);
  },
  Curves: widest,
  PointBased: ({ numbers }) => boxAround(numbers("points")),
  Cube: ({ number }) => cube(number("size") / 2),
  Sphere: ({ number }) => cube(number("radius")),
  Cylinder: rod,
  Cone: rod,
  Cylinder_1: ({ number, spindle }) =>
    spindle(Math.max(number("radiusBottom"), number("radiusTop")), -number("height") / 2),
  Capsule: ({ number, spindle }) => spindle(number("radius"), -number("height") / 2 - number("radius")),
  Capsule_1: taperedCapsule,
  Plane: plane,
  SphereLight: ({ number }) => cube(number("inputs:radius")),
  DiskLight: ({ number }) => centredBox(number("inputs:radius"), number("inputs:radius"), 0),
  CylinderLight: ({ number }) =>
    centredBox(number("inputs:length") / 2, number("inputs:radius"), number("inputs:radius")),
  RectLight: panel,
  PortalLight: panel,
});

/** A schema's fallback doesn't count: it fits only the fallback size. Nor does that of splats, which has their strays. */
export function authoredExtent(prim: Prim, time: TimeCode): Box | undefined {
  if (isSplats(prim) && !isEmpty(splatExtent(prim, time))) return undefined;
  const attribute = prim.attribute("extent");
  return attribute?.hasAuthoredValue ? authoredBox(asNumbers(attribute.get(time))) : undefined;
}

/** The extent of a prim that depends on no other. */
export function intrinsicExtent(prim: Prim, time: TimeCode): Box {
  if (isSplats(prim)) return splatExtent(prim, time);
  const axis = prim.get("axis", time);
  const compute = EXTENTS.find(([schema]) => prim.isA(schema))?.[1] ?? emptyBox;
  return compute({
    axis,
    number: (name) => asNumber(prim.get(name, time)) ?? Number.NaN,
    numbers: (name) => asNumbers(prim.get(name, time)) ?? [],
    spindle(radius, bottom, top = -bottom) {
      const box = cube(radius);
      const along = axis === "X" ? 0 : axis === "Y" ? 1 : 2;
      [box[along], box[along + 3]] = [bottom, top];
      return box;
    },
  });
}
