import { composeTargets, type PropertyOpinion } from "../composition/indexing/property-stack.ts";
import { type Report, UsdError } from "../diagnostic.ts";
import type { TimeCode } from "../sdf/layer-offset.ts";
import type { Path } from "../sdf/path.ts";
import type { Value } from "../sdf/value.ts";
import type { Animation, Interpolation } from "../values/animation.ts";
import type { PrimClips } from "../values/clips/prim-clips.ts";
import { mapText } from "../values/localize.ts";
import { resolveMetadata } from "../values/metadata.ts";
import { mapPatterns } from "../values/path-expression.ts";
import type { ValueLimits } from "../values/resolution/compose-samples.ts";
import {
  type AttributeSources,
  authoredDefaults,
  resolveAnimation,
  resolveDefault,
} from "../values/resolution/resolve.ts";
import type { Sample } from "../values/samples.ts";
import type { ComposedPrim } from "./composed-prim.ts";
import type { Attribute, Property, Relationship } from "./types.ts";

class ComposedProperty implements Property {
  constructor(
    readonly prim: ComposedPrim,
    readonly name: string,
    readonly stack: readonly PropertyOpinion[],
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

/** It is made afresh for each lookup, so it must stay cheap to make. */
export class ComposedAttribute extends ComposedProperty implements Attribute, AttributeSources {
  private knownAnimation: Animation | null | undefined;

  constructor(
    prim: ComposedPrim,
    name: string,
    readonly typeName: string,
    stack: readonly PropertyOpinion[],
    readonly fallback: Sample | undefined,
  ) {
    super(prim, name, stack);
  }

  get clips(): PrimClips | undefined {
    return this.prim.data.clips;
  }

  get report(): Report {
    return this.prim.host.report;
  }

  get valueLimits(): ValueLimits {
    return this.prim.host.valueLimits;
  }

  get isAnimated(): boolean {
    return this.animation !== null;
  }

  get hasAuthoredValue(): boolean {
    if (this.stack.length === 0 && !this.clips) return false;
    return this.isAnimated || this.unlessDamaged(() => authoredDefaults(this)[0]) !== undefined;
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
    const { prim } = this;
    const value = this.unlessDamaged(() => {
      if (time === undefined) return resolveDefault(this, "default");
      const { animation } = this;
      return animation ? animation.valueAt(time, interpolation) : resolveDefault(this, "any-time");
    });
    if (value === undefined || !prim.isInstanceProxy || !this.typeName.startsWith("pathExpression"))
      return value;
    return mapText(value, (text) => mapPatterns(text, (path) => prim.placeTarget(path)));
  }

  private get animation(): Animation | null {
    if (this.knownAnimation === undefined) {
      this.knownAnimation = this.unlessDamaged(() => resolveAnimation(this)) ?? null;
    }
    return this.knownAnimation;
  }
}
