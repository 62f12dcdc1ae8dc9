/** Ten minutes long, so that it is still playing whenever a slow machine gets round to pausing it. */
export const KITCHEN = `#usda 1.0
(
  defaultPrim = "Kitchen"
  startTimeCode = 0
  endTimeCode = 6000
  timeCodesPerSecond = 10
  customLayerData = { string language = "en" }
)
def Xform "Kitchen" {
  string accessibility:default:description = "A small kitchen."
  string accessibility:default:label = "Kitchen"
  string accessibility:default:label:lang:de = "Küche"
  string accessibility:default:label:lang:fr = "Cuisine"
  string accessibility:default:description:lang:fr = "Une petite cuisine."
  def Xform "Kettle" {
    string accessibility:default:description = "A copper kettle."
    string accessibility:default:label = "Kettle"
    string accessibility:default:label:lang:fr = "Bouilloire"
    string accessibility:default:description:lang:fr = "Une bouilloire en cuivre."
    string accessibility:size:label = "Size"
    string accessibility:size:description = "It holds two litres."
    def Sphere "Lid" {}
    def Cone "Spout" {}
  }
  def Cylinder "Tap" {
    string semantics:captions:default.timeSamples = {
      10: "It drips.", 20: "", 30: "It drips.", 40: "", 50: "It drips.", 60: "", 5990: "It runs dry."
    }
  }
}`;

/** The only row is renamed twice in the first three seconds. */
export const SIGNAL = `#usda 1.0
(
  startTimeCode = 0
  endTimeCode = 6000
  timeCodesPerSecond = 10
)
def Sphere "Signal" {
  string accessibility:default:description = "A railway signal."
  string accessibility:default:label.timeSamples = { 0: "Red light", 10: "Amber light", 30: "Green light" }
}`;

export const KITCHEN_LOADED = "Scene loaded. Kitchen. A small kitchen.";

/** Nobody has labelled it. */
export const STILL_LIFE = `#usda 1.0
(
  metersPerUnit = 1
)
def Sphere "Ball" {
  double radius = 0.1
  color3f[] primvars:displayColor = [(1, 0, 0)]
}`;

export const BROKEN = `#usda 1.0
def Xform "Kitchen" {
  string accessibility:default:label = = "Kitchen"
}`;

export const LONG_CUE = "A tall ship with patched brown sails comes slowly round the headland.";

/** Its first cue has half a second, and needs several. */
export const HARBOUR = `#usda 1.0
(
  startTimeCode = 0
  endTimeCode = 6000
  timeCodesPerSecond = 10
)
def Xform "Harbour" {
  string accessibility:default:description = "A fishing port."
  string semantics:captions:default.timeSamples = { 5: "${LONG_CUE}", 10: "A bell rings." }
}`;

/** Two things that nobody has labelled, and ten seconds to put cues in. */
export const YARD = `#usda 1.0
(
  defaultPrim = "World"
  metersPerUnit = 1
  startTimeCode = 0
  endTimeCode = 100
  timeCodesPerSecond = 10
)
def Xform "World" {
  def Sphere "Sphere_001" {}
  def Cube "Cube_001" {
    double3 xformOp:translate = (3, 0, 0)
    uniform token[] xformOpOrder = ["xformOp:translate"]
  }
}`;

const BLINKS = Array.from({ length: 20 }, (_, time) => `${time}: "${time % 2 ? "inherited" : "invisible"}"`);

/** It flashes five times a second, and then has a cue. */
export const BEACON = `#usda 1.0
(
  startTimeCode = 0
  endTimeCode = 6000
  timeCodesPerSecond = 10
)
def Sphere "Beacon" {
  string accessibility:default:description = "A warning lamp."
  string semantics:captions:default.timeSamples = { 10: "It blinks." }
  color3f[] primvars:displayColor = [(1, 1, 1)]
  token visibility.timeSamples = { ${BLINKS.join(", ")} }
}`;

const described = (text) => `string accessibility:default:description = "${text}";`;
const jars = Array.from({ length: 90 }, (_, i) => `def "Jar_${i + 1}" { ${described("A jar.")} }`);

export const SHELF = `#usda 1.0
def "Shop" {
  ${described("A shop.")}
  def "Door" { ${described("A door.")} }
  def "Shelf" {
    ${described("A shelf.")}
    ${jars.join("\n")}
  }
}`;
