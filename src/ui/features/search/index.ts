import { type ListTarget, listCommands } from "../../core/commands/list-commands.ts";
import { command, type Feature, type Scope } from "../../core/state/feature.ts";

interface ResultsTarget extends ListTarget {
  choose(): void;
}

interface SearchTarget {
  /** False where Escape has nothing left to undo, so that it may close whatever holds the search. */
  readonly canClear: boolean;
  clear(): void;
}

export const RESULTS: Scope<ResultsTarget> = { heading: "helpSearch" };
export const SEARCH_BOX: Scope<{ chooseFirst(): void; enterResults(): void }> = {};
export const SEARCH: Scope<SearchTarget> = { heading: "helpSearch" };

export const search: Feature = {
  commands: [
    ...listCommands(RESULTS, { pageSize: 10, help: { step: "helpSearchMove" } }),
    command({
      scope: RESULTS,
      keys: ["Enter"],
      aliases: ["Space"],
      help: "helpSearchChoose",
      run: (_, results) => results.choose(),
    }),
    command({ scope: SEARCH_BOX, keys: ["Enter"], run: (_, box) => box.chooseFirst() }),
    command({ scope: SEARCH_BOX, keys: ["ArrowDown"], run: (_, box) => box.enterResults() }),
    command({
      scope: SEARCH,
      keys: ["Escape"],
      help: "helpSearchClear",
      when: (_, { canClear }) => canClear,
      run: (_, { clear }) => clear(),
    }),
  ],
};
