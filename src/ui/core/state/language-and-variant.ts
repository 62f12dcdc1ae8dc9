import { closestLanguage } from "../../../i18n/tags.ts";
import type { SceneWords } from "../../../narration/index.ts";
import type { VariantSelection } from "../../../usd/index.ts";
import type { Row, Tree } from "../../../worker/protocol/types.ts";
import { languageName } from "../messages/languages.ts";
import type { Messages } from "../messages/messages.ts";
import { ProblemError } from "../problems/problem-list.ts";
import { problemParts } from "../problems/problem-parts.ts";
import { asSentence } from "../state/announcer.ts";
import type { OpenScene } from "./open-scene.ts";
import { slice } from "./state-owner.ts";
import type { Viewer } from "./viewer.ts";

const MAX_CHANGES_SPOKEN = 3;
/** Orca drops live regions while it is behind with other events, as it is when every word on the page changes. */
const SETTLING_MS = 1500;

const rowsOf = (tree: Tree) => tree.entries.filter((entry) => entry.kind === "row");

/** The rows whose words differ, and new rows that have something to say. */
function changedRows(before: Tree, after: Tree): Row[] {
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

function newProblems({ state: { problems } }: OpenScene, known: number, { text }: Messages) {
  return problems.length > known && text("problemsFound", { count: problems.length });
}

const confirmationOf = slice((_: OpenScene) => ({ cancel() {} }));

/** Changes the language of the interface and of the scene, and keeps the user's place. */
export async function setLanguage(viewer: Viewer, lang: string): Promise<void> {
  const before = viewer.state.messages.lang;
  const translated = viewer.loadMessages(lang);
  const { scene } = viewer;
  await scene?.commandQueue.run(async () => {
    await translated;
    const known = scene.state.problems.length;
    const result = await scene.change({ lang });
    if (result.status === "failed") throw new ProblemError(result.problem);
    const confirm = () =>
      viewer.announcer.status("language", (messages) => [
        ...languageNews(lang, result.overview.words, messages),
        newProblems(scene, known, messages),
      ]);
    confirmationOf(scene).cancel();
    if (viewer.state.messages.lang === before) confirm();
    else confirmationOf(scene).cancel = scene.after(SETTLING_MS, confirm);
  });
}

const latestChoicesOf = slice((_: OpenScene) => new Map<string, VariantSelection>());

/** Says which rows changed, else what was measured to, since nothing else would tell a listener. */
export function selectVariant(scene: OpenScene, selection: VariantSelection): Promise<void> {
  const { announcer } = scene.viewer;
  // Arrow keys choose every variant on their way, and a switch can take a second.
  const key = `${selection.path}{${selection.set}}`;
  const latest = latestChoicesOf(scene).set(key, selection);
  const isSuperseded = () => latest.get(key) !== selection;
  return scene.commandQueue.run(async () => {
    if (isSuperseded()) return;
    const before = scene.state;
    const { time } = scene.viewer.state.playback;
    // A switch that can't be described is still made.
    const traits = await scene.queries.generatedTraits(selection.path, time).catch(() => null);
    const result = await scene.change({ variants: [selection] });
    if (result.status === "failed") {
      return announcer.error("variant", (messages) => [
        messages.text("variantFailed"),
        ...problemParts(result.problem, messages),
      ]);
    }
    const changed = changedRows(before.tree, result.tree);
    const unspoken = changed.length - MAX_CHANGES_SPOKEN;
    announcer.status("variant", (messages) => [
      messages.text("variantChanged", selection),
      ...changed
        .slice(0, MAX_CHANGES_SPOKEN)
        .flatMap((row) => [asSentence(row.label, messages), row.description]),
      unspoken > 0 && messages.text("moreChanged", { count: unspoken }),
      newProblems(scene, before.problems.length, messages),
    ]);
    if (!traits || changed.length > 0 || isSuperseded()) return;
    const changes = await scene.queries.generatedChanges(selection.path, time, traits).catch(() => null);
    if (changes) announcer.generated("changes", changes);
  });
}
