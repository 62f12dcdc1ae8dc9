const show = (value) => JSON.stringify(value)?.slice(0, 400);

/** Where two pieces of plain data differ. Numbers may differ by `tolerance`, relative to their size. */
export function differences(expected, actual, at, tolerance = 1e-6) {
  const unless = (isSame) =>
    isSame ? [] : [`${at}:\n  expected ${show(expected)}\n  got      ${show(actual)}`];
  if (typeof expected === "number" && typeof actual === "number") {
    return unless(Math.abs(expected - actual) <= tolerance * Math.max(1, Math.abs(expected)));
  }
  if (typeof expected !== "object" || typeof actual !== "object" || !expected || !actual)
    return unless(expected === actual);
  if (Array.isArray(expected)) {
    const isSame = (item, i) => differences(item, actual[i], at, tolerance).length === 0;
    return unless(expected.length === actual.length && expected.every(isSame));
  }
  const keys = Object.keys({ ...expected, ...actual });
  return keys.flatMap((key) => differences(expected[key], actual[key], `${at} ${key}`, tolerance));
}
