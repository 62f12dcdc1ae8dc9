/** Whether an animated array has stayed as it was, so that nothing need be sent to the graphics card. */
export function areEqual(a: ArrayLike<number> = [], b: ArrayLike<number> = []): boolean {
  if (a === b) return true;
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}
