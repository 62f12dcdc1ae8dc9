import type { Node, Rule } from "./node.ts";
import { type Component, componentAt, constant, type Signal, varies } from "./signal.ts";

/** The default of MaterialX's `luminance`, which is that of ACEScg. */
const LUMA = [0.2722287, 0.6740818, 0.0536895];

const main = (node: Node, name = "in") => node.read(name, [0]);

/** `r` or `x` is the first component, and so on. A digit is itself. */
function componentNamed(signal: Signal, letter: string): Component {
  const index = "rgbaxyzw".indexOf(letter);
  return index < 0 ? { value: Number(letter === "1") } : componentAt(signal, index % 4);
}

const separate: Rule = (node, output) => [componentNamed(main(node), output.slice(-1))];

const combine = (count: number) => (node: Node) =>
  Array.from({ length: count }, (_, i) => main(node, `in${i + 1}`)).flat();

function convert(node: Node): Signal {
  const signal = main(node);
  const added = (index: number) => ({ value: Number(index === 3) });
  return Array.from({ length: node.size }, (_, i) => signal[signal.length === 1 ? 0 : i] ?? added(i));
}

/** Applies a function of each component and a parameter, unless the parameter is one that changes nothing. */
function curved(
  node: Node,
  signal: Signal,
  by: Signal,
  neutral: number,
  apply: (a: number, b: number) => number,
) {
  if (!varies(by) && by.every(({ value }) => value === neutral)) return signal;
  const widened = node.math.add(signal, constant(...by.map(() => 0)));
  return node.math.curve(widened, (value, i) => apply(value, componentAt(by, i).value));
}

const signedPower = (base: number, exponent: number) => Math.sign(base) * Math.abs(base) ** exponent;
const withGamma = (node: Node, signal: Signal) =>
  curved(node, signal, node.parameter("gamma", 1), 1, (value, gamma) => signedPower(value, 1 / gamma));

/** Limits of 0 and 1 are left out for what varies, since images keep within them anyway. */
function limited(node: Node, signal: Signal, limit: Signal, usual: number, apply: typeof Math.min): Signal {
  return curved(node, signal, limit, varies(signal) ? usual : Number.NaN, apply);
}

function clamp(node: Node, signal: Signal, low: Signal, high: Signal): Signal {
  return limited(node, limited(node, signal, low, 0, Math.max), high, 1, Math.min);
}

function remap(node: Node): Signal {
  const { math } = node;
  const [inLow, low, high] = [
    node.parameter("inlow", 0),
    node.parameter("outlow", 0),
    node.parameter("outhigh", 1),
  ];
  const unit = math.divide(
    math.subtract(main(node), inLow),
    math.subtract(node.parameter("inhigh", 1), inLow),
  );
  const mapped = math.mix(low, high, withGamma(node, unit));
  return node.number("doclamp", 0) ? clamp(node, mapped, low, high) : mapped;
}

function contrast({ math }: Node, signal: Signal, amount: Signal, pivot: Signal): Signal {
  return math.add(math.multiply(math.subtract(signal, pivot), amount), pivot);
}

function luminance(node: Node, signal: Signal): Signal {
  return node.math.dot(signal, node.math.fix(node.parameter("lumacoeffs", ...LUMA)));
}

/** A texture can't blend its channels, so it keeps its own saturation. */
function saturate(node: Node, signal: Signal, amount: number): Signal {
  if (amount === 1) return signal;
  if (varies(signal) && amount !== 0) return node.math.curve(signal, Number);
  return node.math.mix(luminance(node, signal), signal, constant(amount));
}

function colorCorrect(node: Node): Signal {
  const { math } = node;
  if (node.number("hue", 0) !== 0) node.noteLoss();
  const curve = withGamma(node, saturate(node, main(node), node.number("saturation", 1)));
  const gained = math.multiply(
    math.mix(curve, constant(1), node.parameter("lift", 0)),
    node.parameter("gain", 1),
  );
  const contrasted = contrast(
    node,
    gained,
    node.parameter("contrast", 1),
    node.parameter("contrastpivot", 0.5),
  );
  return math.multiply(contrasted, constant(2 ** node.number("exposure", 0)));
}

const power: Rule = (node) => curved(node, main(node, "in1"), node.parameter("in2", 1), 1, signedPower);

export const MATH_RULES: Record<string, Rule> = {
  constant: (node) => main(node, "value"),
  dot: (node) => main(node),
  // The renderer normalizes normals, and little else needs it.
  normalize(node) {
    const signal = main(node);
    const length = Math.hypot(...signal.map(({ value }) => value));
    return varies(signal) ? signal : node.math.divide(signal, constant(length));
  },
  convert,
  extract: (node) => [componentAt(main(node), node.number("index", 0))],
  swizzle: (node) => [...(node.text("channels") ?? "r")].map((letter) => componentNamed(main(node), letter)),
  separate2: separate,
  separate3: separate,
  separate4: separate,
  combine2: combine(2),
  combine3: combine(3),
  combine4: combine(4),
  add: (node) => node.math.add(main(node, "in1"), node.parameter("in2", 0)),
  subtract: (node) => node.math.subtract(main(node, "in1"), node.parameter("in2", 0)),
  multiply: (node) => node.math.multiply(main(node, "in1"), node.parameter("in2", 1)),
  divide: (node) => node.math.divide(main(node, "in1"), node.parameter("in2", 1)),
  invert: (node) => node.math.subtract(node.parameter("amount", 1), main(node)),
  mix: (node) =>
    node.math.mix(
      main(node, "bg"),
      main(node, "fg"),
      node.read("mix", [0], { standIn: [0.5], isColor: false }),
    ),
  remap,
  range: remap,
  power,
  safepower: power,
  clamp: (node) => clamp(node, main(node), node.parameter("low", 0), node.parameter("high", 1)),
  min: (node) => limited(node, main(node, "in1"), node.parameter("in2", 0), 1, Math.min),
  max: (node) => limited(node, main(node, "in1"), node.parameter("in2", 0), 0, Math.max),
  contrast: (node) => contrast(node, main(node), node.parameter("amount", 1), node.parameter("pivot", 0.5)),
  luminance: (node) => luminance(node, main(node)),
  saturate: (node) => saturate(node, main(node), node.number("amount", 1)),
  colorcorrect: colorCorrect,
};
