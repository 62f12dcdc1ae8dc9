import type { StackedSpec } from "../../composition/layer-stack.ts";
import type { Node } from "../../composition/node.ts";
import type { Report } from "../../diagnostic.ts";
import type { Path } from "../../sdf/path.ts";
import type { PrimSpec, PropertySpec } from "../../sdf/spec.ts";
import type { Provenance } from "../localize.ts";
import { ClipAttribute } from "./clip-attribute.ts";
import type { ClipSet } from "./clip-set.ts";

const isSampled = (spec: PropertySpec | undefined) => Boolean(spec?.get("timeSamples")?.times.length);

/** What one clip set says of one prim, by way of one node. */
export class ClipSite implements Provenance {
  readonly at: StackedSpec;
  private readonly prims: readonly (PrimSpec | undefined)[];
  private readonly declared: ReadonlyMap<string, PropertySpec>;
  private readonly attributes = new Map<string, ClipAttribute>();

  constructor(
    readonly set: ClipSet,
    readonly node: Node,
    path: Path,
  ) {
    this.at = set.anchor.at;
    this.prims = set.clips.map(({ layer }) => layer?.primAt(path));
    this.declared = set.manifest
      ? (set.manifest.primAt(path)?.properties ?? new Map())
      : generateManifest(this.prims);
  }

  get names(): Iterable<string> {
    return this.declared.keys();
  }

  /** Undefined unless the manifest declares it as varying. */
  attribute(name: string, report: Report): ClipAttribute | undefined {
    const declared = this.declared.get(name);
    if (declared?.kind !== "attribute" || declared.get("variability") === "uniform") return undefined;
    const known = this.attributes.get(name);
    if (known) return known;
    const specs = this.prims.map((prim) => prim?.properties.get(name));
    const isSpline = this.set.manifest ? declared.has("spline") : !specs.some(isSampled);
    const attribute = new ClipAttribute(this, { declared, specs, isSpline }, report);
    this.attributes.set(name, attribute);
    return attribute;
  }
}

/** Every attribute that some clip animates, as the first such clip has it. */
function generateManifest(prims: readonly (PrimSpec | undefined)[]): Map<string, PropertySpec> {
  const declared = new Map<string, PropertySpec>();
  for (const prim of prims) {
    for (const [name, spec] of prim?.properties ?? []) {
      if (!declared.has(name) && (isSampled(spec) || spec.has("spline"))) declared.set(name, spec);
    }
  }
  return declared;
}
