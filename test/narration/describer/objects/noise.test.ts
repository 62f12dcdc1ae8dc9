import { expect, test } from "vitest";
import { cleanName } from "../../../../src/narration/describer/objects/noise.ts";

test.each(
  `pCube14 pPipe1 polySurface3 pCubeShape1 nurbsSphere1 group12 pasted__pCylinder2 Cube_001 Icosphere BezierCurve
  Mesh_001 node_0 mesh_0_1 Geom Render Z_UP Yup2Zup RootNode GLTF_SceneRootNode Object_12 Box001
  GeoSphere01 sopimport1 geo1 World Looks Armature Skeleton_torso_joint_1_3 LOD0 _3f2a9c1be47d40aa9c01
  _0F8FAD5B_D9CB_469F_A165_70867728950E qHzVbNfLkPwXyRt`.split(/\s+/),
)("%s is noise", (name) => {
  expect(cleanName(name).stem).toBe("");
});

test.each([
  ["SM_coffeeMug_02_geo", "coffee mug", "coffee mug 2"],
  ["table_grp", "table", "table"],
  ["lampShape", "lamp", "lamp"],
  ["Rock_LOD2", "rock", "rock"],
  ["Geom_Top", "top", "top"],
  ["BishopL", "bishop", "bishop L"],
  ["LeftArm", "arm", "left arm"],
  ["wheel_front_left", "wheel", "wheel front left"],
  ["ChairBack", "chair back", "chair back"],
  ["IceCube", "ice cube", "ice cube"],
  ["ModelTrain", "model train", "model train"],
  ["TVStand", "TV stand", "TV stand"],
  ["SOFA", "sofa", "sofa"],
  ["Facade", "facade", "facade"],
  ["BigRedToyCarOnRug", "big red toy car on rug", "big red toy car on rug"],
  ["Théière", "théière", "théière"],
  ["椅子", "椅子", "椅子"],
])("%s is a name", (name, stem, marked) => {
  expect(cleanName(name)).toMatchObject({ stem, marked });
});
