import { composeTargets, type PropertyOpinion } from "../composition/property-stack.ts";
import { UsdError } from "../diagnostic.ts";
import type { TimeCode } from "../sdf/layer-offset.ts";
import type { Path } from "../sdf/path.ts";
import type { Value } from "../sdf/value.ts";
import type { Animation, Interpolation } from "../values/animation.ts";
import { mapText } from "../values/localize.ts";
import { resolveMetadata } from "../values/metadata.ts";
import { mapPatterns } from "../values/path-expression.ts";
import {
  type AttributeSources,
  authoredDefaults,
  resolveAnimation,
  resolveDefault,
} from "../values/resolve.ts";
import type { Sample } from "../values/samples.ts";
import type { ComposedPrim } from "./composed-prim.ts";
import type { Attribute, Property, Relationship } from "./types.ts";

class ComposedProperty implements Property {
  constructor(
    readonly prim: ComposedPrim,
    readonly name: string,
    protected readonly stack: readonly PropertyOpinion[],
  ) {}

  metadata(key: string): Value | undefined {
    return this.unlessDamaged(() => resolveMetadata(this.stack, key, this.prim.host.report));
  }

  protected paths(field: "targetPaths" | "connectionPaths"): Path[] {
    const { prim, name, stack } = this;
    const paths = this.unlessDamaged(() => composeTargets(stack, name, field, prim.host.report)) ?? [];
    return prim.isInstanceProxy ? paths.map((path) => prim.placeTarget(path)) : paths;
  }

  /** Values decode on first use, so this is where damage shows. It costs one value, not the scene. */
  protected unlessDamaged<T>(read: () => T): T | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof UsdError)) throw error;
      const { path } = this.prim;
      const message = `${path}.${this.name} is left out. ${error.message}`;
      this.prim.host.report({ ...error.diagnostic, severity: "warning", message, path });
      return undefined;
    }
  }
}

export class ComposedRelationship extends ComposedProperty implements Relationship {
  get targets(): readonly Path[] {
    return this.paths("targetPaths");
  }
}

export class ComposedAttribute extends ComposedProperty implements Attribute {
  private readonly sources: AttributeSources;
  private knownAnimation: Animation | null | undefined;

  constructor(
    prim: ComposedPrim,
    name: string,
    readonly typeName: string,
    stack: readonly PropertyOpinion[],
    fallback: Sample | undefined,
  ) {
    super(prim, name, stack);
    const { report, bounds } = prim.host;
    this.sources = { name, stack, fallback, clips: prim.data.clips, report, bounds };
  }

  get isAnimated(): boolean {
    return this.animation !== null;
  }

  get hasAuthoredValue(): boolean {
    return this.isAnimated || this.unlessDamaged(() => authoredDefaults(this.sources)[0]) !== undefined;
  }

  get timeSamples(): readonly TimeCode[] {
    return this.unlessDamaged(() => this.animation?.times) ?? [];
  }

  get keyTimes(): readonly TimeCode[] {
    return this.unlessDamaged(() => this.animation?.keyTimes) ?? [];
  }

  get mightVary(): boolean {
    return this.unlessDamaged(() => this.animation?.mightVary) ?? false;
  }

  get connections(): readonly Path[] {
    return this.paths("connectionPaths");
  }

  get(time?: TimeCode, interpolation: Interpolation = "linear"): Value | undefined {
    const { prim, sources } = this;
    const value = this.unlessDamaged(() => {
      if (time === undefined) return resolveDefault(sources, "default");
      return this.animation
        ? this.animation.valueAt(time, interpolation)
        : resolveDefault(sources, "any-time");
    });
    if (value === undefined || !prim.isInstanceProxy || !this.typeName.startsWith("pathExpression"))
      return value;
    return mapText(value, (text) => mapPatterns(text, (path) => prim.placeTarget(path)));
  }

  private get animation(): Animation | null {
    if (this.knownAnimation === undefined) {
      this.knownAnimation = this.unlessDamaged(() => resolveAnimation(this.sources)) ?? null;
    }
    return this.knownAnimation;
  }
}
