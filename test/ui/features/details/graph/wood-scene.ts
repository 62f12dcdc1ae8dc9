/** A material with every UsdUI attribute, an interface, a nested graph, a loop and a dangling connection. */
export const WOOD = `
def Cube "Table" { rel material:binding = </Wood> }
def Sphere "Bare" {}
def Material "Wood" {
  float inputs:polish = 0.25
  token outputs:surface.connect = </Wood/Surface.outputs:surface>
  def Backdrop "All" {
    uniform float2 ui:nodegraph:node:pos = (-0.4, -0.8)
    uniform float2 ui:nodegraph:node:size = (5, 4.2)
  }
  def Backdrop "Grain" {
    uniform token ui:description = "Paints the planks."
    uniform float2 ui:nodegraph:node:pos = (-0.2, -0.4)
    uniform float2 ui:nodegraph:node:size = (2.8, 1.6)
    uniform color3f ui:nodegraph:node:displayColor = (0.2, 0.5, 0.3)
  }
  def Shader "Surface" {
    uniform token info:id = "UsdPreviewSurface"
    color3f inputs:diffuseColor.connect = </Wood/Texture.outputs:rgb>
    float inputs:roughness.connect = </Wood.inputs:polish>
    float inputs:metallic.connect = </Wood/Wear.outputs:amount>
    normal3f inputs:normal.connect = </Wood/Gone.outputs:rgb>
    float inputs:ior = 1.45
    uniform float2 ui:nodegraph:node:pos = (3.2, 0.6)
    uniform float2 ui:nodegraph:node:size = (1.2, 1.9)
    uniform token ui:nodegraph:node:expansionState = "open"
    uniform color3f ui:nodegraph:node:displayColor = (0.1, 0.1, 0.5)
  }
  def Shader "Texture" {
    uniform token info:id = "UsdUVTexture"
    uniform token ui:displayName = "Wood texture"
    asset inputs:file = @maps/oak.png@
    float2 inputs:st.connect = </Wood/Reader.outputs:result>
    uniform float2 ui:nodegraph:node:pos = (1.4, 0)
    uniform color3f ui:nodegraph:node:displayColor = (1, 0.8, 0.2)
    uniform asset ui:nodegraph:node:icon = @icon.svg@
    uniform int ui:nodegraph:node:stackingOrder = 2
  }
  def Shader "Reader" {
    uniform token info:id = "UsdPrimvarReader_float2"
    uniform float2 ui:nodegraph:node:pos = (0, 0)
    uniform token ui:nodegraph:node:expansionState = "minimized"
    uniform asset ui:nodegraph:node:icon = @https://viewer.example/icon.svg@
  }
  def NodeGraph "Wear" {
    float inputs:strength.connect = </Wood.inputs:polish>
    float outputs:amount.connect = </Wood/Wear/Mix.outputs:out>
    uniform float2 ui:nodegraph:node:pos = (1.4, 1.8)
    uniform token ui:nodegraph:node:expansionState = "closed"
    uniform int ui:nodegraph:node:stackingOrder = -1
    def Shader "Mix" {
      float inputs:weight.connect = </Wood/Wear.inputs:strength>
      float inputs:top.connect = </Wood/Wear/Noise.outputs:out>
    }
    def Shader "Noise" {
      float inputs:seed.connect = </Wood/Wear/Mix.outputs:out>
    }
  }
}`;

export const ICON =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><circle cx="1" cy="1" r="1" fill="brown"/></svg>';
