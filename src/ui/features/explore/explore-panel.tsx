import { Eye, Footprints, LocateFixed, Pointer, StepBack, X } from "lucide-react";
import { Fragment, type KeyboardEvent, useRef } from "react";
import { useStore } from "zustand";
import { IconButton } from "../../components/icon-button.tsx";
import { Panel } from "../../components/panel.tsx";
import { Words } from "../../components/words.tsx";
import { useMessages, useViewer, useViewerState } from "../../core/state/hooks.ts";
import { isCommand } from "../playback/commands.ts";
import { DirectionPad } from "./direction-pad.tsx";

export function ExplorePanel() {
  const { explorer } = useViewer();
  const { text } = useMessages();
  const { tour, isPointing, said } = useStore(explorer.state);
  const hasPicture = useViewerState((state) => state.picture !== "unavailable");
  const onward = useRef<HTMLButtonElement>(null);

  function leave({ target }: { target: EventTarget }) {
    // The other buttons of the tour are about to go.
    if (target instanceof Node && onward.current?.parentNode?.contains(target)) onward.current.focus();
    explorer.tour.leave();
  }

  function onKeyDown(event: KeyboardEvent) {
    const action = new Map<string, (() => unknown) | null>([
      ["t", event.shiftKey ? explorer.tour.previous : explorer.tour.next],
      ["escape", tour && (() => leave(event))],
      ["l", explorer.sayWhere],
      ["v", explorer.sayInView],
    ]).get(event.key.toLowerCase());
    if (!action || isCommand(event)) return;
    event.preventDefault();
    action();
  }

  return (
    <Panel name="explore" heading={text("exploreHeading")} quiet>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: the keys come from the controls inside. */}
      <div className="picture-controls explore-controls" onKeyDown={onKeyDown}>
        <div className="explore-group">
          <button ref={onward} type="button" className="button" onClick={explorer.tour.next}>
            <Footprints aria-hidden />
            {text(tour ? "exploreNext" : "exploreStart")}
          </button>
          {tour && (
            <IconButton icon={StepBack} label={text("explorePrevious")} onClick={explorer.tour.previous} />
          )}
          {tour && <IconButton icon={X} label={text("exploreLeave")} onClick={leave} />}
        </div>
        <DirectionPad />
        <div className="explore-group">
          <IconButton icon={LocateFixed} label={text("exploreWhere")} onClick={explorer.sayWhere} />
          <IconButton icon={Eye} label={text("exploreInView")} onClick={explorer.sayInView} />
          {hasPicture && (
            <IconButton
              icon={Pointer}
              label={text("explorePointing")}
              aria-pressed={isPointing}
              onClick={explorer.pointing.toggle}
            />
          )}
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
