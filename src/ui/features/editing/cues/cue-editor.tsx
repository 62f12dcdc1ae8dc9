import { Languages } from "lucide-react";
import { useRef } from "react";
import { Heading } from "../../../components/heading.tsx";
import { Words } from "../../../components/words.tsx";
import { languageName } from "../../../core/messages/languages.ts";
import { useMessages, useViewer } from "../../../core/state/hooks.ts";
import { setLanguage } from "../../../core/state/language-and-variant.ts";
import { CueFiles } from "./cue-files.tsx";
import { useCueOwner } from "./cue-owner.ts";
import { NewCueForm } from "./new-cue-form.tsx";
import { OwnCueList } from "./own-cue-list.tsx";

/** The cues of the selected prim, or else of the scene, in the language that is being written. */
export function CueEditor() {
  const viewer = useViewer();
  const { text, rich, lang } = useMessages();
  const newText = useRef<HTMLTextAreaElement>(null);
  const found = useCueOwner();
  if (!found) return <p className="panel-body muted">{text("cueEditNoSubject")}</p>;
  const { owner, spokenLang, isListed, isHeard } = found;
  const focusNewText = () => newText.current?.focus();

  function listenIn(tag: string): void {
    focusNewText();
    setLanguage(viewer, tag);
  }

  return (
    <div className="panel-body cue-editor">
      <Heading level={3}>
        {rich("cueEditHeading", { name: <Words key="name" words={owner.label} isName /> })}
      </Heading>
      <NewCueForm owner={owner} textRef={newText} />
      {!isHeard && (
        <div className="cue-actions">
          <p className="cue-hint">{text("cueEditUnheard")}</p>
          {spokenLang && (
            <button type="button" className="button" onClick={() => listenIn(spokenLang)}>
              <Languages aria-hidden />
              {text("cueEditListenIn", { language: languageName(spokenLang, lang) })}
            </button>
          )}
        </div>
      )}
      {isListed && <OwnCueList key={`${owner.path} ${owner.lang}`} owner={owner} onEmptied={focusNewText} />}
      <CueFiles owner={owner} spokenLang={spokenLang} />
    </div>
  );
}
