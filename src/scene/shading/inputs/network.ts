import {
  type Attribute,
  asAssetPath,
  asNumber,
  asNumbers,
  asString,
  type Prim,
  splitProperty,
  type TimeCode,
  type Value,
} from "../../../usd/index.ts";

/** What feeds an input: a shader's output, and the value to use in its absence. */
export interface Feed {
  readonly shader?: Prim;
  readonly output?: string;
  readonly value?: Value | undefined;
  /** The attribute that holds the value. */
  readonly holder?: Attribute | undefined;
}

const OUTPUTS = "outputs:";
const UNFED: Feed = {};

type Source = { readonly shader: Prim; readonly output: string } | { readonly attribute: Attribute };

/** The first connection that leads somewhere. Exporters often leave a shader's outputs undeclared. */
function sourceOf({ connections, prim: { stage } }: Attribute): Source | undefined {
  for (const connection of connections) {
    const [path, name = ""] = splitProperty(connection);
    const prim = stage.primAt(path);
    if (prim?.typeName === "Shader") {
      if (name.startsWith(OUTPUTS)) return { shader: prim, output: name.slice(OUTPUTS.length) };
    } else {
      const attribute = prim?.attribute(name);
      if (attribute) return { attribute };
    }
  }
  return undefined;
}

/** The attributes from `start` through node graphs and interface inputs, and the shader output beyond them. */
function follow(start: Attribute) {
  const chain = new Map<string, Attribute>();
  let source: Source | undefined = { attribute: start };
  while (source && "attribute" in source) {
    const attribute: Attribute = source.attribute;
    const path = `${attribute.prim.path}.${attribute.name}`;
    source = chain.has(path) ? undefined : sourceOf(attribute);
    chain.set(path, attribute);
  }
  return { chain: [...chain.values()], end: source };
}

/** The authored value that is furthest upstream wins. */
export function feedOf(start: Attribute | undefined, time: TimeCode): Feed {
  if (!start) return UNFED;
  const { chain, end } = follow(start);
  const holder = chain.findLast((attribute) => attribute.hasAuthoredValue);
  return { ...end, holder, value: holder?.get(time) };
}

/** Whether anything upstream of the attributes is animated. */
export function networkMightVary(terminals: readonly Attribute[]): boolean {
  const [ahead, shaders] = [[...terminals], new Set<Prim>()];
  for (let attribute = ahead.pop(); attribute; attribute = ahead.pop()) {
    const { chain, end } = follow(attribute);
    if (chain.some(({ mightVary }) => mightVary)) return true;
    if (!end || shaders.has(end.shader)) continue;
    shaders.add(end.shader);
    for (const name of end.shader.propertyNames) {
      const input = name.startsWith("inputs:") ? end.shader.attribute(name) : undefined;
      if (input) ahead.push(input);
    }
  }
  return false;
}

/**
 * The name of a shader's definition. One in an MDL module is `mdl:` and its name, except for the modules that stand
 * for the preview nodes. Omniverse leaves a stale `info:id` behind when a shader is given a source asset.
 */
function idOf(shader: Prim): string {
  const id = asString(shader.get("info:id")) ?? "";
  const module = asAssetPath(shader.get("info:mdl:sourceAsset"))?.authored;
  if (!module || (id !== "" && shader.get("info:implementationSource") !== "sourceAsset")) return id;
  // A name may be followed by its parameters' types.
  const stated = asString(shader.get("info:mdl:sourceAsset:subIdentifier"))?.split("(")[0]?.split("::").pop();
  const name = stated || (module.split(/[/\\]/).pop() ?? "").replace(/\.mdl$/i, "");
  return /^Usd[A-Z]/.test(name) ? name : `mdl:${name}`;
}

/** A shader's inputs at one time. */
export class ShaderInputs {
  readonly id: string;
  private readonly feeds = new Map<string, Feed>();

  constructor(
    readonly shader: Prim,
    private readonly time: TimeCode,
  ) {
    this.id = idOf(shader);
  }

  feed(name: string): Feed {
    const feed = this.feeds.get(name) ?? feedOf(this.shader.attribute(`inputs:${name}`), this.time);
    this.feeds.set(name, feed);
    return feed;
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
