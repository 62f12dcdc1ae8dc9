import type { SceneWords } from "../../../narration/index.ts";
import type { Clock, Playback } from "../../../speech/index.ts";
import type { VariantSelection } from "../../../usd/index.ts";
import type { Row, Tree } from "../../../worker/protocol/types.ts";
import { closestLanguage, languageName } from "../messages/languages.ts";
import type { Messages } from "../messages/messages.ts";
import { problemParts } from "../problems/index.ts";
import { reportFault } from "../problems/problem-list.ts";
import { adoptLanguage } from "../state/adopt-language.ts";
import { adoptOverview } from "../state/adopt-overview.ts";
import { type Announcer, asSentence } from "../state/announcer.ts";
import type { Turns } from "../state/command-queue.ts";
import type { ViewerStore } from "../state/open-scene.ts";

const MAX_CHANGES_SPOKEN = 3;
/** Orca drops live regions while it is behind with other events, as it is when every word on the page changes. */
const SETTLING_MS = 1500;

const rowsOf = (tree: Tree | null) => tree?.entries.filter((entry) => entry.kind === "row") ?? [];

/** The rows whose words differ, and new rows that have something to say. */
function changedRows(before: Tree | null, after: Tree | null): Row[] {
  const old = new Map(rowsOf(before).map((row) => [row.path, row]));
  return rowsOf(after).filter(({ path, label, description }) => {
    const was = old.get(path);
    return description?.text !== was?.description?.text || (was && was.label.text !== label.text);
  });
}

/** Says which of the scene and the interface is now in the language. */
function languageNews(lang: string, { languages, label }: SceneWords, messages: Messages) {
  const values = { language: languageName(lang, messages.lang) };
  if (closestLanguage(lang, languages))
    return [messages.text("languageChanged", values), asSentence(label, messages)];
  const hasInterface = closestLanguage(lang, [messages.lang]) !== undefined;
  return [messages.text(hasInterface ? "interfaceLanguageChanged" : "languageUnavailable", values)];
}

/** Changes of language and variant, which keep the user's place in the tree and in time. */
export function createSceneSwitches(
  store: ViewerStore,
  announcer: Announcer,
  playback: Playback,
  turns: Turns,
  clock: Clock,
) {
  let cancelConfirmation: (() => void) | undefined;

  const problemsBeyond = (known: number) => {
    const { problems, messages } = store.getState();
    return problems.length > known && messages.text("problemsFound", { count: problems.length });
  };

  return {
    setLanguage(lang: string): Promise<void> {
      const before = store.getState().messages.lang;
      const translated = adoptLanguage(store, lang, (error) => reportFault(store, announcer, error));
      return turns.take(async (client) => {
        await translated;
        const known = store.getState().problems.length;
        const overview = await client.queries.setLanguage(lang);
        await adoptOverview(store, playback, client, overview);
        // The cameras' labels follow the language too.
        if (store.getState().views) store.setState({ views: await client.queries.views() });
        const confirm = () =>
          announcer.status("language", (messages) => [
            ...languageNews(lang, overview.words, messages),
            problemsBeyond(known),
          ]);
        cancelConfirmation?.();
        if (store.getState().messages.lang === before) confirm();
        else cancelConfirmation = clock.after(SETTLING_MS, confirm);
      });
    },

    selectVariant(selection: VariantSelection): Promise<void> {
      return turns.take(async (client) => {
        const before = store.getState();
        const result = await client.queries.selectVariant(selection);
        if (result.status === "failed") {
          announcer.error("variant", (messages) => [
            messages.text("variantFailed"),
            ...problemParts(result.problem, messages),
          ]);
          return;
        }
        await adoptOverview(store, playback, client, result.overview, { variants: result.variants });
        store.setState({ revision: before.revision + 1, instance: null });
        const changed = changedRows(before.tree, store.getState().tree);
        const unspoken = changed.length - MAX_CHANGES_SPOKEN;
        announcer.status("variant", (messages) => [
          messages.text("variantChanged", selection),
          ...changed
            .slice(0, MAX_CHANGES_SPOKEN)
            .flatMap((row) => [asSentence(row.label, messages), row.description]),
          unspoken > 0 && messages.text("moreChanged", { count: unspoken }),
          problemsBeyond(before.problems.length),
        ]);
      });
    },
  };
}
