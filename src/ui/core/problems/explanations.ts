import type { MessageKey } from "../messages/messages.ts";

interface Explanation {
  readonly key: Exclude<Extract<MessageKey, `problem${string}`>, `problems${string}` | "problemLine">;
  readonly codes: readonly string[];
  /** The sentence names the file, so the place need not be said after it. */
  readonly namesFile?: true;
  /** The engine's message would add nothing. */
  readonly isWhole?: true;
}

/** Codes that call for the same remedy share a sentence. */
const EXPLANATIONS: readonly Explanation[] = [
  { key: "problemFileMissing", codes: ["file-missing"], namesFile: true },
  { key: "problemFileUnreadable", codes: ["file-unreadable"], namesFile: true, isWhole: true },
  { key: "problemFileEmpty", codes: ["file-empty"], namesFile: true, isWhole: true },
  { key: "problemFileDamaged", codes: ["file-damaged"], namesFile: true },
  { key: "problemFileUnsupported", codes: ["layer-unsupported"], namesFile: true },
  { key: "problemNetwork", codes: ["network"], namesFile: true },
  { key: "problemCrossOrigin", codes: ["cross-origin"], namesFile: true, isWhole: true },
  { key: "problemRefused", codes: ["http-error"], namesFile: true },
  { key: "problemNoScene", codes: ["no-layer"], isWhole: true },
  { key: "problemReader", codes: ["worker-failed"], isWhole: true },
  { key: "problemNotDownloaded", codes: ["code-not-downloaded"], isWhole: true },
  { key: "problemLoadStopped", codes: ["load-stopped"], isWhole: true },
  { key: "problemFolderHuge", codes: ["folder-too-large"], isWhole: true },
  { key: "problemLimit", codes: ["limit-exceeded"], namesFile: true },
  { key: "problemOrigin", codes: ["origin-blocked"], namesFile: true },
  { key: "problemUnexpected", codes: ["unexpected"] },

  { key: "problemSyntax", codes: ["syntax-error"] },
  { key: "problemHeader", codes: ["header-missing"], isWhole: true },
  { key: "problemComma", codes: ["comma-missing"], isWhole: true },
  { key: "problemRepeat", codes: ["item-repeated"], isWhole: true },
  { key: "problemEncoding", codes: ["encoding-guessed"], isWhole: true },
  { key: "problemValue", codes: ["type-unknown", "value-mistyped", "property-kind-conflict"] },

  { key: "problemLayerMissing", codes: ["layer-missing"] },
  { key: "problemLayerUnreadable", codes: ["layer-unreadable"] },
  { key: "problemCycle", codes: ["arc-cycle", "sublayer-cycle", "arc-endless"] },
  {
    key: "problemTarget",
    codes: ["prim-missing", "arc-path-invalid", "arc-to-relocated-prim", "target-out-of-scope"],
  },
  {
    key: "problemRelocate",
    codes: [
      "relocate-conflict",
      "relocate-invalid",
      "relocate-target-shared",
      "opinion-at-relocation-source",
    ],
  },
  { key: "problemExpression", codes: ["expression-invalid"] },
  { key: "problemOffset", codes: ["offset-invalid"] },
  { key: "problemClips", codes: ["clips-invalid", "clips-on-instance"] },
  { key: "problemVariant", codes: ["variant-unknown"] },

  { key: "problemLanguage", codes: ["language-invalid"] },
  { key: "problemFewerCues", codes: ["fewer-cues"] },
  { key: "problemTimeline", codes: ["timeline-reversed"], isWhole: true },

  { key: "problemGeometry", codes: ["mesh-invalid", "primvar-invalid", "instancer-invalid"] },
  { key: "problemShape", codes: ["gprim-unsupported"] },
  { key: "problemModelPart", codes: ["model-part-omitted"] },
  { key: "problemOtherModels", codes: ["models-unopened"] },
  { key: "problemAnimationOnly", codes: ["animation-only"], isWhole: true },
  { key: "problemSplats", codes: ["splats-approximated"], isWhole: true },
  { key: "problemMaterialLibrary", codes: ["materials-missing", "materials-unreadable"] },
  { key: "problemContent", codes: ["content-unsupported"] },
  { key: "problemRig", codes: ["rig-invalid"] },
  { key: "problemShader", codes: ["shader-unsupported", "shader-approximated"] },
  { key: "problemMaterial", codes: ["materialx-invalid"] },
  { key: "problemTextureMissing", codes: ["texture-missing"] },
  { key: "problemTextureMisplaced", codes: ["texture-misplaced"] },
  { key: "problemTextureUnreadable", codes: ["texture-unreadable", "texture-skipped"] },
  { key: "problemLight", codes: ["light-invalid"], isWhole: true },
  { key: "problemDome", codes: ["light-unsupported"] },
  { key: "problemManyLights", codes: ["lights-capped"] },
  { key: "problemView", codes: ["view-invalid"] },
  { key: "problemPicture", codes: ["picture-failed", "image-failed"] },

  { key: "problemSoundMissing", codes: ["sound-missing"] },
  { key: "problemSoundFormat", codes: ["sound-undecodable"] },
  { key: "problemSoundTimeline", codes: ["sound-without-timeline"], isWhole: true },

  { key: "problemEditInstance", codes: ["edit-inside-instance"] },
  { key: "problemEditLanguage", codes: ["edit-language-invalid"], isWhole: true },
  { key: "problemEditName", codes: ["edit-name-invalid"] },
  { key: "problemEditObject", codes: ["edit-prim-missing"] },
  { key: "problemEditPriority", codes: ["edit-priority-invalid"], isWhole: true },
  { key: "problemEditStranded", codes: ["edit-stranded"] },
  { key: "problemDraft", codes: ["draft-invalid"] },
  { key: "problemCue", codes: ["cue-invalid"] },
  { key: "problemCueLate", codes: ["cue-after-end"] },
  { key: "problemCueMissing", codes: ["cue-missing"], isWhole: true },
  { key: "problemCaptionFile", codes: ["captions-unreadable"] },
  { key: "problemCaptionMalformed", codes: ["cue-malformed"] },
  { key: "problemCaptionAdjusted", codes: ["captions-adjusted"] },
  { key: "problemPackageIncomplete", codes: ["package-incomplete"] },
  { key: "problemPackageKind", codes: ["package-file-kind"] },
  { key: "problemOriginal", codes: ["original-nonstandard"], isWhole: true },
  { key: "problemPackageSize", codes: ["package-too-large"], isWhole: true },
];

export const EXPLANATION_BY_CODE: ReadonlyMap<string, Explanation> = new Map(
  EXPLANATIONS.flatMap((explanation) => explanation.codes.map((code) => [code, explanation])),
);
