const COLOURS = {
  white: "(0.9, 0.9, 0.9)",
  brown: "(0.25, 0.1, 0.03)",
  blue: "(0.02, 0.05, 0.8)",
  red: "(0.8, 0.02, 0.02)",
};

/** A block of some size, whose underside is centred on a point. */
export function block(name, colour, [x, y, z], [width, height, depth], more = "") {
  return `def Cube "${name}" {
    double size = 1
    color3f[] primvars:displayColor = [${COLOURS[colour]}]
    double3 xformOp:translate = (${x}, ${y + height / 2}, ${z})
    float3 xformOp:scale = (${width}, ${height}, ${depth})
    uniform token[] xformOpOrder = ["xformOp:translate", "xformOp:scale"]
    ${more}
  }`;
}

const CUP = [0.08, 0.1, 0.08];
const legs = [-0.7, 0.7].flatMap((x) => [-0.4, 0.4].map((z) => [x, 0, z]));

/** A table with two cups on it and a basket under it, a sofa, a lamp, a third cup on the floor, and a ball that moves. */
export const STUDY = `(metersPerUnit = 1; upAxis = "Y"; startTimeCode = 0; endTimeCode = 96; timeCodesPerSecond = 24
  customLayerData = { string author = "Example Studio"; string license = "CC0" })
def Xform "World" {
  ${block("Floor", "white", [0, -0.1, 0], [8, 0.1, 8])}
  def Xform "Table" {
    ${block("Top", "brown", [0, 0.7, 0], [1.6, 0.05, 0.9])}
    ${legs.map((at, i) => block(`Leg_${i + 1}`, "brown", at, [0.06, 0.7, 0.06])).join("\n")}
  }
  ${block("Cup_1", "white", [-0.5, 0.75, 0], CUP)}
  ${block("Cup_2", "blue", [0.5, 0.75, 0], CUP)}
  ${block("Cup_3", "white", [2.5, 0, 1], CUP)}
  ${block("Basket", "brown", [0, 0, 0], [0.3, 0.2, 0.3])}
  ${block("Sofa", "blue", [-3, 0, 0], [0.9, 0.8, 2.4])}
  ${block("Lamp", "white", [3, 0, 0], [0.3, 1.8, 0.3])}
  ${block("Kettle", "white", [3, 0, 3], [0.2, 0.2, 0.2], 'token visibility = "invisible"')}
  def Sphere "Ball" {
    double radius = 0.1
    color3f[] primvars:displayColor = [${COLOURS.red}]
    double3 xformOp:translate.timeSamples = { 48: (-2, 0.1, -2), 96: (2, 0.1, -2) }
    uniform token[] xformOpOrder = ["xformOp:translate"]
  }
}`;
