import type { Cue, Units } from "../../narration/index.ts";
import type { SoundFile, SoundLevel, Soundscape } from "../../scene/index.ts";
import type { Diagnostic, Path, TimeCode } from "../../usd/index.ts";
import type { PointInstance, PrimFacts } from "../facts/types.ts";
import type {
  ChangedScene,
  Failure,
  PrimDetails,
  RowQuery,
  SceneChange,
  ShownState,
  Tree,
  TreeRequest,
  ViewChoices,
} from "../protocol/types.ts";
import type { AuditQueries } from "./audit-queries.ts";
import type { CaptionQueries } from "./caption-queries.ts";
import type { EditQueries } from "./edit-queries.ts";
import type { ExploreQueries } from "./explore-queries.ts";
import type { GeneratedQueries } from "./generated-queries.ts";
import type { GraphQueries } from "./graph-queries.ts";
import type { IdentityQueries } from "./identity-queries.ts";
import type { SaveQueries } from "./save-queries.ts";
import type { SearchQueries } from "./search-queries.ts";
/** Everything that the page asks of an open scene. */
export interface SceneQueries
  extends GeneratedQueries,
    ExploreQueries,
    GraphQueries,
    SearchQueries,
    EditQueries,
    AuditQueries,
    SaveQueries,
    CaptionQueries,
    IdentityQueries {
  tree(request: TreeRequest): Promise<Tree>;
  findRow(query: RowQuery): Promise<Path | null>;
  details(path: Path, time: TimeCode): Promise<PrimDetails | null>;
  facts(path: Path, time: TimeCode): Promise<PrimFacts | null>;
  /** By its index in the point instancer's `protoIndices`. */
  instance(path: Path, index: number, time: TimeCode): Promise<PointInstance | null>;
  webVtt(cues: readonly Cue[]): Promise<string>;
  views(): Promise<ViewChoices>;
  soundscape(): Promise<Soundscape | null>;
  soundFile(path: Path): Promise<SoundFile>;
  soundLevels(paths: readonly Path[], time: TimeCode): Promise<readonly SoundLevel[]>;
  /** Grows as more of the scene is read. */
  diagnostics(): Promise<readonly Diagnostic[]>;

  /** They are metric until set. */
  setUnits(units: Units): Promise<void>;
  /** The one way to change the scene. It returns all that the page must show afresh. */
  change(change: SceneChange, shown: ShownState): Promise<ChangedScene | Failure>;
}
