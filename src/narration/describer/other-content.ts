import { isVisible, runScheduled, type Task } from "../../scene/index.ts";
import { jointKindOf } from "../../scene/physics/joint.ts";
import { isUnsupportedMaterial } from "../../scene/shading/surface.ts";
import { dataKey } from "../../scene/traversal/inherited.ts";
import { unsupportedKindOf } from "../../scene/unsupported/unsupported-content.ts";
import type { Prim, TimeCode } from "../../usd/index.ts";
import type { Context } from "./aspects/context.ts";
import { createPhysicsDescriber } from "./aspects/physics/index.ts";
import { createUnsupportedDescriber } from "./aspects/unsupported/index.ts";
import { holdsGeometry } from "./objects/roles.ts";

/** Whether a prim is content of its own that the object index leaves out: a joint, or something that isn't drawn. */
export const isOtherContent = (prim: Prim) => Boolean(jointKindOf(prim) ?? unsupportedKindOf(prim));

/** Describes what a scene holds besides what is drawn: physics, and content that is not supported. */
export function createOtherContentDescriber(context: Context) {
  const unsupported = createUnsupportedDescriber(context);

  function* find(): Task<{
    physics: ReturnType<typeof createPhysicsDescriber>;
    content: Prim[];
    materialCount: number;
  }> {
    const [joints, content]: [Prim[], Prim[]] = [[], []];
    const materials = new Set<string>();
    for (const prim of context.stage.traverse()) {
      if (jointKindOf(prim)) joints.push(prim);
      else if (unsupportedKindOf(prim)) content.push(prim);
      else if (prim.typeName === "Material" && isUnsupportedMaterial(prim, 0)) materials.add(dataKey(prim));
      yield;
    }
    return { physics: createPhysicsDescriber(context, joints), content, materialCount: materials.size };
  }
  let found: ReturnType<typeof runFind> | undefined;
  const runFind = () => runScheduled(find(), context.scheduler);
  function index() {
    found ??= runFind();
    return found;
  }

  return {
    /** `instead`, unless it is empty, is the prim's whole description. Otherwise `besides` is added to the usual one. */
    async of(prim: Prim, time: TimeCode): Promise<{ instead: string[]; besides: string[] }> {
      const { physics } = await index();
      const joined = physics.sentences(prim, time);
      if (!holdsGeometry(prim)) {
        const told = unsupportedKindOf(prim) ? [] : physics.identity(prim, time);
        const instead = told.length > 0 ? told : unsupported.identity(prim, time);
        if (instead.length > 0) return { instead, besides: [] };
      }
      return { instead: [], besides: [...unsupported.sentences(prim, time), ...joined] };
    },
    /** Where `showsAnything` is true, it would be false to say that the scene has no objects. */
    async overview(
      time: TimeCode,
    ): Promise<{ sentences: string[]; asides: string[]; showsAnything: boolean }> {
      const { physics, content, materialCount } = await index();
      const shown = content.filter((prim) => isVisible(prim, time));
      const anchors = shown.filter((prim) => unsupportedKindOf(prim) === "anchor");
      const others = shown.filter((prim) => unsupportedKindOf(prim) !== "anchor");
      return {
        sentences: [...unsupported.overview(others, materialCount, time), ...physics.overview()],
        asides: unsupported.overview(anchors, 0, time),
        showsAnything: unsupported.showsAnything(shown),
      };
    },
  };
}
