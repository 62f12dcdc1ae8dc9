import { ArrowLeftToLine, ArrowRightToLine, MessageCircleQuestionMark, RotateCcw } from "lucide-react";
import { IconButton } from "../../components/icon-button.tsx";
import { useMessages, useViewer } from "../../core/state/hooks.ts";

const BUTTONS = [
  ["cuePrevious", ArrowLeftToLine, "previousCue"],
  ["cueNext", ArrowRightToLine, "nextCue"],
  ["cueRepeat", RotateCcw, "repeat"],
  ["cueNow", MessageCircleQuestionMark, "sayNow"],
] as const;

export function CueButtons() {
  const viewer = useViewer();
  const { text } = useMessages();
  return BUTTONS.map(([label, icon, command]) => (
    <IconButton key={label} icon={icon} label={text(label)} onClick={() => viewer.narration[command]()} />
  ));
}
