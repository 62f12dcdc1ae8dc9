import { Box3, BufferAttribute, type BufferGeometry, Sphere } from "three";
import type { Geometry, Surface, SurfaceInputName, VertexValues } from "../../scene/index.ts";
import { primvarAttribute, primvarSlotsOf, uvSetsOf } from "../materials/slots.ts";

/** Used to skip the upload of an animated array that hasn't changed. */
export function areEqual(a: ArrayLike<number> = [], b: ArrayLike<number> = []): boolean {
  if (a === b) return true;
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

function valuesFor(geometry: Geometry, surface: Surface, input: SurfaceInputName): VertexValues | undefined {
  const { primvar } = surface[input];
  return primvar === undefined ? undefined : geometry.primvars.get(primvar);
}

export function inputsFromVertices(geometry: Geometry, surface: Surface): SurfaceInputName[] {
  return (["diffuseColor", "opacity"] as const).filter((input) => valuesFor(geometry, surface, input));
}

function vertexColors(count: number, color?: VertexValues, opacity?: VertexValues): Float32Array {
  const rgba = new Float32Array(count * 4);
  for (let vertex = 0; vertex < count; vertex++) {
    for (let i = 0; i < 3; i++) {
      rgba[vertex * 4 + i] = color?.values[vertex * color.size + Math.min(i, color.size - 1)] ?? 1;
    }
    rgba[vertex * 4 + 3] = opacity?.values[vertex * opacity.size] ?? 1;
  }
  return rgba;
}

/** three would also count the points that only other parts use. */
function boundsOfPart(positions: Float32Array, indices: Uint32Array): Box3 {
  const bounds = new Box3();
  const { min, max } = bounds;
  for (let i = 0; i < indices.length; i++) {
    const at = (indices[i] ?? 0) * 3;
    const x = positions[at] ?? 0;
    const y = positions[at + 1] ?? 0;
    const z = positions[at + 2] ?? 0;
    if (x < min.x) min.x = x;
    if (x > max.x) max.x = x;
    if (y < min.y) min.y = y;
    if (y > max.y) max.y = y;
    if (z < min.z) min.z = z;
    if (z > max.z) max.z = z;
  }
  return bounds;
}

/** A geometry's arrays as three's attributes, which its parts share on the graphics card too. */
export class VertexBuffers {
  private readonly attributes = new Map<string, BufferAttribute>();
  /** Counts changes to the attributes. `users` holds the revision at which each geometry was last filled. */
  private revision = 0;
  private readonly users = new Map<BufferGeometry, number>();

  constructor(public geometry: Geometry) {}

  /** Gives the target one part, with the attributes that the surface reads. Returns whether that changed it. */
  fill(target: BufferGeometry, part: number, surface: Surface): boolean {
    const { positions, parts } = this.geometry;
    const indices = parts[part] ?? new Uint32Array(0);
    const attributes = this.attributesFor(surface);
    const index = this.attribute(`part ${part}`, indices, 1);
    if (Object.keys(target.attributes).some((name) => !(name in attributes))) this.release();
    if (this.users.get(target) === this.revision) return false;
    this.users.set(target, this.revision);
    target.setIndex(index).attributes = attributes;
    target.boundingBox = boundsOfPart(positions, indices);
    target.boundingSphere = target.boundingBox.getBoundingSphere(new Sphere());
    return true;
  }

  /** Frees the GPU buffers. three uploads them again if they are drawn later. */
  release(): void {
    this.revision++;
    for (const user of this.users.keys()) user.dispose();
  }

  private attributesFor(surface: Surface): Record<string, BufferAttribute> {
    const { positions, normals, primvars } = this.geometry;
    const attributes: Record<string, BufferAttribute> = {
      position: this.attribute("position", positions, 3),
      normal: this.attribute("normal", normals, 3),
    };
    for (const [channel, name] of uvSetsOf(surface).entries()) {
      const uv = primvars.get(name);
      if (uv) attributes[`uv${channel || ""}`] = this.attribute(`primvar ${name}`, uv.values, uv.size);
    }
    // The material always reads these attributes, so a missing primvar is filled with the input's constant value.
    for (const [n, { input }] of primvarSlotsOf(surface).entries()) {
      if (primvarAttribute(n) in attributes) continue;
      const { value } = surface[input];
      const values = new Float32Array((positions.length / 3) * value.length);
      for (let at = 0; at < values.length; at += value.length) values.set(value, at);
      attributes[primvarAttribute(n)] = this.attribute(`plain ${input}`, values, value.length);
    }
    const color = valuesFor(this.geometry, surface, "diffuseColor");
    const opacity = valuesFor(this.geometry, surface, "opacity");
    if (color || opacity) {
      const key = `color ${surface.diffuseColor.primvar} ${surface.opacity.primvar}`;
      attributes.color = this.attribute(key, vertexColors(positions.length / 3, color, opacity), 4);
    }
    return attributes;
  }

  /** A buffer can be written again but not resized, so only values of another size get a new one. */
  private attribute(key: string, values: Float32Array | Uint32Array, size: number): BufferAttribute {
    const known = this.attributes.get(key);
    if (known?.array.length === values.length) {
      if (!areEqual(known.array, values)) {
        known.array = values;
        known.needsUpdate = true;
        this.revision++;
      }
      return known;
    }
    if (known) this.release();
    const attribute = new BufferAttribute(values, size);
    this.attributes.set(key, attribute);
    this.revision++;
    return attribute;
  }
}
