import { Box3, type BufferGeometry, Matrix4, Vector3 } from "three";
import type { Item, Path, Tint } from "../../scene/index.ts";

/** A scene item with its current matrices and tint. */
export interface RenderItem {
  readonly item: Item;
  /** World matrices, end to end. */
  matrices: Float64Array;
  /** The point instance index of each matrix. */
  instances?: Uint32Array | undefined;
  tint?: Tint | undefined;
}

const matrix = new Matrix4();

/** The result is finite only if every cell is. Affine matrices, which are nearly all, take a fast path. */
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
export function forEachInstance(
  renderItems: readonly RenderItem[],
  visit: (renderItem: RenderItem, slot: number, isMirrored: boolean) => void,
): void {
  for (const renderItem of renderItems) {
    for (let slot = 0; slot * 16 < renderItem.matrices.length; slot++) {
      const determinant = determinantAt(renderItem.matrices, slot * 16);
      if (Number.isFinite(determinant)) visit(renderItem, slot, determinant < 0);
    }
  }
}

/** Transforms the box's centre and half size, not its eight corners, because there may be millions of instances. */
export function boundsOfItems({ boundingBox }: BufferGeometry, renderItems: readonly RenderItem[]): Box3 {
  if (!boundingBox || boundingBox.isEmpty()) return new Box3();
  const centre = boundingBox.getCenter(new Vector3());
  const half = boundingBox.getSize(new Vector3()).divideScalar(2);
  const [min, max] = [new Float64Array(3).fill(Infinity), new Float64Array(3).fill(-Infinity)];
  forEachInstance(renderItems, ({ matrices }, slot) => {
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

export function itemsUnder(renderItems: readonly RenderItem[], path: Path): RenderItem[] {
  const prefix = path === "/" ? path : `${path}/`;
  const isUnder = (owner: Path) => owner === path || owner.startsWith(prefix);
  return renderItems.filter(({ item }) => item.owners.some(isUnder));
}

/** The items at or under the path, or only those of one instance of the point instancer there. */
export function selectedItems(
  renderItems: readonly RenderItem[],
  path: Path,
  instance?: number,
): RenderItem[] {
  if (instance === undefined) return itemsUnder(renderItems, path);
  return renderItems.flatMap(({ item, matrices, instances, tint }) => {
    const found: RenderItem[] = [];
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
