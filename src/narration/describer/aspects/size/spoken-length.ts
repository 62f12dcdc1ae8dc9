import { memoized } from "../../../../cache/memoized.ts";
import { isUnitless } from "../../../../scene/index.ts";
import type { Context } from "../context.ts";

const INCH = 0.0254;

/** Smallest first. Each is used for amounts below its limit. */
const UNITS = {
  metric: [
    { key: "size.micrometres", metres: 1e-6, limit: 1000 },
    { key: "size.millimetres", metres: 1e-3, limit: 10 },
    { key: "size.centimetres", metres: 0.01, limit: 100 },
    { key: "size.metres", metres: 1, limit: 1000 },
    { key: "size.kilometres", metres: 1000, limit: Infinity },
  ],
  imperial: [
    { key: "size.thousandths", metres: INCH / 1000, limit: 100 },
    { key: "size.inches", metres: INCH, limit: 24 },
    { key: "size.feet", metres: 12 * INCH, limit: 2640 },
    { key: "size.miles", metres: 63360 * INCH, limit: Infinity },
  ],
} as const;

/** The step that amounts below each limit are rounded to. */
const STEPS = [
  { limit: 2, step: 0.1 },
  { limit: 5, step: 0.5 },
  { limit: 25, step: 1 },
  { limit: 100, step: 5 },
];

const rounded = memoized((amount: number): number => {
  if (amount < 1) return Number(amount.toPrecision(1));
  const step = STEPS.find(({ limit }) => amount < limit)?.step;
  return Number((step ? Math.round(amount / step) * step : amount).toPrecision(2));
});

/** In metres, about a tenth of a light year. Longer lengths would be read out as strings of zeros. */
export const MAX_SPOKEN_METRES = 1e15;

/** "20 centimetres", "1.5 metres": rounded as a person would. Where the stage has no units, "20 units". */
export function spokenLength(
  { phrases, units, stage }: Pick<Context, "phrases" | "units"> & Partial<Context>,
  metres: number,
): string {
  if (stage && isUnitless(stage))
    return phrases.text("size.units", { amount: Number(Math.abs(metres).toPrecision(2)) });
  const amountIn = (unit: { metres: number }) => rounded(Math.abs(metres) / unit.metres);
  // Rounding is slow, and never halves an amount.
  const fits = (unit: { metres: number; limit: number }) =>
    Math.abs(metres) / unit.metres < 2 * unit.limit && amountIn(unit) < unit.limit;
  const unit = UNITS[units].find(fits) ?? UNITS[units][2];
  return phrases.text(unit.key, { amount: amountIn(unit) });
}
