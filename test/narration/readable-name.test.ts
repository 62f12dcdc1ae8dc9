import { expect, test } from "vitest";
import { readableFileName, readableName } from "../../src/narration/readable-name.ts";

test.each([
  ["coffee_mug_02", "Coffee mug 2"],
  ["DrawerLeft", "Drawer left"],
  ["Front_Left_Wheel", "Front left wheel"],
  ["USDLogo", "USD logo"],
  ["oldTVStand", "Old TV stand"],
  ["StatusLEDs", "Status LEDs"],
  ["Wheel_L", "Wheel L"],
  ["pCube14", "P cube 14"],
  ["Mesh_000", "Mesh 0"],
  ["Room100B", "Room 100 B"],
  ["_007", "7"],
  ["Model3DPrinter", "Model 3D printer"],
  ["the2ndFloor", "The 2nd floor"],
  ["Car2Door", "Car 2 door"],
  ["ID_12345678901234567890123", "ID"],
  ["IfcPipeSegment_cd613e30d8f16adf91b7584a2265b1f5_0", "Ifc pipe segment 0"],
  ["_1a23bc45_d678_4012_93ab_c4de5f6ab", "Object"],
  ["Wall_qHzVbNfLkPwXyRt", "Wall"],
  ["éclairÉnorme", "Éclair énorme"],
  ["Cafe\u0301Noir", "Cafe\u0301 noir"],
  ["КрасныйСтул", "Красный стул"],
  ["椅子_01", "椅子 1"],
  ["__proto__", "Proto"],
  ["___", "___"],
])("%s reads as %s", (name, readable) => expect(readableName(name)).toBe(readable));

test.each([
  ["/scenes/chess_set.usda", "Chess set"],
  ["my-room.final.USDZ", "My room final"],
  ["Bob's boat 1.5.usd", "Bob's boat 1.5"],
  ["100%25.usda", "100%25"],
  ["https://example.com/a/old%20mill.usdz?key=a/b.c#top", "Old mill"],
])("the file %s reads as %s", (name, readable) => expect(readableFileName(name)).toBe(readable));

test.each(["Knight.described.usda", "Knight.described-2.usdz"])(
  "the saved file %s keeps the scene's name",
  (name) => {
    expect(readableFileName(name)).toBe("Knight");
  },
);
