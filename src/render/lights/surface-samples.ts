import { InstancedMesh, Matrix4, type Object3D, Sphere, Triangle, Vector3 } from "three";

/** A point on a surface, at which light is measured. */
export interface Sample {
  readonly point: Vector3;
  readonly normal: Vector3;
  /** Its object's bounding sphere, if that is small enough to be the bulb or shade of a light inside it. */
  readonly fixture: Sphere | undefined;
}

const SAMPLES = 256;
const FIXTURE_SIZE = 0.2;
/** Multiples of these, wrapped at 1, spread evenly without repeating. */
const STRIDES = [0.8191725134, 0.6710436067, 0.5497004779] as const;

function sampleOf(mesh: InstancedMesh, instance: number, sampleIndex: number) {
  const [along = 0, u = 0, v = 0] = STRIDES.map((stride) => (0.5 + sampleIndex * stride) % 1);
  const { index, attributes, boundingBox } = mesh.geometry;
  const { position } = attributes;
  if (!position) return [];
  const matrix = new Matrix4();
  mesh.getMatrixAt(instance, matrix);
  matrix.premultiply(mesh.matrix);
  const first = Math.floor((along * (index ?? position).count) / 3) * 3;
  const corner = (at: number) =>
    new Vector3().fromBufferAttribute(position, index?.getX(at) ?? at).applyMatrix4(matrix);
  const { a, b, c } = new Triangle(corner(first), corner(first + 1), corner(first + 2));
  const normal = Triangle.getNormal(a, b, c, new Vector3());
  const point = b.lerp(c, v).lerp(a, 1 - Math.sqrt(u));
  const around = boundingBox?.getBoundingSphere(new Sphere()).applyMatrix4(matrix) ?? new Sphere(point, 0);
  return normal.lengthSq() > 0 ? [{ point, normal, around }] : [];
}

/**
 * Samples the meshes in a group, in its own space. Each object has an equal share, because by area a wide
 * floor would outweigh what stands on it.
 */
export function sampleSurfaces(group: Object3D): Sample[] {
  const meshes = group.children.filter(
    (child): child is InstancedMesh => child instanceof InstancedMesh && child.visible,
  );
  const total = meshes.reduce((sum, { count }) => sum + count, 0);
  const found: ReturnType<typeof sampleOf> = [];
  let [sampleIndex, passed] = [0, 0];
  for (const mesh of meshes) {
    for (; (sampleIndex * total) / SAMPLES < passed + mesh.count; sampleIndex++) {
      found.push(...sampleOf(mesh, Math.floor((sampleIndex * total) / SAMPLES) - passed, sampleIndex));
    }
    passed += mesh.count;
  }
  const limit = FIXTURE_SIZE * Math.max(...found.map(({ around }) => around.radius));
  return found.map(({ point, normal, around }) => ({
    point,
    normal,
    fixture: around.radius < limit ? around : undefined,
  }));
}
