import type { Vector3 } from "../space/box.ts";
import { type Box, emptyBox, overlaps } from "../space/box.ts";

/** Distances along it are multiples of `direction`. */
export interface Ray {
  readonly origin: Vector3;
  readonly direction: Vector3;
}

interface Node {
  readonly box: Box;
  readonly members: Uint32Array;
  halves?: readonly [Node, Node];
}

const LEAF_SIZE = 8;

function crosses(box: Box, { origin, direction }: Ray, reach: number): boolean {
  let near = 0;
  let far = reach;
  for (let axis = 0; axis < 3; axis++) {
    const step = direction[axis] ?? 0;
    const low = (box[axis] ?? 0) - (origin[axis] ?? 0);
    const high = (box[axis + 3] ?? 0) - (origin[axis] ?? 0);
    if (step === 0 && (low > 0 || high < 0)) return false;
    if (step === 0) continue;
    near = Math.max(near, (step > 0 ? low : high) / step);
    far = Math.min(far, (step > 0 ? high : low) / step);
  }
  return near <= far * (1 + 1e-9);
}

/** A bounding volume hierarchy that splits a node only when a query enters it, so a few queries stay cheap. */
export class Bvh {
  private readonly root: Node;

  /** `boxes` has six numbers for each member. */
  constructor(private readonly boxes: Float64Array | Float32Array) {
    this.root = this.nodeOf(new Uint32Array(boxes.length / 6).map((_, i) => i));
  }

  /** Up to `max` members that overlap the box. */
  around(box: Box, max: number): number[] {
    const found: number[] = [];
    this.walk(
      (each) => found.length < max && overlaps(each, box),
      (member) => found.push(member),
    );
    return found;
  }

  /**
   * The nearest member within reach. `distanceTo` gives infinity for a miss, and undefined for a member that
   * doesn't count. Among members heaped in one place, it gives up with no answer after trying `max`.
   */
  first(
    ray: Ray,
    reach: number,
    max: number,
    distanceTo: (member: number, reach: number) => number | undefined,
  ) {
    let tried = 0;
    let hit: { member: number; distance: number } | undefined;
    this.walk(
      (box) => tried <= max && crosses(box, ray, hit?.distance ?? reach),
      (member) => {
        const limit = hit?.distance ?? reach;
        const distance = distanceTo(member, limit);
        if (distance === undefined) return;
        tried++;
        if (distance < limit) hit = { member, distance };
      },
    );
    return tried > max ? undefined : hit;
  }

  private walk(enters: (box: Box) => boolean, visit: (member: number) => void): void {
    const pending = [this.root];
    const own = emptyBox();
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (!enters(node.box)) continue;
      if (node.members.length > LEAF_SIZE) {
        node.halves ??= this.split(node);
        pending.push(node.halves[0], node.halves[1]);
        continue;
      }
      const { members } = node;
      for (let at = 0; at < members.length; at++) {
        const member = members[at] ?? 0;
        for (let i = 0; i < 6; i++) own[i] = this.boxes[member * 6 + i] ?? 0;
        if (enters(own)) visit(member);
      }
    }
  }

  private nodeOf(members: Uint32Array): Node {
    const box = emptyBox();
    for (let axis = 0; axis < 3; axis++) {
      let [low, high] = [Infinity, -Infinity];
      for (let i = 0; i < members.length; i++) {
        const at = (members[i] ?? 0) * 6 + axis;
        low = Math.min(low, this.boxes[at] ?? 0);
        high = Math.max(high, this.boxes[at + 3] ?? 0);
      }
      [box[axis], box[axis + 3]] = [low, high];
    }
    return { box, members };
  }

  /** At the mean of the members' middles, along the axis on which a sample of those is most spread. */
  private split({ members }: Node): [Node, Node] {
    const middle = (member: number, axis: number) =>
      (this.boxes[member * 6 + axis] ?? 0) + (this.boxes[member * 6 + axis + 3] ?? 0);
    const size = Math.min(members.length, 16);
    let best = { axis: 0, mean: 0, spread: -1 };
    for (let axis = 0; axis < 3; axis++) {
      let [low, high, sum] = [Infinity, -Infinity, 0];
      for (let i = 0; i < size; i++) {
        const at = middle(members[Math.floor(((i + 0.5) * members.length) / size)] ?? 0, axis);
        low = Math.min(low, at);
        high = Math.max(high, at);
        sum += at;
      }
      if (high - low > best.spread) best = { axis, mean: sum / size, spread: high - low };
    }
    let cut = 0;
    for (let i = 0; i < members.length; i++) {
      const member = members[i] ?? 0;
      if (middle(member, best.axis) >= best.mean) continue;
      members[i] = members[cut] ?? 0;
      members[cut++] = member;
    }
    if (cut === 0 || cut === members.length) cut = members.length >> 1;
    return [this.nodeOf(members.subarray(0, cut)), this.nodeOf(members.subarray(cut))];
  }
}
