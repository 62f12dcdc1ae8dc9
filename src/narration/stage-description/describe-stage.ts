import {
  type Bounds,
  boundMaterial,
  boundsAt,
  isUnitless,
  isVisible,
  metersPerUnit,
} from "../../scene/index.ts";
import { pictureProblems } from "../../scene/render-scene/picture-problems.ts";
import type { Diagnostic, Path, Stage, TimeCode } from "../../usd/index.ts";
import { type Credits, creditsOf } from "../credits.ts";
import { createDescriber, type DescriberOptions } from "../describer/describer.ts";
import type { ObjectIndex } from "../describer/objects/types.ts";
import type { Label, Narration, PrimWords, Priority, Timeline } from "../types.ts";

export interface PrimDescription {
  readonly path: Path;
  readonly type: string;
  readonly label: string;
  readonly labelSource: Label["source"];
  /** The label's. */
  readonly lang: string | null;
  readonly description: string | null;
  readonly priority: Priority;
  readonly details: Record<string, { label: string | null; description: string | null; priority: Priority }>;
  /** The nearest caption of each instance. */
  readonly captions: Record<string, { text: string; from: Path }>;
  readonly tags: Record<string, readonly string[]>;
  readonly visible: boolean;
  /** Along the world's axes, in metres, around what is visible for the default and render purposes. */
  readonly bounds: Bounds | null;
  /** The material that is bound for preview. */
  readonly material: Path | null;
  readonly generated: string;
}

/** A whole stage as plain data, ready for JSON. */
export interface Description {
  readonly scene: Timeline & {
    readonly label: string;
    readonly description: string | null;
    readonly generated: string;
    readonly languages: readonly string[];
    readonly credits: Credits;
    /** Present where the file's format has no units. Each prim's `bounds` are then the file's own numbers. */
    readonly unitless?: true;
  };
  /** Every active, defined, non-abstract prim, depth first. */
  readonly prims: readonly PrimDescription[];
  readonly diagnostics: readonly Diagnostic[];
}

// `Object.fromEntries` defines its keys rather than assigning them, so `__proto__` is just a name.
const detailsByPurpose = (details: PrimWords["details"]) =>
  Object.fromEntries(
    details.map(({ purpose, label, description, priority }) => [
      purpose,
      { label: label?.text ?? null, description: description?.text ?? null, priority },
    ]),
  );

const nearestCaptions = (captions: PrimWords["captions"]) =>
  Object.fromEntries(
    captions.flatMap(({ instance, chain: [nearest] }) =>
      nearest ? [[instance, { text: nearest.text, from: nearest.from }]] : [],
    ),
  );

function scaled({ min, max }: Bounds, by: number): Bounds {
  const scale = (point: Bounds["min"]) => [point[0] * by, point[1] * by, point[2] * by] as const;
  return { min: scale(min), max: scale(max) };
}

export interface DescriptionOptions extends DescriberOptions {
  readonly time?: TimeCode;
  /** Gives the scene's overview in full, not in about 50 words. */
  readonly full?: boolean;
}

/** A description whose prims are worked out one at a time, as they are taken. */
export interface DescriptionInParts {
  readonly scene: Description["scene"];
  readonly prims: AsyncIterable<PrimDescription>;
  /** The one that the generated descriptions come from. */
  readonly objectIndex: ObjectIndex;
  /** With what the picture would lack. Call it last, as `diagnosticsOf`. */
  diagnostics(): Diagnostic[];
}

export async function describeInParts(
  stage: Stage,
  narration: Narration,
  { time, units, full }: DescriptionOptions = {},
): Promise<DescriptionInParts> {
  // First, because this refuses a stage that is over a limit.
  diagnosticsOf(stage, narration);
  const { label, description, languages } = narration.sceneAt(time);
  const moment = time ?? narration.timeline.start;
  const [boundsOf, metres] = [boundsAt(moment), metersPerUnit(stage)];
  const describer = createDescriber(stage, narration, { units });

  async function* prims(): AsyncIterable<PrimDescription> {
    for (const prim of stage.traverse()) {
      const { label, description, priority, details, captions, tags } = narration.words(prim, time);
      const bounds = boundsOf(prim);
      yield {
        path: prim.path,
        type: prim.typeName,
        label: label.text,
        labelSource: label.source,
        lang: label.lang,
        description: description?.text ?? null,
        priority,
        details: detailsByPurpose(details),
        captions: nearestCaptions(captions),
        tags: Object.fromEntries(tags.map(({ taxonomy, tags }) => [taxonomy, tags])),
        visible: isVisible(prim, moment),
        bounds: bounds && scaled(bounds, metres),
        material: boundMaterial(prim)?.path ?? null,
        generated: (await describer.describe(prim, moment)).text,
      };
    }
  }

  const ofPicture = await pictureProblems(stage, moment);
  const generated = (await describer.overview(moment, { length: full ? "full" : "brief" })).text;
  return {
    scene: {
      label: label.text,
      description: description?.text ?? null,
      generated,
      languages,
      credits: creditsOf(stage),
      ...(isUnitless(stage) && { unitless: true }),
      ...narration.timeline,
    },
    prims: prims(),
    objectIndex: describer.objectIndex,
    diagnostics: () => [...diagnosticsOf(stage, narration), ...ofPicture],
  };
}

export async function describeStage(
  stage: Stage,
  narration: Narration,
  options?: DescriptionOptions,
): Promise<Description> {
  const parts = await describeInParts(stage, narration, options);
  const prims: PrimDescription[] = [];
  for await (const prim of parts.prims) prims.push(prim);
  return { scene: parts.scene, prims, diagnostics: parts.diagnostics() };
}

/** Call it last: damaged data in a crate file is found only when it is read. */
export function diagnosticsOf(stage: Stage, narration: Narration): Diagnostic[] {
  const ofWords = narration.diagnostics;
  return [...stage.diagnostics, ...ofWords];
}
