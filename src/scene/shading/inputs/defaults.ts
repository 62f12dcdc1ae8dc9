import type { Surface } from "./types.ts";

/** UsdPreviewSurface's fallbacks, with everything that it lacks switched off. */
export const DEFAULT_SURFACE: Surface = {
  diffuseColor: { value: [0.18, 0.18, 0.18] },
  emissiveColor: { value: [0, 0, 0] },
  specularColor: { value: [0, 0, 0] },
  useSpecularWorkflow: { value: [0] },
  metallic: { value: [0] },
  roughness: { value: [0.5] },
  clearcoat: { value: [0] },
  clearcoatRoughness: { value: [0.01] },
  opacity: { value: [1] },
  opacityThreshold: { value: [0] },
  ior: { value: [1.5] },
  normal: { value: [0, 0, 1] },
  occlusion: { value: [1] },
  displacement: { value: [0] },
  opacityIsPresence: { value: [1] },
  transmission: { value: [0] },
  transmissionColor: { value: [1, 1, 1] },
  specularIntensity: { value: [1] },
  specularTint: { value: [1, 1, 1] },
  sheenColor: { value: [0, 0, 0] },
  sheenRoughness: { value: [0.3] },
  iridescence: { value: [0] },
  iridescenceThickness: { value: [0] },
  anisotropy: { value: [0] },
  unlit: { value: [0] },
};

/** For a gprim with no material that we can draw. */
export const DISPLAY_SURFACE: Surface = {
  ...DEFAULT_SURFACE,
  diffuseColor: { value: [0.5, 0.5, 0.5], primvar: "displayColor" },
  opacity: { value: [1], primvar: "displayOpacity" },
};
