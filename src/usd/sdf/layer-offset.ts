export type TimeCode = number;

/** Maps a time in a layer to the time of whatever includes it: `time * scale + offset`. */
export interface LayerOffset {
  readonly offset: number;
  readonly scale: number;
}

export const NO_OFFSET: LayerOffset = { offset: 0, scale: 1 };

export function isIdentityOffset({ offset, scale }: LayerOffset): boolean {
  return offset === 0 && scale === 1;
}

export function applyOffset({ offset, scale }: LayerOffset, time: TimeCode): TimeCode {
  return time * scale + offset;
}

export function invertOffset({ offset, scale }: LayerOffset): LayerOffset {
  return { offset: -offset * (1 / scale), scale: 1 / scale };
}

/** The offset that applies `inner` and then `outer`. */
export function composeOffsets(outer: LayerOffset, inner: LayerOffset): LayerOffset {
  if (isIdentityOffset(inner)) return outer;
  if (isIdentityOffset(outer)) return inner;
  return { offset: applyOffset(outer, inner.offset), scale: outer.scale * inner.scale };
}
