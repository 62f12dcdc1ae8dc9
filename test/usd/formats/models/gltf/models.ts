import { encode } from "fast-png";
import { Matrix4 } from "three";
import { data, view } from "./build.ts";

// Small models with the features that public samples seldom have. The fuzzer starts from them too.

const CORNERS = [
  [0, 0, 0],
  [1, 0, 0],
  [1, 2, 0],
  [0, 2, 0.5],
];
const POSITION = data("VEC3", CORNERS);
const TEXCOORD_0 = data("VEC2", [0, 0, 1, 0, 1, 0.25, 0, 0.25]);
const indices = (...values) => data("SCALAR", values, Uint16Array);

export const quad = (attributes = {}, members = {}) => ({
  attributes: { POSITION, ...attributes },
  indices: indices(0, 1, 2, 0, 2, 3),
  ...members,
});

/** One node, named Thing, with one mesh. */
export const single = (primitives, members = {}) => ({
  scenes: [{ nodes: [0] }],
  nodes: [{ name: "Thing", mesh: 0 }],
  meshes: [{ primitives }],
  ...members,
});

const turn = (angle) => [0, 0, Math.sin(angle / 2), Math.cos(angle / 2)];

export function animation(name, ...channels) {
  return {
    name,
    channels: channels.map(([node, path], sampler) => ({ sampler, target: { node, path } })),
    samplers: channels.map(([, path, times, values, interpolation]) => ({
      input: data("SCALAR", times, Float32Array, { min: [times[0]], max: [times.at(-1)] }),
      output: data({ rotation: "VEC4", weights: "SCALAR" }[path] ?? "VEC3", values),
      interpolation,
    })),
  };
}

const quantized = data("VEC3", [0, 0, 0, 0, 32767, -32768, 0, 0, 9000, 20000, -5, 0], Int16Array, {
  normalized: true,
  count: 3,
});
quantized.accessor.bufferView.members.byteStride = 8;

const sparse = (members) =>
  data("VEC3", CORNERS, Float32Array, {
    sparse: {
      count: 2,
      indices: { bufferView: view(Uint8Array.of(1, 3)), componentType: 5121 },
      values: { bufferView: view(Float32Array.of(5, 0, 1, -2, 3, 1)) },
    },
    ...members,
  });

const shapes = {
  extensionsUsed: ["KHR_mesh_quantization", "EXT_mesh_gpu_instancing"],
  scenes: [{ nodes: [0, 3, 4, 5, 6] }],
  nodes: [
    { name: "Cart", mesh: 0, children: [1, 2], rotation: turn(1), scale: [2, 1, 1] },
    { name: "Wheel", mesh: 1, translation: [3, 0, 0] },
    { name: "Wheel", mesh: 1, matrix: [-1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 2, 0, 0, 4, 0, 1] },
    { mesh: 2 },
    { name: "Wires", mesh: 3 },
    {
      name: "Trees",
      mesh: 1,
      translation: [0, 0, 9],
      extensions: {
        EXT_mesh_gpu_instancing: {
          attributes: {
            TRANSLATION: data("VEC3", [1, 0, 0, 0, 5, 0]),
            ROTATION: data("VEC4", [turn(0.3), turn(2)]),
            SCALE: data("VEC3", [1, 2, 3, 1, 1, 1]),
          },
        },
      },
    },
    { name: "Corner", mesh: 4 },
  ],
  meshes: [
    { primitives: [quad({}, { material: 0 }), { attributes: { POSITION: quantized }, material: 1 }] },
    { primitives: [quad({}, { material: 0 })] },
    { primitives: [sparse(), sparse({ bufferView: undefined })].map((each) => quad({ POSITION: each })) },
    { primitives: [0, 1, 2, 3, 5, 6].map((mode) => quad({}, { mode, indices: indices(3, 0, 1, 2) })) },
    { primitives: [quad({}, { indices: indices(3, 2, 1) })] },
  ],
  materials: [{ name: "Wood" }, { name: "Iron" }],
};

const NONE = [0, 0, 0];

const motions = {
  scenes: [{ nodes: [0] }],
  nodes: [
    { name: "Arm", children: [1], translation: [0, 1, 0] },
    { name: "Flag", mesh: 0, translation: [2, 0, 0], weights: [0.5, 0] },
  ],
  meshes: [
    {
      extras: { targetNames: ["Bulge", "Droop"] },
      primitives: [
        quad(
          {},
          {
            targets: [
              [NONE, NONE, [0, 0, 1], NONE],
              [NONE, [0, -1, 0], NONE, NONE],
            ].map((offsets) => ({ POSITION: data("VEC3", offsets) })),
          },
        ),
      ],
    },
  ],
  animations: [
    animation("Swing", [0, "rotation", [0.5, 1, 2], [turn(0), turn(2.5), turn(-1).map((part) => -part)]]),
    animation(
      "2 hops",
      [0, "translation", [0, 0.5, 3], [NONE, [0, 3, 0], [1, 0, 0]], "STEP"],
      [1, "weights", [0, 1], [0, 1, 1, 0]],
    ),
    animation(
      "Swing",
      [
        1,
        "scale",
        [0, 0.7, 1.5],
        [NONE, [1, 1, 1], [4, 0, 0], [0, 3, 0], [2, 2, 1], [-3, 0, 0], NONE, [1, 3, 1], NONE],
        "CUBICSPLINE",
      ],
      [
        0,
        "rotation",
        [0, 1.2],
        [[0, 0, 0, 0], turn(0), [0, 1, 1, 0], [1, 0, 0, 0], turn(2), [0, 0, 0, 0]],
        "CUBICSPLINE",
      ],
    ),
  ],
};

