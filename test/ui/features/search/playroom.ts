const ball = (name, colour, x, more = "") => `def Sphere "${name}" {
    color3f[] primvars:displayColor = [(${colour})]
    double3 xformOp:translate = (${x}, 0, 0)
    uniform token[] xformOpOrder = ["xformOp:translate"]
    ${more}
  }`;

export const PLAYROOM = `(startTimeCode = 0; endTimeCode = 100; timeCodesPerSecond = 10; metersPerUnit = 0.1)
def Xform "Playroom" {
  ${ball("Cherry", "0.9, 0, 0", 0)}
  ${ball("Marble", "0, 0, 0.9", 2.1, 'token[] semantics:labels:kind = ["toy"]')}
  def Cube "Wall" {
    double3 xformOp:translate = (0, 0, -9)
    uniform token[] xformOpOrder = ["xformOp:translate"]
    string accessibility:default:description = "It is plain. A poster shows a sphere."
    string accessibility:size:description = "Three paces wide."
  }
  def Xform "Pot" {
    string accessibility:default:label = "Kettle"
    string accessibility:default:label:lang:fr = "Théière"
    string accessibility:default:priority = "high"
    token[] semantics:labels:kind = ["kitchenware"]
    string semantics:captions:default.timeSamples = { 0: "It rumbles.", 60: "It whistles." }
    def Cone "Spout" {
      double3 xformOp:translate = (0, 0, 9)
      uniform token[] xformOpOrder = ["xformOp:translate"]
    }
  }
  def Material "Paint" {
    def Shader "Wall_texture" {}
  }
}`;
