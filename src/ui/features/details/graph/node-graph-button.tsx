import { Workflow, X } from "lucide-react";
import { useCallback, useId, useRef, useState } from "react";
import { createPortal } from "react-dom";
import type { Path } from "../../../../usd/index.ts";
import type { GraphChoice } from "../../../../worker/queries/graph-queries.ts";
import type { SceneQueries } from "../../../../worker/queries/scene-queries.ts";
import { Heading, useLandmarkRole } from "../../../components/heading.tsx";
import { IconButton } from "../../../components/icon-button.tsx";
import { RichText } from "../../../components/rich-text.tsx";
import { useQuery } from "../../../components/use-query.ts";
import { pressKey } from "../../../core/commands/dispatch.ts";
import { useMessages, useScene } from "../../../core/state/hooks.ts";
import { GRAPH_PANEL } from "./commands.ts";

/** The view and its layout library are downloaded only now. */
async function askGraph(queries: SceneQueries, path: Path) {
  const [network, { GraphView }] = await Promise.all([queries.nodeGraph(path), import("./graph-view.tsx")]);
  return network && { network, GraphView };
}

/** Shows itself only for a prim that has a node graph. Another prim starts with its graph closed. */
export function NodeGraphButton({ path }: { path: Path }) {
  return <Choices key={path} path={path} />;
}

function Choices({ path }: { path: Path }) {
  const choices = useQuery(useCallback(({ queries }) => queries.graphsOf(path), [path]));
  return choices === "failed" ? null : choices?.map((choice) => <Disclosure key={choice.path} {...choice} />);
}

function Disclosure({ path, label }: GraphChoice) {
  const { text, rich } = useMessages();
  const id = useId();
  const scene = useScene();
  const role = useLandmarkRole();
  const button = useRef<HTMLButtonElement>(null);
  // The details are too narrow for a diagram, and Orca may miss a modal dialog, so it is a panel of the page.
  const [home, setHome] = useState<Element | null>(null);
  const title = <RichText words={rich("graphTitle", { name: label })} />;

  function close() {
    button.current?.focus();
    setHome(null);
  }

  return (
    <>
      <button
        ref={button}
        type="button"
        className="button graph-button"
        aria-expanded={home !== null}
        onClick={({ currentTarget }) => setHome(home ? null : currentTarget.closest(".workspace"))}
      >
        <Workflow aria-hidden />
        <span>{title}</span>
      </button>
      {home &&
        createPortal(
          <section
            className="panel graph"
            role={role}
            aria-labelledby={id}
            onKeyDown={(event) => pressKey(scene, GRAPH_PANEL, event, close)}
          >
            <div className="graph-head">
              <Heading level={2} id={id}>
                {title}
              </Heading>
              <IconButton icon={X} label={text("graphClose")} onClick={close} />
            </div>
            <Content path={path} />
          </section>,
          home,
        )}
    </>
  );
}

function Content({ path }: { path: Path }) {
  const { text } = useMessages();
  const answer = useQuery(useCallback(({ queries }) => askGraph(queries, path), [path]));
  if (answer !== "failed") return answer && <answer.GraphView network={answer.network} selected={path} />;
  return (
    <p className="placeholder" role="alert">
      {text("graphFailed")}
    </p>
  );
}
