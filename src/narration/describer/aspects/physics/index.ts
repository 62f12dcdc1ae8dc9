import { bodiesOf, isJointEnabled, type JointKind, jointKindOf } from "../../../../scene/physics/joint.ts";
import type { Path, Prim, TimeCode } from "../../../../usd/index.ts";
import type { PhraseKey } from "../../catalogues/phrases.ts";
import { capitalised } from "../../objects/naming.ts";
import type { Context } from "../context.ts";
import { movementSentences } from "./joint-movement.ts";

/** An object with more joints has them counted, not listed. */
const MAX_LISTED = 3;

const SETTINGS = new Map<string, PhraseKey>([
  ["PhysicsScene", "physics.scene"],
  ["PhysicsCollisionGroup", "physics.collisionGroup"],
]);

/** Tells what the UsdPhysics prims would do in a simulation. */
export function createPhysicsDescriber(context: Context, joints: readonly Prim[]) {
  const { stage, objectIndex, phrases } = context;
  const objectAt = (path: Path | undefined) => {
    const body = path === undefined ? undefined : stage.primAt(path);
    const object = body && objectIndex.objectOf(body);
    // A link with no shape belongs to the whole robot, which is not what the joint holds.
    return object && body && objectIndex.partsOf(object).length > 0 && object.path.length < body.path.length
      ? body
      : (object ?? body);
  };
  function nameAt(path: Path | undefined): string {
    const object = objectAt(path);
    if (object) return objectIndex.refer(object);
    return phrases.text(path === undefined ? "physics.world" : "physics.missing");
  }

  const counted = (kind: JointKind, count: number) => phrases.text(`physics.joint.${kind}`, { count });
  function tally(prims: readonly Prim[]): string {
    const counts = new Map<JointKind, number>();
    for (const kind of prims.map(jointKindOf)) if (kind) counts.set(kind, (counts.get(kind) ?? 0) + 1);
    return phrases.list(
      [...counts].sort(([, a], [, b]) => b - a).map(([kind, count]) => counted(kind, count)),
    );
  }

  let byObject: Map<Prim | undefined, Prim[]> | undefined;
  function jointsOf(object: Prim): readonly Prim[] {
    if (!byObject) {
      byObject = new Map();
      for (const joint of joints) {
        const [first, second] = bodiesOf(joint).map(objectAt);
        for (const end of first === second ? [] : [first, second])
          if (!byObject.get(end)?.push(joint)) byObject.set(end, [joint]);
      }
    }
    return byObject.get(object) ?? [];
  }

  return {
    /** The whole description of a physics prim, or of a group of joints. Empty for any other prim. */
    identity(prim: Prim, time: TimeCode): string[] {
      const kind = jointKindOf(prim);
      if (kind) {
        const [first = "", second = ""] = bodiesOf(prim).map(nameAt);
        const key = bodiesOf(prim).some(Boolean) ? "physics.between" : "physics.unattached";
        const heading = capitalised(phrases.text(key, { joint: counted(kind, 1), first, second }));
        return [heading, ...movementSentences(context, prim, kind, time)];
      }
      const setting = SETTINGS.get(prim.typeName);
      if (setting) return [phrases.text(setting)];
      if (/^Phys(ics|x)/.test(prim.typeName)) return [phrases.text("physics.settings")];
      const { children } = prim;
      return children.length > 0 && children.every(jointKindOf)
        ? [phrases.text("physics.group", { joints: tally(children) })]
        : [];
    },
    /** What an object is joined to. */
    sentences(object: Prim, time: TimeCode): string[] {
      const own = jointsOf(object).filter((joint) => isJointEnabled(joint, time));
      if (own.length > MAX_LISTED) return [phrases.text("physics.manyJoints", { joints: tally(own) })];
      return own.map((joint) => {
        const other = nameAt(bodiesOf(joint).find((path) => objectAt(path) !== object));
        return capitalised(phrases.text("physics.joined", { joint: tally([joint]), other }));
      });
    },
    overview: () => (joints.length > 0 ? [phrases.text("physics.overview", { joints: tally(joints) })] : []),
  };
}
