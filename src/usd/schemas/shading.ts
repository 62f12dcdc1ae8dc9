import type { SchemaTable } from "./schema.ts";

/** UsdLux, UsdShade and UsdRender. */
export const SHADING_SCHEMAS: SchemaTable = {
  LightAPI: {
    includes: ["CollectionAPI:lightLink", "CollectionAPI:shadowLink"],
    fallbacks: {
      "collection:lightLink:includeRoot": ["bool", true],
      "collection:shadowLink:includeRoot": ["bool", true],
      "inputs:color": ["color3f", [1, 1, 1]],
      "inputs:colorTemperature": ["float", 6500],
      "inputs:diffuse": ["float", 1],
      "inputs:enableColorTemperature": ["bool", false],
      "inputs:exposure": ["float", 0],
      "inputs:intensity": ["float", 1],
      "inputs:normalize": ["bool", false],
      "inputs:specular": ["float", 1],
      "light:materialSyncMode": ["token", "noMaterialResponse"],
      "light:shaderId": ["token", ""],
    },
  },
  MeshLightAPI: {
    includes: ["LightAPI"],
    fallbacks: {
      "light:materialSyncMode": ["token", "materialGlowTintsLight"],
      "light:shaderId": ["token", "MeshLight"],
    },
  },
  VolumeLightAPI: {
    includes: ["LightAPI"],
    fallbacks: {
      "light:materialSyncMode": ["token", "materialGlowTintsLight"],
      "light:shaderId": ["token", "VolumeLight"],
    },
  },
  ShapingAPI: {
    fallbacks: {
      "inputs:shaping:cone:angle": ["float", 90],
      "inputs:shaping:cone:softness": ["float", 0],
      "inputs:shaping:focus": ["float", 0],
      "inputs:shaping:focusTint": ["color3f", [0, 0, 0]],
      "inputs:shaping:ies:angleScale": ["float", 0],
      "inputs:shaping:ies:normalize": ["bool", false],
    },
  },
  ShadowAPI: {
    fallbacks: {
      "inputs:shadow:color": ["color3f", [0, 0, 0]],
      "inputs:shadow:distance": ["float", -1],
      "inputs:shadow:enable": ["bool", true],
      "inputs:shadow:falloff": ["float", -1],
      "inputs:shadow:falloffGamma": ["float", 1],
    },
  },
  LightFilter: {
    base: "Xformable",
    includes: ["CollectionAPI:filterLink"],
    fallbacks: { "collection:filterLink:includeRoot": ["bool", true], "lightFilter:shaderId": ["token", ""] },
  },
  BoundableLightBase: { base: "Boundable", includes: ["LightAPI"] },
  NonboundableLightBase: { base: "Xformable", includes: ["LightAPI"] },
  DistantLight: {
    base: "NonboundableLightBase",
    fallbacks: {
      "inputs:angle": ["float", 0.53],
      "inputs:intensity": ["float", 50000],
      "light:shaderId": ["token", "DistantLight"],
    },
  },
  DiskLight: {
    base: "BoundableLightBase",
    fallbacks: { "inputs:radius": ["float", 0.5], "light:shaderId": ["token", "DiskLight"] },
  },
  RectLight: {
    base: "BoundableLightBase",
    fallbacks: {
      "inputs:height": ["float", 1],
      "inputs:width": ["float", 1],
      "light:shaderId": ["token", "RectLight"],
    },
  },
  SphereLight: {
    base: "BoundableLightBase",
    fallbacks: {
      "inputs:radius": ["float", 0.5],
      "light:shaderId": ["token", "SphereLight"],
      treatAsPoint: ["bool", false],
    },
  },
  CylinderLight: {
    base: "BoundableLightBase",
    fallbacks: {
      "inputs:length": ["float", 1],
      "inputs:radius": ["float", 0.5],
      "light:shaderId": ["token", "CylinderLight"],
      treatAsLine: ["bool", false],
    },
  },
  GeometryLight: {
    base: "NonboundableLightBase",
    fallbacks: { "light:shaderId": ["token", "GeometryLight"] },
  },
  DomeLight: {
    base: "NonboundableLightBase",
    fallbacks: {
      guideRadius: ["float", 100000],
      "inputs:texture:format": ["token", "automatic"],
      "light:shaderId": ["token", "DomeLight"],
    },
  },
  DomeLight_1: {
    base: "NonboundableLightBase",
    fallbacks: {
      guideRadius: ["float", 100000],
      "inputs:texture:format": ["token", "automatic"],
      "light:shaderId": ["token", "DomeLight"],
      poleAxis: ["token", "scene"],
    },
  },
  PortalLight: {
    base: "BoundableLightBase",
    fallbacks: {
      "inputs:height": ["float", 1],
      "inputs:width": ["float", 1],
      "light:shaderId": ["token", "PortalLight"],
    },
  },
  PluginLight: { base: "Xformable", includes: ["NodeDefAPI", "LightAPI"] },
  PluginLightFilter: { base: "LightFilter", includes: ["NodeDefAPI"] },
  NodeGraph: {},
  Material: { base: "NodeGraph" },
  Shader: { includes: ["NodeDefAPI"] },
  NodeDefAPI: { fallbacks: { "info:implementationSource": ["token", "id"] } },
  RenderSettingsBase: {
    fallbacks: {
      aspectRatioConformPolicy: ["token", "expandAperture"],
      dataWindowNDC: ["float4", [0, 0, 1, 1]],
      disableDepthOfField: ["bool", false],
      disableMotionBlur: ["bool", false],
      instantaneousShutter: ["bool", false],
      pixelAspectRatio: ["float", 1],
      resolution: ["int2", [2048, 1080]],
    },
  },
  RenderSettings: {
    base: "RenderSettingsBase",
    fallbacks: {
      includedPurposes: ["token[]", ["default", "render"]],
      materialBindingPurposes: ["token[]", ["full", ""]],
    },
  },
  RenderVar: {
    fallbacks: { dataType: ["token", "color3f"], sourceName: ["string", ""], sourceType: ["token", "raw"] },
  },
  RenderProduct: {
    base: "RenderSettingsBase",
    fallbacks: { productName: ["token", ""], productType: ["token", "raster"] },
  },
  RenderPass: {
    includes: [
      "CollectionAPI:renderVisibility",
      "CollectionAPI:cameraVisibility",
      "CollectionAPI:prune",
      "CollectionAPI:matte",
    ],
    fallbacks: {
      "collection:cameraVisibility:includeRoot": ["bool", true],
      "collection:renderVisibility:includeRoot": ["bool", true],
    },
  },
};
