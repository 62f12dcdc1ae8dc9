import { RadioGroup } from "../../components/radio-group.tsx";
import { TREE_VIEWS } from "../../core/preferences/fields.ts";
import { useMessages, useViewer, useViewerState } from "../../core/state/hooks.ts";

const LABELS = { outline: "treeViewOutline", full: "treeViewFull" } as const;

export function ViewSwitch() {
  const { setPreferences } = useViewer();
  const { text } = useMessages();
  const chosen = useViewerState((state) => state.preferences.treeView);
  return (
    <div className="view-switch">
      <RadioGroup
        legend={text("treeView")}
        choices={TREE_VIEWS.map((value) => ({ value, label: text(LABELS[value]) }))}
        chosen={chosen}
        onChoose={(treeView) => setPreferences({ treeView })}
      />
    </div>
  );
}
