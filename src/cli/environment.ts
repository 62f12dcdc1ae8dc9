interface Output {
  /** Gives `false` when the reader has fallen behind. */
  write(text: string): unknown;
  once(event: "drain", listener: () => void): unknown;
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
  openBrowser(url: string): Promise<void>;
}
