import { Languages } from "lucide-react";
import { useRef } from "react";
import { Heading } from "../../../components/heading.tsx";
import { Words } from "../../../components/words.tsx";
import { languageName } from "../../../core/messages/languages.ts";
import { useMessages, useViewer } from "../../../core/state/hooks.ts";
import { CueFiles } from "./cue-files.tsx";
import { useSubject } from "./cue-owner.ts";
import { NewCueForm } from "./new-cue-form.tsx";
import { OwnCueList } from "./own-cue-list.tsx";

/** The cues of the selected prim, or else of the scene, in the language that is being written. */
export function CueEditor() {
  const viewer = useViewer();
  const { text, rich, lang } = useMessages();
  const newText = useRef<HTMLTextAreaElement>(null);
  const found = useSubject();
  if (!found) return <p className="panel-body muted">{text("cueEditNoSubject")}</p>;
  const { subject, spokenLang, isListed, isHeard } = found;
  const focusNewText = () => newText.current?.focus();

  function listenIn(tag: string): void {
    focusNewText();
    viewer.setLanguage(tag);
  }

  return (
    <div className="panel-body cue-editor">
      <Heading level={3}>
        {rich("cueEditHeading", { name: <Words key="name" words={subject.label} isName /> })}
      </Heading>
      <NewCueForm subject={subject} textRef={newText} />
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
      {isListed && (
        <OwnCueList key={`${subject.path} ${subject.lang}`} subject={subject} onEmptied={focusNewText} />
      )}
      <CueFiles subject={subject} spokenLang={spokenLang} />
    </div>
  );
}
