import { CircleAlert, FolderSearch, Gauge, Globe, Hourglass } from "lucide-react";
import { useMemo, useState } from "react";
import { Notice } from "../drafts/notice.tsx";
import { OpenButton } from "../opening/open-button.tsx";
import { DismissButton, NoticeButton } from "../page/notice-button.tsx";
import { useMessages, useViewer, useViewerState } from "../state/viewer-context.ts";
import { granting, type Need, needKey, needsOf, type Opening, wordNeed } from "./needs.ts";
import { withFolder } from "./with-folder.ts";

const ICONS = { files: FolderSearch, origin: Globe, limit: Gauge };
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
  const opened = useViewerState((state) => state.opened);
  const problems = useViewerState((state) => state.problems);
  const needs = useMemo(() => (opened ? needsOf(problems, opened.source) : []), [problems, opened]);
  return (
    <>
      <HealthNotice />
      {opened && needs.map((need) => <NeedNotice key={needKey(need)} need={need} opened={opened} />)}
    </>
  );
}

function HealthNotice() {
  const { opener } = useViewer();
  const { text } = useMessages();
  const health = useViewerState((state) => state.health);
  if (health === "answering") return null;
  const { icon, title, sentence, action } = HEALTH[health];
  const isStopped = health === "crashed";
  return (
    <Notice icon={icon} isFailure={isStopped} title={text(title)} sentence={text(sentence)}>
      <NoticeButton label={text(action)} onClick={isStopped ? () => opener.reopen() : opener.stopWorker} />
    </Notice>
  );
}

function NeedNotice({ need, opened }: { need: Need; opened: Opening }) {
  const { opener } = useViewer();
  const messages = useMessages();
  const [dismissedFor, dismiss] = useState<Opening | null>(null);
  if (dismissedFor === opened) return null;
  const { title, cause, remedy, action } = wordNeed(need, messages);
  return (
    <Notice icon={ICONS[need.kind]} title={title} sentence={`${cause} ${remedy}`}>
      {need.kind === "files" ? (
        <OpenButton
          kind="chooseFolder"
          onPick={(folder) => opener.reopen({ source: withFolder(opened.source, folder) })}
        />
      ) : (
        <NoticeButton
          label={action}
          onClick={() => opener.reopen({ grants: granting(need, opened.grants) })}
        />
      )}
      <DismissButton onDismiss={() => dismiss(opened)} />
    </Notice>
  );
}
