import { Box3, BufferAttribute, BufferGeometry, Sphere } from "three";
import type { Geometry, Surface, SurfaceInputName, VertexValues } from "../../scene/index.ts";
import { uvSetsOf } from "./material.ts";

/** Parts of one geometry share their vertices on the graphics card too. */
const attributes = new WeakMap<Float32Array, BufferAttribute>();

function attributeOf({ values, size }: VertexValues): BufferAttribute {
  const attribute = attributes.get(values) ?? new BufferAttribute(values, size);
  attributes.set(values, attribute);
  return attribute;
}

function valuesFor(geometry: Geometry, surface: Surface, input: SurfaceInputName): VertexValues | undefined {
  const { primvar } = surface[input];
  return primvar === undefined ? undefined : geometry.primvars.get(primvar);
}

export function inputsFromVertices(geometry: Geometry, surface: Surface): SurfaceInputName[] {
  return (["diffuseColor", "opacity"] as const).filter((input) => valuesFor(geometry, surface, input));
}

function vertexColors(count: number, color?: VertexValues, opacity?: VertexValues): BufferAttribute {
  const rgba = new Float32Array(count * 4);
  for (let vertex = 0; vertex < count; vertex++) {
    for (let i = 0; i < 3; i++) {
      rgba[vertex * 4 + i] = color?.values[vertex * color.size + Math.min(i, color.size - 1)] ?? 1;
    }
    rgba[vertex * 4 + 3] = opacity?.values[vertex * opacity.size] ?? 1;
  }
  return new BufferAttribute(rgba, 4);
}

/** three would also count the points that only other parts use. */
function boundsOfPart(positions: Float32Array, indices: Uint32Array): Box3 {
  const bounds = new Box3();
  for (let axis = 0; axis < 3; axis++) {
    let [min, max] = [Infinity, -Infinity];
    for (let i = 0; i < indices.length; i++) {
      const value = positions[(indices[i] ?? 0) * 3 + axis] ?? 0;
      if (value < min) min = value;
      if (value > max) max = value;
    }
    bounds.min.setComponent(axis, min);
    bounds.max.setComponent(axis, max);
  }
  return bounds;
}

/** One part of a geometry, with the attributes that the surface reads. */
export function buildBufferGeometry(
  geometry: Geometry,
  indices: Uint32Array,
  surface: Surface,
): BufferGeometry {
  const { positions, normals, primvars } = geometry;
  const built = new BufferGeometry()
    .setIndex(new BufferAttribute(indices, 1))
    .setAttribute("position", attributeOf({ values: positions, size: 3 }))
    .setAttribute("normal", attributeOf({ values: normals, size: 3 }));
  for (const [channel, name] of uvSetsOf(surface).entries()) {
    const uv = primvars.get(name);
    if (uv) built.setAttribute(`uv${channel || ""}`, attributeOf(uv));
  }
  const [color, opacity] = [
    valuesFor(geometry, surface, "diffuseColor"),
    valuesFor(geometry, surface, "opacity"),
  ];
  if (color || opacity) built.setAttribute("color", vertexColors(positions.length / 3, color, opacity));

  built.boundingBox = boundsOfPart(positions, indices);
  built.boundingSphere = built.boundingBox.getBoundingSphere(new Sphere());
  return built;
}
