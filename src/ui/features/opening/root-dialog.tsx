import { FileBox } from "lucide-react";
import { Dialog } from "../../components/dialog.tsx";
import { useMessages, useViewer } from "../../core/state/hooks.ts";
import { openerOf } from "./loading/opener.ts";
import { useOpeningState } from "./loading/opening-state.ts";

export function RootDialog() {
  const opener = openerOf(useViewer());
  const { text } = useMessages();
  const choice = useOpeningState((state) => state.rootChoice);
  if (!choice) return null;
  const { files, roots } = choice;
  return (
    <Dialog
      title={text("chooseRootTitle")}
      intro={text("chooseRootText", { count: roots.length })}
      onDismiss={opener.cancel}
    >
      <ul className="choices">
        {roots.map((root) => (
          <li key={root}>
            <button type="button" className="button" onClick={() => opener.open({ files, root })}>
              <FileBox aria-hidden />
              {root}
            </button>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
