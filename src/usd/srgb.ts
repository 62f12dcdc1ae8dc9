/** From a colour as a screen shows it to USD's linear light. What is outside 0 to 1, or not a number, is clamped. */
export function srgbToLinear(encoded: number): number {
  const value = encoded > 0 ? Math.min(encoded, 1) : 0;
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
}
