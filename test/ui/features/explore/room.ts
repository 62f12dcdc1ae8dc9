const thing = (name, type, [x, y, z], size, words = "") => `
  def ${type} "${name}" {
    double ${type === "Cube" ? "size" : "radius"} = ${size}
    double3 xformOp:translate = (${x}, ${y}, ${z})
    uniform token[] xformOpOrder = ["xformOp:translate"]
    ${words}
  }`;
const described = (text) => `string accessibility:default:description = "${text}"`;

/** From the front: a crate in the middle, a ball to its left, a lamp above it and two stools to its right. */
export const ROOM = `(
  defaultPrim = "Room"
  metersPerUnit = 1
  upAxis = "Y"
)
def Xform "Room" {
  ${described("A bare room.")}
  ${thing("Ball", "Sphere", [-3, 0.5, 0], 0.3)}
  ${thing("Crate", "Cube", [0, 0.5, 0], 1, described("A wooden crate."))}
  ${thing("Lamp", "Sphere", [0, 3, 0], 0.2, `${described("It is lit.")}\n string accessibility:default:priority = "high"`)}
  ${thing("Stool_1", "Cube", [3, 0.5, 0], 0.8, described("It has three legs."))}
  ${thing("Stool_2", "Cube", [5, 0.5, 0], 0.8, described("It has three legs."))}
}`;

export const FROM_FRONT = {
  position: [0, 0.5, 12],
  forward: [0, 0, -1],
  up: [0, 1, 0],
  fovDegrees: 50,
  aspect: 1.5,
};
export const FROM_BACK = { ...FROM_FRONT, position: [0, 0.5, -12], forward: [0, 0, 1] };
