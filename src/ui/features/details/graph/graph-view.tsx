import { CornerLeftUp } from "lucide-react";
import { useId, useLayoutEffect, useMemo, useRef, useState } from "react";
import type { Path } from "../../../../usd/index.ts";
import type { NamedNetwork } from "../../../../worker/queries/graph-queries.ts";
import { scrollToRow } from "../../../components/scroll-to-row.ts";
import { useMessages } from "../../../core/state/hooks.ts";
import { Diagram } from "./diagram.tsx";
import { entriesOf } from "./entries.ts";
import { NodeList } from "./node-list.tsx";
import { follow, graphAt, startWalk, type Walk } from "./walk.ts";
import { createWording } from "./wording.ts";

/** Laying out more would hold up the page, and nobody could read the result. */
const MAX_DRAWN = 300;

interface Props {
  readonly network: NamedNetwork;
  readonly selected: Path;
}

/** One graph of a network, as a list and as a diagram. It takes the focus when it appears. */
export function GraphView({ network, selected }: Props) {
  const messages = useMessages();
  const { text } = messages;
  const hintId = useId();
  const list = useRef<HTMLDivElement>(null);
  const start = useMemo(() => startWalk(network, selected), [network, selected]);
  const [{ from, walk: walked }, setState] = useState({ from: start, walk: start });
  // A variant may take away the row that the user was on, so a new network starts a new walk.
  const walk = from === start ? walked : start;
  const setWalk = (next: Walk) => setState({ from: start, walk: next });
  const graph = graphAt(network, walk.at);
  const wording = useMemo(() => createWording(network, messages), [network, messages]);
  const entries = useMemo(
    () => entriesOf(network, graph, wording, messages),
    [network, graph, wording, messages],
  );
  const name = wording.label(graph).text;
  const outer = graph === network.root ? undefined : wording.nodes.get(graph);
  const { line, id } = walk.at;
  const link = line === undefined ? undefined : entries.find((entry) => entry.id === id)?.lines[line]?.link;

  useLayoutEffect(() => {
    list.current?.closest("section")?.scrollIntoView?.({ block: "nearest" });
  }, []);

  useLayoutEffect(() => {
    const row = walked && list.current?.querySelector<HTMLElement>('[tabindex="0"]');
    if (!row || !list.current) return;
    scrollToRow(list.current, row);
    row.focus();
  }, [walked]);

  const goTo = (to: string) => setWalk(follow(walk, to));

  return (
    <div className="graph-view">
      <div className="graph-words">
        {outer && (
          <button type="button" className="button" onClick={() => goTo(outer.id)}>
            <CornerLeftUp aria-hidden />
            {text("graphUp", { name: wording.label(outer.graph).text })}
          </button>
        )}
        <NodeList
          ref={list}
          label={text("graphNodes", { name })}
          hintId={hintId}
          entries={entries}
          walk={walk}
          onWalk={setWalk}
        />
        <p id={hintId} className="graph-hint muted">
          {text("graphKeys")}
        </p>
      </div>
      {entries.length > MAX_DRAWN ? (
        <p className="placeholder">{text("graphTooLarge", { count: entries.length })}</p>
      ) : (
        <Diagram network={network} graph={graph} wording={wording} current={id} link={link} onChoose={goTo} />
      )}
    </div>
  );
}