const unbinds = (...matrices) =>
  data(
    "MAT4",
    matrices.map((matrix) => matrix.toArray()),
  );
const down = (y) => new Matrix4().makeTranslation(0, -y, 0);
const DOUBLE = new Matrix4().makeScale(2, 2, 2);
const skinned = (members) =>
  quad(
    {
      JOINTS_0: data(
        "VEC4",
        CORNERS.map(() => [0, 1, 0, 0]),
        Uint8Array,
      ),
      WEIGHTS_0: data("VEC4", [255, 0, 0, 0, 204, 51, 0, 0, 0, 255, 0, 0, 51, 204, 0, 0], Uint8Array, {
        normalized: true,
      }),
    },
    members,
  );

const rig = {
  scenes: [{ nodes: [0, 8] }],
  nodes: [
    { name: "Figure", children: [1, 5, 6, 7], translation: [1, 0, 0], rotation: turn(0.2) },
    { name: "hips", children: [2], translation: [0, 1, 0] },
    { name: "arm.L", children: [3], translation: [0, 1, 0] },
    { name: "grip", children: [4], rotation: turn(1) },
    { name: "Sword", mesh: 2, translation: [0, 0.5, 0] },
    { name: "Body", mesh: 0, skin: 0, translation: [50, 0, 0] },
    { name: "Coat", mesh: 1, skin: 1 },
    { name: "Cape", mesh: 0, skin: 2 },
    { name: "Rock", mesh: 2, translation: [-20, 0, 0] },
  ],
  meshes: [
    { primitives: [skinned()] },
    { weights: [0.25], primitives: [skinned({ targets: [{ POSITION: data("VEC3", CORNERS) }] })] },
    { primitives: [quad()] },
  ],
  skins: [
    { joints: [1, 2], inverseBindMatrices: unbinds(down(1), down(2)) },
    // The same pose in another order and at another scale, and then another pose.
    { joints: [2, 1], inverseBindMatrices: unbinds(down(2).multiply(DOUBLE), down(1).multiply(DOUBLE)) },
    { joints: [1, 2] },
  ],
  animations: [
    animation(
      "Wave",
      [2, "rotation", [0, 1], [turn(0), turn(2)]],
      [1, "translation", [0, 0.3, 1], [NONE, [0, 2, 0], [1, 0, 0]]],
    ),
    animation(
      "Grow",
      [
        1,
        "scale",
        [0, 2.5],
        [
          [1, 1, 1],
          [2, 3, 1],
        ],
      ],
      [3, "rotation", [0, 1], [turn(0), turn(1)]],
      [6, "weights", [0, 2], [0, 1]],
    ),
  ],
};

/** Red, in its one texel. */
export const RED = encode({ width: 1, height: 1, data: Uint8Array.of(255, 0, 0, 255) });

export const textured = (material, attributes = {}, members = {}) =>
  single([quad({ TEXCOORD_0, ...attributes }, { material: 0 })], {
    materials: [material],
    textures: [{ source: 0 }],
    images: [{ bufferView: view(RED), mimeType: "image/png" }],
    ...members,
  });

const factor = (name, ...baseColorFactor) => ({ name, pbrMetallicRoughness: { baseColorFactor } });
const mapped = (...mappings) => ({ extensions: { KHR_materials_variants: { mappings } } });
const map = { index: 0 };

const looks = {
  ...textured({}),
  scenes: [{ nodes: [0, 1, 2, 3, 4] }],
  nodes: [
    { name: "Shoe", mesh: 0 },
    { name: "Vase", mesh: 1, translation: [2, 0, 0] },
    { name: "Vase", mesh: 1, translation: [4, 0, 0] },
    { name: "Eye", camera: 0, translation: [0, 0, 9] },
    { name: "Spot", translation: [0, 0, 5], extensions: { KHR_lights_punctual: { light: 0 } } },
  ],
  meshes: [
    {
      primitives: [
        quad(
          {
            COLOR_0: data(
              "VEC3",
              CORNERS.map(() => [0.5, 0.5, 1]),
            ),
          },
          { material: 0, ...mapped({ material: 1, variants: [1] }) },
        ),
      ],
    },
    {
      primitives: [
        quad({ TEXCOORD_0 }, { material: 2, ...mapped({ material: 0, variants: [0] }) }),
        quad({}, { material: 1 }),
      ],
    },
  ],
  materials: [
    factor("Red", 1, 0, 0, 1),
    { ...factor("Blue", 0, 0, 1, 0.5), alphaMode: "BLEND" },
    {
      name: "Glass",
      pbrMetallicRoughness: {
        baseColorTexture: { ...map, extensions: { KHR_texture_transform: { rotation: 1 } } },
        metallicRoughnessTexture: map,
      },
      normalTexture: map,
      occlusionTexture: map,
      extensions: {
        KHR_materials_transmission: { transmissionFactor: 1 },
        KHR_materials_sheen: { sheenColorTexture: map },
      },
    },
  ],
  cameras: [{ type: "perspective", perspective: { yfov: Math.PI / 2, aspectRatio: 2, znear: 0.5 } }],
  extensions: {
    KHR_materials_variants: { variants: [{ name: "Brick red" }, { name: "Navy" }] },
    KHR_lights_punctual: {
      lights: [
        {
          type: "spot",
          intensity: 30,
          color: [1, 0.5, 0],
          spot: { innerConeAngle: Math.PI / 12, outerConeAngle: Math.PI / 6 },
        },
      ],
    },
  },
};

export const MODELS = { shapes, motions, rig, looks };
