/** One line of a suite's table. Less is better in every figure. */
export interface Row {
  readonly measure: string;
  /** Of `ours` and `peer`: "ms", "MB", "kB", "frames" and so on. */
  readonly unit: string;
  readonly ours: number;
  /** What `ours` is divided by: a peer's figure, or our own on a smaller scene. */
  readonly peer?: number;
  /** The most that the ratio, or else `ours` itself, may be. Without one, the row only informs. */
  readonly target?: { readonly ratio: number } | { readonly figure: number };
}

export interface Findings {
  readonly rows: readonly Row[];
  /** Markdown to print under the table, such as what was left out and why. */
  readonly notes?: readonly string[];
  /** Whether a result is wrong, rather than slow. It makes the exit status 1. */
  readonly hasFailed?: boolean;
}

export interface Setting {
  /** An empty folder, which is removed afterwards. */
  readonly scratch: string;
  /** The folder that holds `usd-wg/`. */
  readonly corpus: string;
}

/** The default export of each file in `suites/`, which is run by that file's name. */
export interface Suite {
  readonly title: string;
  run(setting: Setting): Promise<Findings>;
}
