import { InstancedMesh, Matrix3, type Matrix4, ShaderMaterial } from "three";
import type { CameraState } from "../camera/camera-state.ts";

export type AovKind = "depth" | "normal" | "id";

const VERTEX = /* glsl */ `
#include <common>
#include <clipping_planes_pars_vertex>
uniform int firstId;
varying vec3 vNormal;
varying vec3 vInView;
flat varying int vId;
void main() {
  #include <beginnormal_vertex>
  #include <defaultnormal_vertex>
  #include <begin_vertex>
  #include <project_vertex>
  #include <clipping_planes_vertex>
  vNormal = transformedNormal;
  vInView = mvPosition.xyz;
  vId = firstId + gl_InstanceID;
}`;

const COLORS: Record<AovKind, string> = {
  depth: "bytes(int(clamp((-vInView.z - range.x) / (range.y - range.x), 0.0, 1.0) * 16777215.0))",
  normal: "0.5 + 0.5 * fromView * facing()",
  id: "bytes(vId)",
};

const fragmentOf = (kind: AovKind) => /* glsl */ `
#include <clipping_planes_pars_fragment>
uniform vec2 range;
uniform mat3 fromView;
varying vec3 vNormal;
varying vec3 vInView;
flat varying int vId;

vec3 bytes(int number) {
  return vec3(ivec3(number >> 16, number >> 8, number) & 255) / 255.0;
}

vec3 facing() {
  // A mesh without normals is shaded flat.
  vec3 ofFace = normalize(cross(dFdx(vInView), dFdy(vInView)));
  return dot(vNormal, vNormal) > 0.0 ? normalize(gl_FrontFacing ? vNormal : -vNormal) : ofFace;
}

void main() {
  #include <clipping_planes_fragment>
  gl_FragColor = vec4(${COLORS[kind]}, 1.0);
}`;

/**
 * Draws an AOV. Depths and ids are packed into all three bytes. Ids count through the instances of
 * `meshes`, in order. Normals are in the axes that `viewToAxes` leads to.
 */
export function createAovMaterial(
  kind: AovKind,
  cameraState: CameraState,
  viewToAxes: Matrix4,
  meshes: readonly InstancedMesh[],
) {
  const firstId = { value: 0 };
  const material = new ShaderMaterial({
    vertexShader: VERTEX,
    fragmentShader: fragmentOf(kind),
    uniforms: {
      firstId,
      range: { value: [cameraState.near, cameraState.far] },
      fromView: { value: new Matrix3().setFromMatrix4(viewToAxes) },
    },
    clipping: true,
  });
  const firstIds = new Map<InstancedMesh, number>();
  let count = 0;
  for (const mesh of meshes) {
    firstIds.set(mesh, count);
    count += mesh.count;
  }
  material.onBeforeRender = (_renderer, _scene, _camera, _geometry, object) => {
    if (!(object instanceof InstancedMesh)) return;
    firstId.value = firstIds.get(object) ?? 0;
    material.side = object.material.side;
    material.uniformsNeedUpdate = true;
  };
  return material;
}
