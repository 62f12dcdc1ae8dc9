import { Dialog } from "../components/dialog.tsx";
import type { PlainKey } from "../core/messages/messages.ts";
import { useMessages, useViewer } from "../core/state/hooks.ts";

type Shortcut = readonly [keys: PlainKey, action: PlainKey];

const SHORTCUTS = new Map<PlainKey, readonly Shortcut[]>([
  [
    "treeHeading",
    [
      ["keyUpDown", "helpTreeMove"],
      ["keyRight", "helpTreeRight"],
      ["keyLeft", "helpTreeLeft"],
      ["keyHomeEnd", "helpTreeEnds"],
      ["keyLetters", "helpTreeType"],
      ["keyAsterisk", "helpTreeSiblings"],
      ["keySpace", "helpTreeSpace"],
      ["keyEnter", "helpTreeEnter"],
      ["keyEscape", "helpTreeEscape"],
    ],
  ],
  [
    "timeline",
    [
      ["keySpace", "helpPlay"],
      ["keyLeftRight", "helpStep"],
      ["keyPages", "helpJump"],
      ["keyHomeEnd", "helpTimeEnds"],
    ],
  ],
  [
    "transcriptHeading",
    [
      ["keyUpDown", "helpTranscriptMove"],
      ["keyPages", "helpTranscriptPages"],
      ["keyHomeEnd", "helpTranscriptEnds"],
      ["keyCurrent", "helpTranscriptFollow"],
      ["keyEnter", "helpTranscriptJump"],
      ["keySpace", "helpPlay"],
    ],
  ],
  [
    "picture",
    [
      ["keyArrows", "helpOrbit"],
      ["keyShiftArrows", "helpPan"],
      ["keyPlusMinus", "helpZoom"],
      ["keyFrame", "frameSelection"],
      ["keyHome", "resetView"],
    ],
  ],
  [
    "exploreHeading",
    [
      ["exploreKeyNext", "exploreHelpNext"],
      ["exploreKeyPrevious", "explorePrevious"],
      ["keyEscape", "exploreLeave"],
      ["keyArrows", "exploreHelpArrows"],
      ["keyPages", "exploreHelpPages"],
      ["exploreKeyWhere", "exploreWhere"],
      ["exploreKeyInView", "exploreInView"],
    ],
  ],
  [
    "helpSearch",
    [
      ["keyUpDown", "helpSearchMove"],
      ["keyEnter", "helpSearchChoose"],
      ["keyEscape", "helpSearchClear"],
    ],
  ],
  [
    "helpGraph",
    [
      ["keyUpDown", "helpGraphMove"],
      ["keyRight", "helpGraphExpand"],
      ["keyEnter", "helpGraphFollow"],
      ["keyBackspace", "helpGraphBack"],
      ["keyEscape", "close"],
    ],
  ],
  [
    "editHeading",
    [
      ["editKeyLabel", "editHelpLabel"],
      ["keyEnter", "editHelpApply"],
      ["editKeyNewLine", "editHelpNewLine"],
      ["editKeyNext", "editNext"],
      ["editKeyPrevious", "editPrevious"],
      ["editKeyUndo", "editHelpUndo"],
      ["editKeyRedo", "editHelpRedo"],
    ],
  ],
  [
    "helpListening",
    [
      ["keyCueNext", "cueNext"],
      ["keyCuePrevious", "cuePrevious"],
      ["keyCueRepeat", "cueRepeat"],
      ["keyCueNow", "cueNow"],
      ["keyShiftSpace", "helpPlay"],
    ],
  ],
]);

export function HelpDialog({ onDismiss }: { onDismiss: () => void }) {
  const { text } = useMessages();
  const { editing } = useViewer();
  return (
    <Dialog title={text("help")} intro={text("helpIntro")} onDismiss={onDismiss}>
      {[...SHORTCUTS]
        .filter(([part]) => editing || part !== "editHeading")
        .map(([part, shortcuts]) => (
          <table key={part} className="shortcuts">
            <caption>{text(part)}</caption>
            <tbody>
              {shortcuts.map(([keys, action]) => (
                <tr key={keys}>
                  <th scope="row">
                    <kbd>{text(keys)}</kbd>
                  </th>
                  <td>{text(action)}</td>
                </tr>
              ))}
            </tbody>
          </table>
        ))}
      <p className="muted">{text("helpListeningLetters")}</p>
    </Dialog>
  );
}
