export interface Solid {
  readonly name: string | undefined;
  /** Three numbers for each corner of each facet. */
  readonly corners: Float32Array;
  /** The number of corners in each facet. */
  readonly counts: Int32Array;
  /** A linear colour for each facet. */
  readonly colors?: Float32Array | undefined;
}
