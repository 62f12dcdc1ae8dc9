import { type Box, emptyBox, enclose, isEmpty } from "../space/box.ts";
import { identity, type Matrix, product } from "../space/xform-ops.ts";
import { type Frame, OUTER_FRAME } from "./frames.ts";

/** A prim's bounds: a box for each purpose, and the matrix that places them all. */
export interface Volume {
  readonly boxes: readonly (readonly [purpose: string, box: Box])[];
  readonly matrix: Matrix;
}

export const NO_VOLUME: Volume = { boxes: [], matrix: identity() };

export function moved({ boxes, matrix }: Volume, by: Matrix): Volume {
  return { boxes, matrix: product(by, matrix) };
}

export function gather(parts: readonly Volume[], frame: Frame): Volume {
  const boxes = new Map<string, Box>();
  for (const part of parts) {
    const matrix = frame === OUTER_FRAME ? part.matrix : product(frame.inverse, part.matrix);
    for (const [purpose, box] of part.boxes)
      boxes.set(purpose, enclose(boxes.get(purpose) ?? emptyBox(), box, matrix));
  }
  return { boxes: [...boxes].filter(([, box]) => !isEmpty(box)), matrix: frame.matrix };
}

/** One box for some purposes, still to be placed by the volume's matrix. */
export function boxFor({ boxes }: Volume, purposes: readonly string[]): Box | undefined {
  const wanted = boxes.filter(([purpose]) => purposes.includes(purpose));
  if (wanted.length < 2) return wanted[0]?.[1];
  return wanted.reduce((all, [, box]) => enclose(all, box, OUTER_FRAME.matrix), emptyBox());
}
