import { asNumber, asNumbers, asString, type Report } from "../../../usd/index.ts";
import type { Feed, ShaderInputs } from "../inputs/network.ts";
import { colorSpaceOf, toLinear } from "./color-space.ts";
import { Arithmetic, constant, type Signal } from "./signal.ts";

/** What a node gives at one of its outputs. Undefined where it can't be followed. */
export type Rule = (node: Node, output: string) => Signal | undefined;

/** What the signal is for, which settles what its author left open. */
export interface Purpose {
  /** Takes the place of an image that can't be read, or of a node that can't be followed. */
  readonly standIn: readonly number[];
  readonly isColor: boolean;
}

/** One reading of a material's network. */
export interface Walk {
  readonly rules: ReadonlyMap<string, Rule>;
  readonly report: Report;
  /** An entry is undefined while it is worked out, which ends a loop. */
  readonly known: Map<string, Signal | undefined>;
}

const MAX_NETWORK_DEPTH = 200;
const TYPES =
  /_(float|integer|boolean|string|filename|color\d|vector\d|matrix\d\d|surfaceshader)[A-Z\d]*(?=_|$)/g;

/** A version has a few parts. Allowing any number would take quadratic time. */
export const withoutVersion = (id: string) => id.replace(/(_\d+){1,4}$/, "");

/** A nodedef's name without its prefix, types and version: `ND_mix_color3` is a `mix`. */
function categoryOf(id: string): string {
  return withoutVersion(id.replace(/^ND_/, "").replace(TYPES, ""));
}

/** A shader in a MaterialX network, whose inputs are read as signals. */
export class Node {
  readonly category: string;
  /** The types in its id, such as `float` and `color3` for a conversion. */
  readonly types: readonly string[];
  readonly math = new Arithmetic(() => this.noteLoss());

  constructor(
    readonly inputs: ShaderInputs,
    private readonly walk: Walk,
    readonly purpose: Purpose,
    private readonly depth = 0,
  ) {
    this.category = categoryOf(inputs.id);
    this.types = Array.from(inputs.id.matchAll(TYPES), ([, type = ""]) => type);
  }

  /** The number of components in the last of its types. */
  get size(): number {
    return Number(/^(?:color|vector)(\d)$/.exec(this.types.at(-1) ?? "")?.[1] ?? 1);
  }

  /** What feeds an input; else its value; else `otherwise`, which is the nodedef's default. */
  read(name: string, otherwise: readonly number[], purpose = this.purpose): Signal {
    const upstream = this.inputs.upstream(name);
    if (!upstream) return constant(...(this.value(name) ?? otherwise));
    const output = this.inputs.feed(name).output ?? "";
    const signal = new Node(upstream, this.walk, purpose, this.depth + 1).evaluate(output);
    return signal?.length ? signal : constant(...(this.value(name) ?? purpose.standIn));
  }

  /** An input that isn't the main one, so that its default is the best stand-in for it. */
  parameter(name: string, ...otherwise: readonly number[]): Signal {
    return this.read(name, otherwise, { standIn: otherwise, isColor: this.purpose.isColor });
  }

  number(name: string, otherwise: number): number {
    return this.math.fix(this.parameter(name, otherwise))[0] ?? otherwise;
  }

  has(name: string): boolean {
    const { shader, value } = this.inputs.feed(name);
    return shader !== undefined || value !== undefined;
  }

  /** What feeds a text or file input, which may come through `dot` nodes from a `constant`. */
  literal(name: string): Feed {
    let [inputs, input] = [this.inputs, name];
    for (let depth = 0; depth < MAX_NETWORK_DEPTH; depth++) {
      const upstream = inputs.upstream(input);
      if (!upstream) break;
      [inputs, input] = [upstream, categoryOf(upstream.id) === "constant" ? "value" : "in"];
    }
    return inputs.feed(input);
  }

  text(name: string): string | undefined {
    return asString(this.literal(name).value);
  }

  noteLoss(): void {
    this.warn(
      "shader-approximated",
      `MaterialX ${this.category} nodes are drawn only roughly, where they need more than one texture or primvar, or more than a scale and a bias on it.`,
    );
  }

  private evaluate(output: string): Signal | undefined {
    const { rules, known } = this.walk;
    const key = JSON.stringify([this.inputs.shader.path, output, this.purpose]);
    if (known.has(key) || this.depth > MAX_NETWORK_DEPTH) return known.get(key);
    known.set(key, undefined);
    const signal = rules.get(this.category)?.(this, output);
    if (!signal) {
      const kind = this.category === "" ? "Shaders with no info:id" : `MaterialX ${this.category} nodes`;
      this.warn(
        "shader-unsupported",
        `${kind} are not supported, so the inputs that they feed keep plain values.`,
      );
    }
    known.set(key, signal);
    return signal;
  }

  private value(name: string): readonly number[] | undefined {
    const { value, holder } = this.inputs.feed(name);
    const scalar = typeof value === "boolean" ? Number(value) : asNumber(value);
    const numbers = scalar === undefined ? Array.from(asNumbers(value)?.slice(0, 4) ?? []) : [scalar];
    if (numbers.length === 0 || !numbers.every(Number.isFinite)) return undefined;
    return holder?.typeName.startsWith("color") ? toLinear(numbers, colorSpaceOf(holder)) : numbers;
  }

  private warn(code: string, message: string): void {
    this.walk.report({ code, severity: "warning", message, path: this.inputs.shader.path });
  }
}
