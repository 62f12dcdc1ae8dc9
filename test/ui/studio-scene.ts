/** A cube, two cameras, a light, and render settings with all that they can point to. */
export const STUDIO = `(
  metersPerUnit = 0.5
  upAxis = "Z"
  startTimeCode = 0
  endTimeCode = 100
  timeCodesPerSecond = 10
  renderSettingsPrimPath = "/Render/Final"
)
def Cube "Crate" (apiSchemas = ["MaterialBindingAPI"]) {
  string accessibility:default:description = "A wooden crate."
  float3 xformOp:scale = (1, 2, 3)
  uniform token[] xformOpOrder = ["xformOp:scale"]
  token visibility.timeSamples = { 0: "inherited", 50: "invisible" }
  rel material:binding = </Oak>
  rel coordSys:grain:binding = </Gone>
  def GeomSubset "Lid" (apiSchemas = ["MaterialBindingAPI"]) {
    rel material:binding = </Wood>
  }
}
def Xform "Detailed" {
  uniform token purpose = "render"
  rel proxyPrim = </Rough>
}
def Xform "Rough" { uniform token purpose = "proxy" }
def Material "Wood" {}
def Material "Oak" (specializes = </Wood>) {}
def Camera "Front" {
  string accessibility:default:label:lang:fr = "Devant"
  string accessibility:default:label = "Front"
  string accessibility:default:description = "The crate, head on."
  float focalLength = 18
  float horizontalAperture = 36
  float verticalAperture = 24
}
def Camera "Plan" { token projection = "orthographic" }
def SphereLight "Lamp" {
  color3f inputs:color = (1, 0.5, 0)
  float inputs:intensity = 1500
  float inputs:exposure = 2
  float inputs:shaping:cone:angle = 20
}
def Scope "Render" {
  def RenderSettings "Final" {
    rel camera = </Front>
    rel products = [</Render/Beauty>]
    uniform int2 resolution = (1920, 1080)
  }
  def RenderProduct "Beauty" {
    token productName = "out/beauty.exr"
    uniform int2 resolution = (640, 480)
    uniform float4 dataWindowNDC = (0, 0, 0.5, 1)
    rel orderedVars = [</Render/Color>, </Render/Depth>, </Render/Glints>]
  }
  def RenderVar "Color" { uniform string sourceName = "color" }
  def RenderVar "Depth" {
    uniform string sourceName = "depth"
    uniform token dataType = "float"
  }
  def RenderVar "Glints" {
    uniform string sourceName = "C<RS>L"
    uniform token sourceType = "lpe"
  }
  def RenderPass "Farm" {
    uniform string[] command = ["render", "<b>my shot</b>", "{fileName}"]
    rel renderSource = </Render/Final>
  }
}`;
