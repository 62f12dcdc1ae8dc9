import { Box3, type BufferGeometry, Matrix4, Vector3 } from "three";
import type { Item, Path, Tint } from "../../scene/index.ts";

/** An item as it is now. */
export interface Member {
  readonly item: Item;
  /** World matrices, end to end. */
  matrices: Float64Array;
  /** Which point instance each matrix is of. */
  instances?: Uint32Array | undefined;
  tint?: Tint | undefined;
}

const matrix = new Matrix4();

/** Not finite unless every cell is. Nearly all matrices are affine, and spare the long way. */
function determinantAt(cells: Float64Array, at: number): number {
  const cell = (i: number) => cells[at + i] ?? 0;
  if (cell(3) !== 0 || cell(7) !== 0 || cell(11) !== 0 || cell(15) !== 1)
    return matrix.fromArray(cells, at).determinant();
  return (
    cell(0) * (cell(5) * cell(10) - cell(6) * cell(9)) -
    cell(1) * (cell(4) * cell(10) - cell(6) * cell(8)) +
    cell(2) * (cell(4) * cell(9) - cell(5) * cell(8)) +
    0 * (cell(12) + cell(13) + cell(14))
  );
}

/** Visits each matrix that can be drawn, which is each finite one. */
export function eachPlace(
  members: readonly Member[],
  visit: (member: Member, slot: number, isMirrored: boolean) => void,
): void {
  for (const member of members) {
    for (let slot = 0; slot * 16 < member.matrices.length; slot++) {
      const determinant = determinantAt(member.matrices, slot * 16);
      if (Number.isFinite(determinant)) visit(member, slot, determinant < 0);
    }
  }
}

/** Moves the box's centre and reach, not its eight corners, because there may be millions of places. */
export function boundsOfMembers({ boundingBox }: BufferGeometry, members: readonly Member[]): Box3 {
  if (!boundingBox || boundingBox.isEmpty()) return new Box3();
  const centre = boundingBox.getCenter(new Vector3());
  const half = boundingBox.getSize(new Vector3()).divideScalar(2);
  const [min, max] = [new Float64Array(3).fill(Infinity), new Float64Array(3).fill(-Infinity)];
  eachPlace(members, ({ matrices }, slot) => {
    for (let axis = 0, at = slot * 16; axis < 3; axis++, at++) {
      const x = matrices[at] ?? 0;
      const y = matrices[at + 4] ?? 0;
      const z = matrices[at + 8] ?? 0;
      const middle = x * centre.x + y * centre.y + z * centre.z + (matrices[at + 12] ?? 0);
      const reach = Math.abs(x) * half.x + Math.abs(y) * half.y + Math.abs(z) * half.z;
      min[axis] = Math.min(min[axis] ?? 0, middle - reach);
      max[axis] = Math.max(max[axis] ?? 0, middle + reach);
    }
  });
  return new Box3(new Vector3().fromArray(min), new Vector3().fromArray(max));
}

export function membersUnder(members: readonly Member[], path: Path): Member[] {
  const prefix = path === "/" ? path : `${path}/`;
  const isUnder = (owner: Path) => owner === path || owner.startsWith(prefix);
  return members.filter(({ item }) => item.owners.some(isUnder));
}

/** What is at or under the path, or only what makes up one instance of the point instancer there. */
export function chosenMembers(members: readonly Member[], path: Path, instance?: number): Member[] {
  if (instance === undefined) return membersUnder(members, path);
  return members.flatMap(({ item, matrices, instances, tint }) => {
    const found: Member[] = [];
    if (item.path !== path || !instances) return found;
    // An instancer inside a prototype gives one instance many matrices.
    for (let at = instances.indexOf(instance); at >= 0; at = instances.indexOf(instance, at + 1)) {
      found.push({
        item,
        tint,
        matrices: matrices.subarray(at * 16, (at + 1) * 16),
        instances: instances.subarray(at, at + 1),
      });
    }
    return found;
  });
}
