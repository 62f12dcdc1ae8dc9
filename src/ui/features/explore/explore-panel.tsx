import { Footprints } from "lucide-react";
import { Fragment, useId } from "react";
import { useStore } from "zustand";
import { CommandButton, CommandButtons, useCommand } from "../../components/command-button.tsx";
import { Panel } from "../../components/panel.tsx";
import { Words } from "../../components/words.tsx";
import { pressKey } from "../../core/commands/dispatch.ts";
import { useMessages, useScene, useSelector } from "../../core/state/hooks.ts";
import { hasViewport } from "../../core/viewport/viewport-controller.ts";
import {
  DIRECTION_COMMANDS,
  DIRECTION_PAD,
  EXPLORE,
  nextStop,
  QUESTION_COMMANDS,
  TOUR_COMMANDS,
  togglePointing,
} from "./commands.ts";
import { exploringOf } from "./exploring.ts";

export function ExplorePanel() {
  const scene = useScene();
  const { text } = useMessages();
  const { tour, said } = useStore(exploringOf(scene).store);
  const canPoint = useSelector(() => hasViewport(scene.viewer));
  const next = useCommand(nextStop);
  return (
    <Panel name="explore" heading={text("exploreHeading")} quiet>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: the keys come from the controls inside. */}
      <div
        className="viewport-controls explore-controls"
        onKeyDown={(event) => pressKey(scene, EXPLORE, event)}
      >
        <div className="explore-group" data-tour>
          <button type="button" className="button" {...next.buttonProps}>
            <Footprints aria-hidden />
            {next.label}
          </button>
          {tour && <CommandButtons commands={TOUR_COMMANDS} />}
        </div>
        <DirectionPad />
        <div className="explore-group">
          <CommandButtons commands={QUESTION_COMMANDS} />
          {canPoint && <CommandButton command={togglePointing} />}
        </div>
      </div>
      <p className="explore-answer">
        {said.map((words, i) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: the parts are replaced together.
          <Fragment key={i}>
            <Words words={words} />{" "}
          </Fragment>
        ))}
      </p>
    </Panel>
  );
}

/** One tab stop, where each key does what one of the buttons does. */
function DirectionPad() {
  const scene = useScene();
  const { text } = useMessages();
  const keys = useId();
  return (
    <div
      className="direction-pad"
      // Screen readers pass arrow keys to a toolbar.
      role="toolbar"
      aria-roledescription={text("exploreMovesRole")}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the pad itself takes the keys.
      tabIndex={0}
      aria-label={text("exploreMoves")}
      aria-describedby={keys}
      onKeyDown={(event) => pressKey(scene, DIRECTION_PAD, event)}
    >
      <CommandButtons commands={DIRECTION_COMMANDS} tabIndex={-1} />
      <span id={keys} hidden>
        {text("exploreMovesKeys")}
      </span>
    </div>
  );
}
