import type { SchemaTable } from "./schema.ts";

/** UsdMedia, UsdUI, UsdSemantics and UsdVol. */
export const OTHER_SCHEMAS: SchemaTable = {
  SpatialAudio: {
    base: "Xformable",
    fallbacks: {
      auralMode: ["token", "spatial"],
      endTime: ["timecode", 0],
      filePath: ["asset", ""],
      gain: ["double", 1],
      mediaOffset: ["double", 0],
      playbackMode: ["token", "onceFromStart"],
      startTime: ["timecode", 0],
    },
  },
  Backdrop: {},
  AccessibilityAPI: { fallbacks: { "accessibility:*:priority": ["token", "standard"] } },
  SemanticsLabelsAPI: { fallbacks: { "semantics:labels:*": ["token[]", []] } },
  ParticleField: { base: "Gprim" },
  ParticleField3DGaussianSplat: {
    base: "ParticleField",
    fallbacks: {
      projectionModeHint: ["token", "perspective"],
      "radiance:sphericalHarmonicsDegree": ["int", 3],
      sortingModeHint: ["token", "zDepth"],
    },
  },
  Volume: { base: "Gprim" },
  VolumeFieldBase: { base: "Xformable" },
  FieldBase: { base: "VolumeFieldBase" },
  VolumeFieldAsset: { base: "FieldBase", fallbacks: { vectorDataRoleHint: ["token", "None"] } },
  FieldAsset: { base: "VolumeFieldAsset" },
  Field3DAsset: { base: "FieldAsset" },
  OpenVDBAsset: { base: "FieldAsset" },
};
