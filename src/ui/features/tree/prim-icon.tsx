import {
  Bone,
  Box,
  Boxes,
  Camera,
  Copy,
  Folder,
  Lightbulb,
  type LucideIcon,
  Palette,
  Shapes,
  Volume2,
} from "lucide-react";
import type { Row } from "../../../worker/protocol/types.ts";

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

const GROUP_ICONS = { display: Folder, repeat: Copy };

export function PrimIcon({ typeName, group }: Pick<Row, "typeName" | "group">) {
  const Icon = group ? GROUP_ICONS[group] : (ICONS.find(([types]) => types.test(typeName))?.[1] ?? Shapes);
  return <Icon aria-hidden className="prim-icon" />;
}
