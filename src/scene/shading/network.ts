import {
  type Attribute,
  asNumber,
  asNumbers,
  asString,
  type Prim,
  splitProperty,
  type TimeCode,
  type Value,
} from "../../usd/index.ts";

/** What feeds an input: a shader's output, and the value to use in its absence. */
export interface Feed {
  readonly shader?: Prim;
  readonly output?: string;
  readonly value?: Value | undefined;
}

const OUTPUTS = "outputs:";

/** Follows connections through node graphs and interface inputs. The outermost authored value wins. */
export function feedOf(start: Attribute | undefined, time: TimeCode): Feed {
  const seen = new Set<string>();
  let value: Value | undefined;
  for (let attribute = start; attribute; ) {
    if (attribute.hasAuthoredValue) value = attribute.get(time) ?? value;
    const connection = attribute.connections[0];
    if (connection === undefined || seen.has(connection)) break;
    seen.add(connection);
    const [path, name = ""] = splitProperty(connection);
    const source: Prim | undefined = attribute.prim.stage.primAt(path);
    if (source?.typeName === "Shader" && name.startsWith(OUTPUTS)) {
      return { shader: source, output: name.slice(OUTPUTS.length), value };
    }
    attribute = source?.attribute(name);
  }
  return { value };
}

/** A shader's inputs at one time. */
export class ShaderInputs {
  readonly id: string;

  constructor(
    readonly shader: Prim,
    private readonly time: TimeCode,
  ) {
    this.id = asString(shader.get("info:id")) ?? "";
  }

  feed(name: string): Feed {
    return feedOf(this.shader.attribute(`inputs:${name}`), this.time);
  }

  upstream(name: string): ShaderInputs | undefined {
    const { shader } = this.feed(name);
    return shader && new ShaderInputs(shader, this.time);
  }

  text(name: string): string | undefined {
    return asString(this.feed(name).value);
  }

  /** As many numbers as the fallback has. A single number fills them all. */
  numbers(name: string, fallback: readonly number[]): number[] {
    const { value } = this.feed(name);
    const scalar = typeof value === "boolean" ? Number(value) : asNumber(value);
    const numbers = asNumbers(value);
    return fallback.map((otherwise, i) => scalar ?? numbers?.[i] ?? otherwise);
  }
}
