import { binaryPly, binaryStl, PACKED_SPLAT } from "../usd/formats/models/plain-model.ts";
import { bytesOf } from "../usd/formats/plain-layer.ts";
import { mutateBytes } from "./mutate-bytes.ts";
import { mutateText } from "./mutate-text.ts";

const OBJ = `mtllib a.mtl
v 0 0 0 1 0 0
v 1 0 0 0 1 0
v 1 1 0.5 0 0 1
v 0 1 -2.5e-1
vt 0 0
vt 1 0.5
vn 0 0 1
o Lamp
g shade
usemtl Paper
s 1
f 1/1/1 2/2/1 3/1/1
usemtl Brass
f -1 -2 \\
 -3 -4
g cord
l 1 2 3
p 4
`;

const MTL = `newmtl Paper
Kd 1 0.5 0
d 0.5
Ns 10
map_Kd -s 2 2 1 -mm 0 1 -clamp on paint.png
map_Bump -bm 1 paint_normal.png
newmtl Brass
Ke 1 1 0
Pm 1
map_Pr -imfchan g paint.png
`;

const SOLID = `solid Wedge
facet normal 0 0 1
outer loop
vertex 0 0 0
vertex 1 0 0.5
vertex 1 1 0
endloop
endfacet
endsolid Wedge
`;

const plyOf = (names, elements, rows) => `ply
format ascii 1.0
comment TextureFile paint.png
element vertex 4
${names
  .split(" ")
  .map((name) => `property float ${name}\n`)
  .join("")}${elements}end_header
${["0 0 0", "1 0 0", "1 1 2", "0 1 0"].map((point) => `${point}${" 0.5".repeat(names.split(" ").length - 3)}\n`).join("")}${rows}`;

const PLYS = [
  plyOf(
    "x y z nx ny nz red green blue alpha",
    "element face 2\nproperty list uchar int vertex_indices\nproperty list uchar float texcoord\nproperty int texnumber\n",
    "3 0 1 2 6 0 0 1 0 1 1 0\n3 0 2 3 0 1\n",
  ),
  plyOf(
    "x y z s t",
    "element tristrips 1\nproperty list int int vertex_indices\nelement edge 1\nproperty int vertex1\nproperty int vertex2\n",
    "4 0 1 2 -1\n2 3\n",
  ),
  plyOf("x y z f_dc_0 f_dc_1 f_dc_2 opacity scale_0 scale_1 scale_2 rot_0 rot_1 rot_2 rot_3", "", ""),
];

function mutated(dice, original) {
  if (typeof original !== "string") return mutateBytes(dice, original);
  let text = original;
  for (let left = 1 + dice.below(3); left > 0; left--) text = mutateText(dice, text, original);
  if (dice.chance(0.03)) return new Uint8Array(Buffer.from(`\ufeff${text}`, "utf16le"));
  return dice.chance(0.1) ? mutateBytes(dice, bytesOf(text)) : bytesOf(text);
}

const oneOf = (root, originals) => (dice) => ({
  root,
  files: new Map([[root, mutated(dice, dice.pick(originals))]]),
});

export function obj(dice) {
  const input = oneOf("a.obj", [OBJ])(dice);
  input.files.set("a.mtl", mutated(dice, MTL));
  return input;
}

export const stl = oneOf("a.stl", [SOLID + SOLID, binaryStl("COLOR=abcd", [31, 0x8000])]);
export const ply = oneOf("a.ply", [...PLYS, PACKED_SPLAT, binaryPly(true), binaryPly(false)]);
