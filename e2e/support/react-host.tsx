import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { StageViewer } from "../../src/react.ts";

const root = createRoot(document.querySelector("main"));
const note = (type) => (detail) => window.events.push([type, detail]);
window.events = [];

/** Renders the component with these props, or nothing for null. Each render has new handlers. */
window.show = (props) =>
  root.render(
    <StrictMode>
      {props && (
        <StageViewer
          {...props}
          ref={(handle) => {
            window.handle = handle;
          }}
          onLoad={note("load")}
          onError={note("error")}
          onSelect={note("select")}
          onCue={note("cue")}
        />
      )}
    </StrictMode>,
  );
