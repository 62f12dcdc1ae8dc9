import {
  Bone,
  Box,
  Boxes,
  Camera,
  Folder,
  Lightbulb,
  type LucideIcon,
  Palette,
  Shapes,
  Volume2,
} from "lucide-react";

const ICONS: readonly (readonly [RegExp, LucideIcon])[] = [
  [/^(Xform|SkelRoot|PointInstancer|)$/, Boxes],
  [/^Scope$/, Folder],
  [/Light/, Lightbulb],
  [/^Camera$/, Camera],
  [/^(Material|Shader|NodeGraph)$/, Palette],
  [/^Skel/, Bone],
  [/Audio$/, Volume2],
  [/^(Mesh|Cube|Sphere|Cylinder|Cone|Capsule|Plane)/, Box],
];

export function PrimIcon({ typeName }: { typeName: string }) {
  const Icon = ICONS.find(([types]) => types.test(typeName))?.[1] ?? Shapes;
  return <Icon aria-hidden className="prim-icon" />;
}
