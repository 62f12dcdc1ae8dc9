import { Check } from "../../components/fields.tsx";
import { useMessages, useViewer, useViewerState } from "../../core/state/hooks.ts";

export function ExploreSettings() {
  const { setPreferences } = useViewer();
  const { text } = useMessages();
  const isOn = useViewerState((state) => state.preferences.spatialSound);
  return (
    <Check
      label={text("exploreSound")}
      hint={text("exploreSoundHint")}
      checked={isOn}
      onChange={(spatialSound) => setPreferences({ spatialSound })}
    />
  );
}
