import { Fragment } from "react";
import { Dialog } from "../components/dialog.tsx";
import { helpSections, keysInWords } from "../core/commands/help.ts";
import { useMessages, useViewer } from "../core/state/hooks.ts";

export function HelpDialog({ onDismiss }: { onDismiss: () => void }) {
  const messages = useMessages();
  const { text } = messages;
  const { commands } = useViewer();
  return (
    <Dialog title={text("help")} intro={text("helpIntro")} onDismiss={onDismiss}>
      {helpSections(commands, messages.dir).map(({ heading, note, rows }) => (
        <Fragment key={heading}>
          <table className="shortcuts">
            <caption>{text(heading)}</caption>
            <tbody>
              {[...rows].map(([action, keys]) => (
                <tr key={action}>
                  <th scope="row">
                    <kbd>{keysInWords(keys, messages)}</kbd>
                  </th>
                  <td>{text(action)}</td>
                </tr>
              ))}
            </tbody>
          </table>
          {note && <p className="muted">{text(note)}</p>}
        </Fragment>
      ))}
    </Dialog>
  );
}
