import type { Prim } from "../../usd/index.ts";
import { inherited } from "../inherited.ts";

interface Binding {
  readonly material: Prim;
  readonly overridesDescendants: boolean;
}

function bindingBy(name: string) {
  return inherited<Binding | undefined>(undefined, (prim, above) => {
    if (above?.overridesDescendants) return above;
    const relationship = prim.relationship(name);
    const target = relationship?.targets[0];
    const material = target === undefined ? undefined : prim.stage.primAt(target);
    if (material?.typeName !== "Material") return above;
    return {
      material,
      overridesDescendants: relationship?.metadata("bindMaterialAs") === "strongerThanDescendants",
    };
  });
}

const forPreview = bindingBy("material:binding:preview");
const forAnyPurpose = bindingBy("material:binding");

/** The material bound to the prim or an ancestor. A preview binding anywhere beats a general one. */
export function boundMaterial(prim: Prim): Prim | undefined {
  return (forPreview(prim) ?? forAnyPurpose(prim))?.material;
}
