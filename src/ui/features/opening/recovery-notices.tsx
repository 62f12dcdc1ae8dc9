import { CircleAlert, FileWarning, FolderSearch, Gauge, Globe, Hourglass } from "lucide-react";
import { useMemo, useState } from "react";
import { isIncomplete } from "../../../worker/client.ts";
import { Notice } from "../../components/notice.tsx";
import { DismissButton, NoticeButton } from "../../components/notice-button.tsx";
import { useMessages, useScene, useSceneState, useViewer } from "../../core/state/hooks.ts";
import type { Opening } from "../../core/state/open-scene.ts";
import { openerOf } from "./loading/opener.ts";
import { useOpeningState } from "./loading/opening-state.ts";
import { OpenButton } from "./open-button.tsx";
import { canFolderHelp } from "./recovery/missing-files.ts";
import { granting, type Need, needKey, needsOf, wordNeed } from "./recovery/needs.ts";
import { withFolder } from "./recovery/with-folder.ts";
import { stopWorker } from "./recovery/worker-health.ts";
import { TryAgainButton } from "./retry-button.tsx";

const ICONS = {
  files: FolderSearch,
  download: FileWarning,
  disk: FileWarning,
  package: FileWarning,
  origin: Globe,
  limit: Gauge,
};
const HEALTH = {
  silent: { icon: Hourglass, title: "readerSilent", sentence: "readerSilentText", action: "readerStop" },
  crashed: {
    icon: CircleAlert,
    title: "readerStopped",
    sentence: "readerStoppedText",
    action: "readerReopen",
  },
} as const;

/** What stands between the user and the whole of the open scene, each with its remedy. */
export function RecoveryNotices() {
  const opened = useSceneState((state) => state.opened);
  const problems = useSceneState((state) => state.problems);
  const needs = useMemo(() => needsOf(problems, opened.source), [problems, opened]);
  return (
    <>
      <HealthNotice />
      {needs.map((need, i) => (
        <NeedNotice key={needKey(need)} need={need} opened={opened} isFirst={i === 0} />
      ))}
    </>
  );
}

function HealthNotice() {
  const scene = useScene();
  const { text } = useMessages();
  const health = useSceneState((state) => state.health);
  if (health === "answering") return null;
  const { icon, title, sentence, action } = HEALTH[health];
  const isStopped = health === "crashed";
  return (
    <Notice icon={icon} isFailure={isStopped} title={text(title)} sentence={text(sentence)}>
      <NoticeButton
        label={text(action)}
        onClick={() => (isStopped ? openerOf(scene.viewer).reopen() : stopWorker(scene))}
      />
    </Notice>
  );
}

function NeedNotice({ need, opened, isFirst }: { need: Need; opened: Opening; isFirst: boolean }) {
  const opener = openerOf(useViewer());
  const messages = useMessages();
  const leadsBack = useOpeningState((state) => isFirst && state.previous !== null);
  const lacksLayers = useSceneState((state) => isIncomplete(state.problems));
  const [dismissedFor, dismiss] = useState<Opening | null>(null);
  const isDismissed = dismissedFor === opened;
  const { title, cause, remedy, action } = wordNeed(need, messages);
  const wantsFolder = need.kind === "files" ? canFolderHelp(need.missing) : need.kind === "disk";
  const canReopen = need.kind === "download" || need.kind === "origin" || need.kind === "limit";
  // These buttons are nowhere else, and an incomplete scene can't do without them.
  if (isDismissed && !(lacksLayers && (wantsFolder || canReopen || leadsBack))) return null;
  const reopen = () => opener.reopen({ grants: granting(need, opened.grants) });
  return (
    <Notice icon={ICONS[need.kind]} title={title} sentence={`${cause} ${remedy}`} isBrief={isDismissed}>
      {wantsFolder && (
        <OpenButton
          kind="chooseFolder"
          onPick={(folder) => opener.reopen({ source: withFolder(opened.source, folder) })}
        />
      )}
      {need.kind === "download" ? (
        <TryAgainButton onClick={reopen} />
      ) : (
        canReopen && <NoticeButton label={action} onClick={reopen} />
      )}
      {leadsBack && <NoticeButton label={messages.text("previousAction")} onClick={opener.goBack} />}
      {!isDismissed && <DismissButton onDismiss={() => dismiss(opened)} />}
    </Notice>
  );
}
