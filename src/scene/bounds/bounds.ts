import { mat4 } from "gl-matrix";
import type { Prim, TimeCode } from "../../usd/index.ts";
import { skeletonExtent, skelRootExtent } from "../skeleton/extents.ts";
import { type Box, emptyBox, enclose, isEmpty } from "../space/box.ts";
import { checkInstances } from "../space/instance-limit.ts";
import { readInstances } from "../space/instancer.ts";
import { DRAWN_PURPOSES, purposeOf } from "../space/purpose.ts";
import { hidesItself, isVisible } from "../space/visibility.ts";
import {
  identity,
  inverse,
  localTransform,
  type Matrix,
  product,
  worldTransformsAt,
} from "../space/xform-ops.ts";
import { definedChildren } from "../traversal/defined-children.ts";
import { dataKey } from "../traversal/inherited.ts";
import { runToEnd, type Task } from "../traversal/task.ts";
import { authoredExtent, intrinsicExtent } from "./extents.ts";
import { type Frame, framesAt, OUTER_FRAME } from "./frames.ts";
import { measuresPose, posedExtent } from "./posed-extent.ts";
import { boxFor, gather, moved, NO_VOLUME, type Volume } from "./volume.ts";

export interface Bounds {
  readonly min: readonly [number, number, number];
  readonly max: readonly [number, number, number];
}

/** Nothing below these takes room. Below a prim of no type, or of an unknown one, something may. */
const UNSEEN = [
  "NodeGraph",
  "Shader",
  "GeomSubset",
  "SkelAnimation",
  "BlendShape",
  "Backdrop",
  "RenderSettingsBase",
  "RenderVar",
  "RenderPass",
];
/** An instancer has one extent, whichever of these is drawn. */
const INSTANCED_PURPOSES = ["default", "render", "proxy"];

/** Whether a matrix mixes the axes by more than rounding does. */
function turns(matrix: Matrix): boolean {
  const size = (cells: number[]) => cells.reduce((sum, cell) => sum + Math.abs(matrix[cell] ?? 0), 0);
  return size([1, 2, 4, 6, 8, 9]) > 1e-12 * size([0, 5, 10]);
}

/** What every space shares at one time. */
interface Shared {
  readonly time: TimeCode;
  readonly extents: Map<string, Box>;
  readonly prototypes: Map<string, { parts: readonly Volume[]; whole: Volume }>;
  /** The point instancers being measured, which may be inside their own prototypes. */
  readonly instancers: Set<Prim>;
}

/**
 * Measures prims as OpenUSD's BBoxCache does, in the world or relative to one prim. A group's box is aligned
 * with its nearest component, and a Boundable's extent stands for its descendants too.
 */
class Space {
  /** The volumes of prims that depend on others, cached so that measuring every prim takes linear time. */
  private readonly known = new Map<Prim, Volume>();
  private readonly transformOf: (prim: Prim) => Matrix;
  private readonly frameOf: (prim: Prim) => Frame;

  constructor(
    private readonly shared: Shared,
    origin?: Prim,
  ) {
    this.transformOf = worldTransformsAt(shared.time, origin);
    this.frameOf = framesAt(shared.time, origin);
  }

  volumeOf(prim: Prim): Volume {
    return this.wholeVolume(prim) ?? runToEnd(this.groupVolume(prim));
  }

  /** Undefined for a group that is still to be measured. */
  wholeVolume(prim: Prim): Volume | undefined {
    const volume = this.known.get(prim) ?? this.ownVolume(prim);
    if (volume && prim.isA("PointInstancer")) this.known.set(prim, volume);
    return volume;
  }

  /** Without recursion, because a hierarchy may be deeper than the call stack. */
  *groupVolume(top: Prim): Task<Volume> {
    const enter = (prim: Prim) =>
      prim.prototypeId === undefined
        ? { prim, members: this.membersOf(prim), parts: [] as Volume[] }
        : { prim, members: [], parts: this.instanceParts(prim) };
    let volume = NO_VOLUME;
    const trail = [enter(top)];
    for (let at = trail.at(-1); at; at = trail.at(-1)) {
      const { prim, members, parts } = at;
      const member = members[parts.length];
      if (member) {
        const part = this.wholeVolume(member);
        if (part) parts.push(part);
        else trail.push(enter(member));
        yield;
        continue;
      }
      const filled = parts.filter(({ boxes }) => boxes.length > 0);
      volume = filled.length > 0 ? gather(filled, this.frameOf(prim)) : NO_VOLUME;
      // An instance that is placed as one box is as quick to place again.
      if (members.length > 0 || parts.length > 1) this.known.set(prim, volume);
      trail.pop();
      trail.at(-1)?.parts.push(volume);
    }
    return volume;
  }

