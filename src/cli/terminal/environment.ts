export interface Output {
  /** Gives `false` when the reader has fallen behind. */
  write(text: string): unknown;
  once(event: "drain", listener: () => void): unknown;
}

/** One line that says what is taking so long. */
export interface Progress {
  show(text: string): void;
  /** Wipes the line, for good. */
  end(): void;
}

/** All that a command needs from the process. */
export interface Environment {
  readonly stdout: Output;
  readonly stderr: Output;
  readonly workingFolder: string;
  /** Where the built viewer is. */
  readonly viewerFolder: string;
  /** Stops the server. Without it, the server lasts as long as the process. */
  readonly signal?: AbortSignal;
  /** Only where standard error is a terminal. */
  readonly progress?: Progress | undefined;
  /** Makes Ctrl+C wait until the work is done. */
  uninterrupted(work: () => Promise<void>): Promise<void>;
  openBrowser(url: string): Promise<void>;
}
