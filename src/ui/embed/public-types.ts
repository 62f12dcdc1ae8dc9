import type { Cue, Timeline } from "../../narration/index.ts";
import type { Diagnostic, Limits } from "../../usd/index.ts";

export interface StageViewerOptions {
  /** The scene's URL, which may be relative to the page. */
  readonly src?: string | undefined;
  /** Without it: the language that the user chose before, else the page's, else the browser's. */
  readonly lang?: string | undefined;
  /** A time code. A change seeks. */
  readonly time?: number | undefined;
  /** A prim's path. A change selects it. */
  readonly prim?: string | null | undefined;
  /** The default is "compact". */
  readonly layout?: "compact" | "full" | undefined;
  /** Offers the editor. A change opens the scene again. */
  readonly editable?: boolean | undefined;
  /** Other sites that the scene may load files from without asking the visitor, such as "https://cdn.example". */
  readonly allowedOrigins?: readonly string[] | undefined;
  /** Limits to use in place of the defaults. */
  readonly limits?: Partial<Limits> | undefined;
}

/** Called before the scene has loaded, they take effect when it has. */
export interface StageViewerHandle {
  /** A scene that flashes plays only once the user has agreed. */
  play(): void;
  pause(): void;
  seek(timeCode: number): void;
  /** Null clears the selection. */
  select(path: string | null): void;
}

export interface LoadDetail {
  readonly label: string;
  readonly description: string | null;
  readonly timeline: Timeline;
  readonly diagnostics: readonly Diagnostic[];
}

/** Both are null when the selection is cleared. */
export interface SelectDetail {
  readonly path: string | null;
  readonly label: string | null;
}

/** The data of each event, by its name. */
export interface EventDetails {
  load: LoadDetail;
  error: Diagnostic;
  select: SelectDetail;
  cue: Cue;
}

export type Emit = <Type extends keyof EventDetails>(type: Type, detail: EventDetails[Type]) => void;
