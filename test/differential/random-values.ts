/** Random values, written as in a text layer. */
export function valuesOf(dice) {
  const number = (low = -4, high = 4) => low + ((high - low) * dice.below(1001)) / 1000;
  const tuple = (...range) => `(${[0, 1, 2].map(() => number(...range))})`;
  const list = (count, make) => `[${Array.from({ length: count }, (_, i) => make(i))}]`;
  function quaternion() {
    const parts = [number(0.1, 1), number(-1, 1), number(-1, 1), number(-1, 1)];
    return `(${parts.map((part) => part / Math.hypot(...parts))})`;
  }
  /** Sheared and stretched, but never flat. */
  function matrix() {
    const cell = (row, column) => (row === 3 ? number() : number(-0.3, 0.3) + Number(row === column));
    return `(${[0, 1, 2, 3].map((row) => `(${[0, 1, 2].map((column) => cell(row, column))}, ${Number(row === 3)})`)})`;
  }
  const sampled = (declaration, make, times = [0, 4, 10]) =>
    `${declaration}.timeSamples = { ${times.map((time) => `${time}: ${make()}`)} }`;
  const constant = (declaration, make) => `${declaration} = ${make()}`;
  const attribute = (declaration, make) => (dice.chance(0.3) ? sampled : constant)(declaration, make);

  const size = () => number(0.5, 2);
  const angle = () => number(-180, 180);
  const ops = [
    ["double3", "translate", tuple],
    ["float3", "scale", () => tuple(0.5, 2)],
    ["quatf", "orient", quaternion],
    ["matrix4d", "transform", matrix],
    ...["XYZ", "XZY", "YXZ", "YZX", "ZXY", "ZYX"].map((order) => [
      "float3",
      `rotate${order}`,
      () => tuple(-180, 180),
    ]),
    ...["X", "Y", "Z"].flatMap((axis) => [
      ["double", `translate${axis}`, number],
      ["float", `scale${axis}`, size],
      ["half", `rotate${axis}`, angle],
    ]),
  ];
  function transform({ resetChance = 0, write = attribute } = {}) {
    const chosen = dice.some(ops, 3);
    const order = chosen.map(([, op]) => `xformOp:${op}`);
    // usd-core inverts a scale along one axis by negating it.
    if (dice.chance(0.2) && !/scale./.test(order[0])) order.push(`!invert!${order[0]}`);
    if (dice.chance(resetChance)) order.splice(dice.below(2), 0, "!resetXformStack!");
    const lines = chosen.map(([type, op, make]) => write(`${type} xformOp:${op}`, make));
    return [...lines, `uniform token[] xformOpOrder = ${JSON.stringify(order)}`];
  }
  return { number, size, tuple, list, quaternion, matrix, constant, sampled, attribute, transform };
}

/** A prim's text. Lines that are false are left out. */
export function prim(heading, lines, metadata = []) {
  const text = (items) => items.flat(Infinity).filter(Boolean).join("\n");
  return `${heading} (\n${text(metadata)}\n)\n{\n${text(lines)}\n}`;
}
