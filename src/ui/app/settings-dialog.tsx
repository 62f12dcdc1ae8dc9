import { RotateCcw } from "lucide-react";
import { Dialog } from "../components/dialog.tsx";
import { RadioGroup } from "../components/radio-group.tsx";
import { MOTIONS, THEMES } from "../core/preferences/fields.ts";
import { useMessages, useViewer, useViewerState } from "../core/state/hooks.ts";
import { ExploreSettings } from "../features/explore/explore-settings.tsx";
import { NarrationSettings } from "../features/playback/narration/narration-settings.tsx";
import { GeneratedSettings } from "../features/settings/generated-settings.tsx";
import { ViewportSettings } from "../features/viewport/viewport-settings.tsx";

const THEME_LABELS = { system: "themeSystem", light: "themeLight", dark: "themeDark" } as const;
const MOTION_LABELS = { system: "motionSystem", reduced: "motionReduced" } as const;

export function SettingsDialog({ onDismiss }: { onDismiss: () => void }) {
  const { setPreferences, resetPreferences } = useViewer();
  const { text } = useMessages();
  const { theme, motion } = useViewerState((state) => state.preferences);
  const isRefused = useViewerState((state) => state.isStorageRefused);
  return (
    <Dialog
      title={text("settings")}
      intro={text(isRefused ? "settingsNotSaved" : "settingsIntro")}
      onDismiss={onDismiss}
    >
      <div className="settings">
        <section>
          <h3>{text("settingsNarration")}</h3>
          <NarrationSettings />
        </section>
        <section>
          <h3>{text("settingsGenerated")}</h3>
          <GeneratedSettings />
        </section>
        <section>
          <h3>{text("settingsPicture")}</h3>
          <ViewportSettings />
          <ExploreSettings />
        </section>
        <section>
          <h3>{text("settingsPage")}</h3>
          <RadioGroup
            legend={text("theme")}
            choices={THEMES.map((value) => ({ value, label: text(THEME_LABELS[value]) }))}
            chosen={theme}
            onChoose={(theme) => setPreferences({ theme })}
          />
          <RadioGroup
            legend={text("motion")}
            choices={MOTIONS.map((value) => ({ value, label: text(MOTION_LABELS[value]) }))}
            chosen={motion}
            onChoose={(motion) => setPreferences({ motion })}
          />
        </section>
        <div>
          <button type="button" className="button" onClick={resetPreferences}>
            <RotateCcw aria-hidden />
            {text("settingsReset")}
          </button>
        </div>
      </div>
    </Dialog>
  );
}
