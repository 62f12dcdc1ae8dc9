type Rgb = [number, number, number];

const XYZ_TO_REC709: readonly Rgb[] = [
  [3.2406, -1.5372, -0.4986],
  [-0.9689, 1.8758, 0.0415],
  [0.0557, -0.204, 1.057],
];

/** The linear colour of a black body, at a luminance of 1. UsdLux allows 1,000 to 10,000 kelvin. */
export function blackbodyColor(kelvin: number): Rgb {
  const t = Math.min(Math.max(kelvin, 1000), 10_000);
  // Krystek's fit to the Planckian locus, in CIE 1960 coordinates.
  const u =
    (0.860117757 + 1.54118254e-4 * t + 1.28641212e-7 * t * t) /
    (1 + 8.42420235e-4 * t + 7.08145163e-7 * t * t);
  const v =
    (0.317398726 + 4.22806245e-5 * t + 4.20481691e-8 * t * t) /
    (1 - 2.89741816e-5 * t + 1.61456053e-7 * t * t);
  const [x, z] = [(1.5 * u) / v, (4 - u - 10 * v) / (2 * v)];
  const [r = 0, g = 0, b = 0] = XYZ_TO_REC709.map((row) => Math.max(0, row[0] * x + row[1] + row[2] * z));
  return [r, g, b];
}
