import { Languages } from "lucide-react";
import { closestLanguage } from "../../../i18n/tags.ts";
import { languageName } from "../../core/messages/languages.ts";
import { INTERFACE_LANGUAGES } from "../../core/messages/messages.ts";
import { useMessages, useViewer, useViewerState } from "../../core/state/hooks.ts";
import { setLanguage } from "../../core/state/language-and-variant.ts";

export function LanguageChooser() {
  const viewer = useViewer();
  const { text } = useMessages();
  const lang = useViewerState((state) => state.lang);
  const inScene = useViewerState((state) => state.scene?.state.overview.words.languages) ?? [];
  const offered = [...inScene, ...INTERFACE_LANGUAGES.filter((tag) => !closestLanguage(tag, inScene))];
  const chosen = closestLanguage(lang, offered) ?? lang;
  return (
    <div className="language">
      <Languages aria-hidden />
      <select
        aria-label={text("language")}
        value={chosen}
        onChange={({ currentTarget }) => {
          viewer.setPreferences({ lang: currentTarget.value });
          setLanguage(viewer, currentTarget.value);
        }}
      >
        {[...new Set([...offered, chosen])].sort().map((tag) => (
          <option key={tag} value={tag} lang={tag}>
            {languageName(tag, tag)}
          </option>
        ))}
      </select>
    </div>
  );
}