  private membersOf(group: Prim): Prim[] {
    const isSeen = (prim: Prim) => prim.isA("Imageable") || !UNSEEN.some((schema) => prim.isA(schema));
    return definedChildren(group).filter((child) => isSeen(child) && !hidesItself(child, this.shared.time));
  }

  private instanceParts(instance: Prim): Volume[] {
    const key = `${instance.prototypeId} ${purposeOf(instance)}`;
    let prototype = this.shared.prototypes.get(key);
    if (!prototype) {
      const inside = new Space(this.shared, instance);
      const parts = this.membersOf(instance).map((child) => inside.volumeOf(child));
      prototype = { parts, whole: gather(parts, OUTER_FRAME) };
      this.shared.prototypes.set(key, prototype);
    }
    const transform = this.transformOf(instance);
    // One box for all the parts gives the same answer, unless it has to be turned.
    const isTurned = turns(product(this.frameOf(instance).inverse, transform));
    return (isTurned ? prototype.parts : [prototype.whole]).map((part) => moved(part, transform));
  }

  /** Undefined where it is that of the prim's children. */
  private ownVolume(prim: Prim): Volume | undefined {
    if (!prim.isA("Boundable")) return prim.allChildren.length > 0 ? undefined : NO_VOLUME;
    const { time } = this.shared;
    if (measuresPose(prim) && prim.isA("SkelRoot")) return undefined;
    const extent = posedExtent(prim, time) ?? authoredExtent(prim, time) ?? this.computedExtent(prim);
    if (!extent) return undefined;
    return isEmpty(extent)
      ? NO_VOLUME
      : { boxes: [[purposeOf(prim), extent]], matrix: this.transformOf(prim) };
  }

  private computedExtent(prim: Prim): Box | undefined {
    const { time, extents } = this.shared;
    if (prim.isA("PointInstancer")) return this.instancerExtent(prim);
    if (prim.isA("SkelRoot")) return skelRootExtent(prim, time);
    if (prim.isA("Skeleton")) return skeletonExtent(prim, time);
    // A plain shape is as quick to work out as to look up.
    if (!prim.isInstanceProxy && !prim.isA("PointBased")) return intrinsicExtent(prim, time);
    const key = dataKey(prim);
    if (!extents.has(key)) extents.set(key, intrinsicExtent(prim, time));
    return extents.get(key);
  }

  private instancerExtent(instancer: Prim): Box {
    const { time, instancers } = this.shared;
    const extent = emptyBox();
    if (instancers.has(instancer)) return extent;
    checkInstances(instancer.stage);
    instancers.add(instancer);
    const { byPrototype, matrixOf } = readInstances(instancer, time);
    const placed = identity();
    for (const [i, path] of (instancer.relationship("prototypes")?.targets ?? []).entries()) {
      const [prototype, indices] = [instancer.stage.primAt(path), byPrototype[i]];
      if (!prototype?.isActive || !indices?.length) continue;
      const volume = this.untransformed(prototype);
      const box = boxFor(volume, INSTANCED_PURPOSES);
      const inside = product(localTransform(prototype, time), volume.matrix);
      if (!box) continue;
      for (const index of indices) {
        mat4.multiply(placed, matrixOf(index), inside);
        enclose(extent, box, placed);
      }
    }
    instancers.delete(instancer);
    return extent;
  }

  private untransformed(prim: Prim): Volume {
    const back = inverse(this.transformOf(prim));
    return back ? moved(this.volumeOf(prim), back) : new Space(this.shared, prim).volumeOf(prim);
  }
}

function boundsOf(volume: Volume): Bounds | null {
  const own = boxFor(volume, DRAWN_PURPOSES);
  const box = own && enclose(emptyBox(), own, volume.matrix);
  return box && !isEmpty(box) ? { min: [box[0], box[1], box[2]], max: [box[3], box[4], box[5]] } : null;
}

function boundsTaskAt(time: TimeCode): (prim: Prim) => Task<Bounds | null> {
  const world = new Space({ time, extents: new Map(), prototypes: new Map(), instancers: new Set() });
  return function* (prim) {
    if (!isVisible(prim, time)) return null;
    return boundsOf(world.wholeVolume(prim) ?? (yield* world.groupVolume(prim)));
  };
}

/** The world-aligned bounds, in stage units, of what each prim shows at one time for drawn purposes. */
export function boundsAt(time: TimeCode): (prim: Prim) => Bounds | null {
  const taskFor = boundsTaskAt(time);
  return (prim) => runToEnd(taskFor(prim));
}
