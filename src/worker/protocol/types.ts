import type { Draft, Edit } from "../../authoring/edits/types.ts";
import type { Animations } from "../../narration/animations.ts";
import type { Credits } from "../../narration/credits.ts";
import type { Cue, Detail, Label, PrimWords, SceneWords, Text, Timeline } from "../../narration/index.ts";
import type { Views } from "../../scene/index.ts";
import type { Diagnostic, Limits, Path, TimeCode, VariantSelection, VariantSet } from "../../usd/index.ts";

/** Files on the user's device, by their paths from the folder that was picked or dropped. */
export type PickedFiles = ReadonlyMap<string, Blob>;

export interface PickedSource {
  readonly files: PickedFiles;
  readonly root?: string;
  /** The name of the folder that was last chosen for the root, if it did not hold it. Empty for one with no files. */
  readonly addedFolder?: string;
}

export type SceneSource = { readonly url: string } | PickedSource;

export interface OpenRequest {
  readonly source: SceneSource;
  readonly lang: string;
  readonly variants: readonly VariantSelection[];
  /** The other sites that the scene may load files from. */
  readonly allowedOrigins?: readonly string[] | undefined;
  readonly limits?: Partial<Limits> | undefined;
}

export interface Progress {
  readonly loaded: number;
  readonly total: number;
}

/** What holds for the whole scene, until an edit, or a change of language or variant. */
export interface Overview {
  readonly words: SceneWords;
  readonly timeline: Timeline;
  readonly cues: readonly Cue[];
  readonly diagnostics: readonly Diagnostic[];
  readonly primCount: number;
  /** No prim has a shape to draw. */
  readonly drawsNothing: boolean;
  /** The language of the scene's untagged text. Null where the file doesn't say. */
  readonly sourceLang: string | null;
  /** The prim that stands for the scene, or else its first. */
  readonly mainPrim: { readonly path: Path; readonly label: Text } | null;
  readonly credits: Credits;
  /** Null unless there are several to choose from. */
  readonly animations: Animations | null;
}

/** Failures are results, because an error loses its fields on the way out of a worker. */
export interface Failure {
  readonly status: "failed";
  readonly problem: Diagnostic;
}

export interface Success {
  readonly status: "ready";
  readonly overview: Overview;
}

export type OpenResult =
  | (Success & { readonly root: string })
  | Failure
  | { readonly status: "ambiguous"; readonly roots: readonly string[] };

/** Every prim as the file has it, or the scene as a person would list it. */
export type TreeKind = "full" | "outline";

/** Which rows are open, and which page of each long list of children is shown. */
export interface TreeView {
  readonly kind: TreeKind;
  readonly expanded: ReadonlySet<Path>;
  readonly pages: ReadonlyMap<Path, number>;
}

export interface Row {
  readonly kind: "row";
  /** Names the row. It is its prim's path, unless the row is a group. */
  readonly path: Path;
  /** The prim that it selects. For a group, that is its first member. */
  readonly prim: Path;
  readonly group: "display" | "repeat" | null;
  readonly parent: Path | null;
  readonly typeName: string;
  readonly label: Text;
  readonly description: Text | null;
  readonly level: number;
  /** From 1, among all its siblings, shown or not. */
  readonly position: number;
  readonly setSize: number;
  /** Undefined on a leaf. */
  readonly expanded: boolean | undefined;
  /** Its neighbours in reading order, which may be on another page. */
  readonly previous: Path | null;
  readonly next: Path | null;
}

/** Stands for the siblings before or after the page that is shown. */
export interface Gap {
  readonly kind: "gap";
  readonly side: "before" | "after";
  readonly parent: Path | null;
  readonly level: number;
  readonly count: number;
  /** The nearest of the siblings that it hides. */
  readonly target: Path;
}

export interface TreeRequest {
  /** Without one, the tree opens as far as its first real choice. */
  readonly view?: TreeView | undefined;
  /** For a tree with no view yet. It is the full one unless set. */
  readonly kind?: TreeKind;
  /** A prim whose row must be shown. Where there is no such prim, its nearest ancestor is. */
  readonly reveal?: Path | null;
  /** Also opens the revealed row and all its siblings. */
  readonly expandSiblings?: boolean;
}

export interface Tree {
  readonly view: TreeView;
  readonly entries: readonly (Row | Gap)[];
  /** The prim that was revealed, and its row. Where the outline folds it away, that is another prim's. */
  readonly revealed: Path | null;
  readonly revealedRow: Path | null;
  readonly first: Path | null;
  readonly last: Path | null;
}

export interface RowQuery {
  readonly typed: string;
  readonly from: Path;
  readonly view: TreeView;
  /** The labels that the timeline has changed. */
  readonly labels: ReadonlyMap<Path, Text>;
}

export interface PrimDetails {
  readonly path: Path;
  readonly typeName: string;
  readonly label: Label;
  readonly description: Text | null;
  readonly details: readonly Detail[];
  readonly captions: readonly {
    readonly instance: string;
    readonly chain: readonly (Text & { readonly from: Path; readonly fromLabel: Label })[];
  }[];
  readonly tags: PrimWords["tags"];
  readonly variantSets: readonly VariantSet[];
}

/** The ways in which the viewport can show a scene. */
export interface ViewChoices {
  readonly cameras: readonly Pick<Row, "path" | "label" | "description">[];
  readonly hasAuthorView: boolean;
  readonly products: Views["products"];
  readonly hasLights: boolean;
}

/** Changes to the open scene. They are made in this order. */
export interface SceneChange {
  readonly variants?: readonly VariantSelection[];
  /** Replaces all edits. It is checked first, so it may come straight from storage. */
  readonly draft?: Draft;
  /** All of them are made, or none. */
  readonly edits?: readonly Edit[];
  readonly lang?: string;
}

/** What the page is showing, and so wants back with a change. */
export interface ShownState {
  readonly tree: TreeRequest;
  /** The time at which to give the revealed prim's details. */
  readonly detailsAt?: TimeCode | undefined;
}

export interface ChangedScene extends Success {
  readonly draft: Draft;
  /** The user's choices that are in effect. */
  readonly variants: readonly VariantSelection[];
  readonly tree: Tree;
  readonly details: PrimDetails | null;
  readonly views: ViewChoices;
}
