import { Plus } from "lucide-react";
import { useId, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { IconButton } from "../../../components/icon-button.tsx";
import { languageName } from "../../../core/messages/languages.ts";
import { useMessages, useScene, useSceneState } from "../../../core/state/hooks.ts";
import { editorOf, useEditLanguage, useSourceLanguage } from "../state/editor.ts";
import { NameAdder } from "./name-adder.tsx";

/** "fr_ca" is "fr-CA". A word such as "French" is well formed too, so the language must be a known one. */
function knownLanguage(typed: string): string | undefined {
  try {
    const { baseName, language } = new Intl.Locale(typed.replaceAll("_", "-"));
    const names = new Intl.DisplayNames("en", { type: "language", fallback: "none" });
    return language !== "und" && names.of(language) ? baseName : undefined;
  } catch {
    return undefined;
  }
}

/** Chooses the language that words and cues are written in. */
export function EditLanguage() {
  const { store } = editorOf(useScene());
  const { text, lang } = useMessages();
  const sourceLang = useSourceLanguage();
  const chosen = useEditLanguage();
  const inScene = useSceneState((state) => state.overview.words.languages);
  const [added, setAdded] = useState<readonly string[]>([]);
  const [isAdding, setAdding] = useState(false);
  const list = useRef<HTMLSelectElement>(null);
  const id = useId();
  const offered = [...new Set([...inScene, ...added, chosen ?? []].flat())].filter(
    (tag) => tag !== sourceLang || tag === chosen,
  );

  function add(typed: string): string | null {
    const tag = knownLanguage(typed);
    if (!tag) return text("editLanguageInvalid");
    // The list must show the new language when it takes the focus, so that it says it.
    flushSync(() => {
      setAdded([...added, tag]);
      store.setState({ lang: tag === sourceLang ? null : tag });
    });
    list.current?.focus();
    setAdding(false);
    return null;
  }

  return (
    <div className="edit-language">
      <div className="edit-row">
        <label htmlFor={id}>{text("editLanguage")}</label>
        <select
          ref={list}
          id={id}
          value={chosen ?? ""}
          onChange={({ currentTarget }) => store.setState({ lang: currentTarget.value || null })}
        >
          <option value="">
            {sourceLang
              ? text("editLanguageOwn", { language: languageName(sourceLang, lang) })
              : text("editLanguageUnknown")}
          </option>
          {offered.sort().map((tag) => (
            <option key={tag} value={tag}>
              {languageName(tag, lang)}
            </option>
          ))}
        </select>
        <IconButton
          icon={Plus}
          label={text("editLanguageOther")}
          aria-expanded={isAdding}
          onClick={() => setAdding(!isAdding)}
        />
      </div>
      {isAdding && (
        <NameAdder
          label={text("editLanguageTag")}
          hint={text("editLanguageHint")}
          action={text("editLanguageAdd")}
          onAdd={add}
        />
      )}
    </div>
  );
}
