import { X } from "lucide-react";
import { Activity, type ComponentType, type KeyboardEvent, useId, useLayoutEffect, useRef } from "react";
import { useStore } from "zustand";
import { CommandButton } from "../../components/command-button.tsx";
import { IconButton } from "../../components/icon-button.tsx";
import { Panel } from "../../components/panel.tsx";
import { PlainBlock } from "../../components/plain-block.tsx";
import { pressKey } from "../../core/commands/dispatch.ts";
import { TOOLBAR } from "../../core/commands/list-commands.ts";
import type { PlainKey } from "../../core/messages/messages.ts";
import { useMessages, useScene } from "../../core/state/hooks.ts";
import type { OpenScene } from "../../core/state/open-scene.ts";
import { AuditPanel } from "./audit/audit-panel.tsx";
import { CueEditor } from "./cues/cue-editor.tsx";
import { cueOwnerOf } from "./cues/cue-owner.ts";
import { SavePanel } from "./saving/save-panel.tsx";
import { redo, undo } from "./state/commands.ts";
import type { EditingTab } from "./state/editing-mode.ts";
import { editingModeOf } from "./state/editing-mode.ts";
import { editorOf } from "./state/editor.ts";
import { EditLanguage } from "./words/edit-language.tsx";
import { typingOf } from "./words/typing.ts";
import { undescribedOf } from "./words/undescribed.ts";
import { WordsForm } from "./words/words-form.tsx";

// This file is the `EditingCode` that index.ts downloads on first use.

export function startEditing(scene: OpenScene): void {
  typingOf(scene);
  cueOwnerOf(scene);
}

export const applyTyping = (scene: OpenScene) => typingOf(scene).applyAll();
export const goToUndescribed = (scene: OpenScene, direction: 1 | -1) => undescribedOf(scene).go(direction);

const TABS: readonly { tab: EditingTab; name: PlainKey; Content: ComponentType }[] = [
  { tab: "words", name: "editTabWords", Content: WordsForm },
  { tab: "cues", name: "editTabCues", Content: CueEditor },
  { tab: "check", name: "editTabCheck", Content: AuditPanel },
  { tab: "save", name: "editTabSave", Content: SavePanel },
];

export function EditingArea() {
  const scene = useScene();
  const mode = editingModeOf(scene.viewer);
  const { text } = useMessages();
  const history = useStore(editorOf(scene).store);
  const { tab: chosen, focus } = useStore(mode.store);
  const id = useId();
  const chosenTab = useRef<HTMLButtonElement>(null);

  useLayoutEffect(() => {
    if (focus !== "tab") return;
    chosenTab.current?.focus();
    mode.store.setState({ focus: null });
  }, [focus, mode]);

  function onKeyDown(event: KeyboardEvent) {
    pressKey(scene, TOOLBAR, event, {
      index: TABS.findIndex(({ tab }) => tab === chosen),
      count: TABS.length,
      moveTo(index) {
        // A caret left in a field that hides jumps to the next text, and Orca reads out its first letter.
        event.currentTarget.ownerDocument.getSelection()?.removeAllRanges();
        mode.open(TABS[index]?.tab);
      },
    });
  }

  function close() {
    chosenTab.current?.closest(".stagevoice")?.querySelector<HTMLElement>(".edit-toggle")?.focus();
    mode.close();
  }

  return (
    <PlainBlock className="column editor">
      <Panel name="editing" heading={text("editHeading")}>
        <div className="editing-commands">
          {/* With nothing to undo they look disabled, but still say so when pressed. */}
          <CommandButton command={undo} aria-disabled={history.undo.length === 0} />
          <CommandButton command={redo} aria-disabled={history.redo.length === 0} />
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
          <PlainBlock className="editing-body">
            <div role="tabpanel" id={`${id}panel`} aria-labelledby={id + chosen}>
              {TABS.map(({ tab, Content }) => (
                <Activity key={tab} mode={tab === chosen ? "visible" : "hidden"}>
                  <Content />
                </Activity>
              ))}
            </div>
          </PlainBlock>
        </PlainBlock>
      </Panel>
    </PlainBlock>
  );
}
