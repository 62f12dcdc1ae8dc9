import { Redo2, Undo2, X } from "lucide-react";
import { Activity, type ComponentType, type KeyboardEvent, useId, useLayoutEffect, useRef } from "react";
import { useStore } from "zustand";
import { IconButton } from "../../components/icon-button.tsx";
import { Panel } from "../../components/panel.tsx";
import { PlainBlock } from "../../components/plain-block.tsx";
import type { PlainKey } from "../../core/messages/messages.ts";
import { useMessages, useViewerState } from "../../core/state/hooks.ts";
import { AuditPanel } from "./audit/audit-panel.tsx";
import { CueEditor } from "./cues/cue-editor.tsx";
import { EditLanguage } from "./edit-language.tsx";
import { SavePanel } from "./saving/save-panel.tsx";
import type { EditingMode, EditingTab } from "./state/editing-mode.ts";
import type { Tools } from "./tools.ts";
import { WordsForm } from "./words/words-form.tsx";

export interface AreaProps {
  readonly mode: EditingMode;
  readonly tools: Tools;
}

const TABS: readonly { tab: EditingTab; name: PlainKey; Content: ComponentType<AreaProps> }[] = [
  { tab: "words", name: "editTabWords", Content: WordsForm },
  { tab: "cues", name: "editTabCues", Content: CueEditor },
  { tab: "check", name: "editTabCheck", Content: AuditPanel },
  { tab: "save", name: "editTabSave", Content: SavePanel },
];

const TAB_KEYS = new Map<string, (at: number) => number>([
  ["ArrowRight", (at) => (at + 1) % TABS.length],
  ["ArrowLeft", (at) => at - 1],
  ["Home", () => 0],
  ["End", () => -1],
]);

export function EditingArea({ mode, tools }: AreaProps) {
  const { text } = useMessages();
  const history = useViewerState((state) => state.history);
  const { tab: chosen, focus } = useStore(mode.state);
  const id = useId();
  const chosenTab = useRef<HTMLButtonElement>(null);

  useLayoutEffect(() => {
    if (focus !== "tab") return;
    chosenTab.current?.focus();
    mode.state.setState({ focus: null });
  }, [focus, mode]);

  function onKeyDown(event: KeyboardEvent) {
    const to = TAB_KEYS.get(event.key)?.(TABS.findIndex(({ tab }) => tab === chosen));
    if (to === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    // A caret left in a field that hides jumps to the next text, and Orca reads out its first letter.
    event.currentTarget.ownerDocument.getSelection()?.removeAllRanges();
    mode.open(TABS.at(to)?.tab);
  }

  function close() {
    chosenTab.current?.closest(".stagevoice")?.querySelector<HTMLElement>(".edit-toggle")?.focus();
    mode.close();
  }

  return (
    <PlainBlock className="column editor">
      <Panel name="editing" heading={text("editHeading")}>
        <div className="editing-commands">
          {/* Not `disabled`: the last undo would drop the focus. */}
          <IconButton
            icon={Undo2}
            label={text("editUndo")}
            aria-disabled={history.undo.length === 0}
            onClick={tools.commands.undo}
          />
          <IconButton
            icon={Redo2}
            label={text("editRedo")}
            aria-disabled={history.redo.length === 0}
            onClick={tools.commands.redo}
          />
          <IconButton icon={X} label={text("editClose")} onClick={close} />
        </div>
        <PlainBlock style={{ display: "contents" }}>
          <EditLanguage />
          <div className="editing-tabs" role="tablist" aria-label={text("editTabs")} onKeyDown={onKeyDown}>
            {TABS.map(({ tab, name }) => (
              <button
                key={tab}
                ref={tab === chosen ? chosenTab : undefined}
                type="button"
                role="tab"
                id={id + tab}
                aria-selected={tab === chosen}
                aria-controls={`${id}panel`}
                tabIndex={tab === chosen ? 0 : -1}
                onClick={() => mode.open(tab)}
              >
                {text(name)}
              </button>
            ))}
          </div>
          <PlainBlock className="editing-sheet">
            <div role="tabpanel" id={`${id}panel`} aria-labelledby={id + chosen}>
              {TABS.map(({ tab, Content }) => (
                <Activity key={tab} mode={tab === chosen ? "visible" : "hidden"}>
                  <Content mode={mode} tools={tools} />
                </Activity>
              ))}
            </div>
          </PlainBlock>
        </PlainBlock>
      </Panel>
    </PlainBlock>
  );
}
