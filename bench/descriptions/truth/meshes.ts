import { plus, type Solid, type Vector, vector } from "./world.ts";

/** Corners, anticlockwise from outside. */
export type Face = readonly Vector[];

const SEGMENTS = 24;
const BOX = ["2673", "0154", "4576", "0231", "1375", "0462"];

/** Pairs of a radius and a height, from top to bottom, in a cube of side 1. */
const PROFILES = {
  cylinder: [
    [0, 0.5],
    [0.5, 0.5],
    [0.5, -0.5],
    [0, -0.5],
  ],
  sphere: Array.from({ length: 13 }, (_, i) => [
    i % 12 === 0 ? 0 : Math.sin((i * Math.PI) / 12) / 2,
    Math.cos((i * Math.PI) / 12) / 2,
  ]),
};

function revolved(profile: readonly number[][]): Face[] {
  const point = ([radius = 0, height = 0]: readonly number[], step: number): Vector => {
    const angle = (2 * Math.PI * (step % SEGMENTS)) / SEGMENTS;
    return [radius * Math.sin(angle), height, radius * Math.cos(angle)];
  };
  return profile.slice(1).flatMap((lower, ring) => {
    const upper = profile[ring] ?? lower;
    return Array.from({ length: SEGMENTS }, (_, i) => [
      point(upper, i),
      point(lower, i),
      ...(lower[0] ? [point(lower, i + 1)] : []),
      ...(upper[0] ? [point(upper, i + 1)] : []),
    ]);
  });
}

/** A box's first face is its top. */
export function facesOf({ shape, size, offset }: Solid): Face[] {
  const faces =
    shape === "box"
      ? BOX.map((face) => [...face].map((corner) => vector((i) => ((Number(corner) >> i) & 1) - 0.5)))
      : revolved(PROFILES[shape]);
  return faces.map((face) =>
    face.map((point) =>
      plus(
        offset,
        vector((i) => point[i] * size[i]),
      ),
    ),
  );
}
