import { PNG } from "pngjs";

const at = (x, y, z, more = "") => `
  double3 xformOp:translate = (${x}, ${y}, ${z})
  ${more && `float3 xformOp:rotateXYZ = ${more}`}
  uniform token[] xformOpOrder = ["xformOp:translate"${more && ', "xformOp:rotateXYZ"'}]`;

const cube = (name, color, place) => `def Cube "${name}" {
  color3f[] primvars:displayColor = [(${color})]
  ${place}
}`;

const onlyAt = (time) =>
  `token visibility.timeSamples = { -1: "invisible", ${time}: "inherited", ${time + 1}: "invisible" }`;

/** Red towards +X, green towards -X, and blue around the top. */
function skyPng() {
  const png = new PNG({ width: 16, height: 8 });
  for (let i = 0; i < 128; i++) {
    const color = i < 32 ? [0, 0, 255] : i % 16 < 8 ? [255, 0, 0] : [0, 255, 0];
    png.data.set([...color, 255], i * 4);
  }
  return PNG.sync.write(png);
}

/**
 * A white ball in front of a wall, Z up, under one kind of light at each time code. All are a thousand times
 * too bright. The author's view is 4 units square, with the ball in the middle.
 */
export const LAMPS = {
  "lamps.usda": `#usda 1.0
(
  upAxis = "Z"
  startTimeCode = 0
  endTimeCode = 5
  renderSettingsPrimPath = "/Settings"
)
def Sphere "Ball" { color3f[] primvars:displayColor = [(0.8, 0.8, 0.8)]; }
def Plane "Wall" {
  token axis = "Y"
  double width = 6
  double length = 6
  color3f[] primvars:displayColor = [(0.8, 0.8, 0.8)]
  ${at(0, 1, 0)}
}
def DistantLight "Sun" {
  float inputs:intensity = 5e7
  color3f inputs:color = (1, 0, 0)
  ${at(0, 0, 0, "(90, 0, -50)")}
  ${onlyAt(0)}
}
def SphereLight "Spot" (prepend apiSchemas = ["ShapingAPI"]) {
  float intensity = 3e5
  color3f color = (0, 1, 0)
  float shaping:cone:angle = 4
  ${at(1.4, -8, 1.4, "(90, 0, 0)")}
  ${onlyAt(1)}
}
def RectLight "Panel" {
  float inputs:intensity = 4e4
  color3f inputs:color = (0, 0, 1)
  ${at(4, -1, 0, "(0, 90, 0)")}
  ${onlyAt(2)}
}
def DomeLight_1 "Sky" {
  float inputs:intensity = 2500
  asset inputs:texture:file = @sky.png@
  ${onlyAt(3)}
}
def DomeLight_1 "TurnedSky" {
  float inputs:intensity = 2500
  asset inputs:texture:file = @sky.png@
  ${at(0, 0, 0, "(0, 90, 0)")}
  ${onlyAt(4)}
}
def Camera "Front" {
  token projection = "orthographic"
  float horizontalAperture = 40
  float verticalAperture = 40
  ${at(0, -10, 0, "(90, 0, 0)")}
}
def RenderSettings "Settings" {
  rel camera = </Front>
  uniform int2 resolution = (100, 100)
}`,
  "sky.png": skyPng(),
};

const renderVar = (name, source) => `def RenderVar "${name}" { uniform string sourceName = "${source}"; }`;

/**
 * A red cube, a green one further back, and between them a guide that is blue in a full render. The author's
 * view is 12 units by 4: the cubes' middles are at a quarter, three quarters and half of its width.
 */
export const SHOOT = {
  "shoot.usda": `#usda 1.0
(
  startTimeCode = 0
  endTimeCode = 10
  renderSettingsPrimPath = "/Render/Settings"
)
${cube("Near", "0.8, 0, 0", at(-3, 0, 0))}
${cube("Far", "0, 0.8, 0", at(3, 0, -4))}
def Cube "Guide" (prepend apiSchemas = ["MaterialBindingAPI"]) {
  uniform token purpose = "guide"
  rel material:binding:full = </Blue>
  ${at(0, 1, -2)}
}
def Material "Blue" {
  token outputs:surface.connect = </Blue/Surface.outputs:surface>
  def Shader "Surface" {
    uniform token info:id = "UsdPreviewSurface"
    color3f inputs:diffuseColor = (0, 0, 0.8)
    token outputs:surface
  }
}
def Camera "Plan" {
  token projection = "orthographic"
  float horizontalAperture = 40
  float verticalAperture = 40
  ${at(0, 0, 10)}
}
def Camera "Dolly" {
  double3 xformOp:translate.timeSamples = { 0: (-3, 0, 9), 10: (3, 0, 5) }
  float xformOp:rotateZ = 30
  uniform token[] xformOpOrder = ["xformOp:translate", "xformOp:rotateZ"]
}
def Scope "Render" {
  def RenderSettings "Settings" {
    rel camera = </Plan>
    rel products = [</Render/Wide>, </Render/Crop>, </Render/Huge>]
    uniform int2 resolution = (1200, 400)
    uniform token[] includedPurposes = ["default", "guide"]
  }
  def RenderProduct "Wide" {
    rel orderedVars = [</Render/Beauty>, </Render/Distance>, </Render/Facing>, </Render/Mask>]
  }
  def RenderProduct "Crop" {
    uniform int2 resolution = (60, 40)
    uniform float pixelAspectRatio = 2
    uniform float4 dataWindowNDC = (0, 0, 0.5, 1)
  }
  def RenderProduct "Huge" { uniform int2 resolution = (100000, 100000); }
  ${renderVar("Beauty", "color")}
  ${renderVar("Distance", "depth")}
  ${renderVar("Facing", "normal")}
  ${renderVar("Mask", "primId")}
}`,
};
