import { clampRgb, formatHex, modeLrgb, modeRgb, useMode as register, wcagContrast } from "culori/fn";
import { Shrink, Workflow } from "lucide-react";
import { type MouseEvent, useCallback, useLayoutEffect, useMemo, useRef, useState } from "react";
import type { Connection, NodeHints } from "../../../../scene/shading/graph/index.ts";
import type { Path } from "../../../../usd/index.ts";
import type { NamedNetwork } from "../../../../worker/queries/graph-queries.ts";
import { IconButton } from "../../../components/icon-button.tsx";
import { useQuery } from "../../../components/use-query.ts";
import { useMessages } from "../../../core/state/hooks.ts";
import { bundleIdle } from "./idle-links.ts";
import { type Box, HEAD, layOut, type NodeBox, ROW, wireOf } from "./layout.ts";
import { type GraphWording, plain } from "./wording.ts";

/** The diagram grows with the user's text size. */
const em = (pixels: number) => `${pixels / 16}em`;
const place = ({ x, y, width, height }: Box) => ({
  left: em(x),
  top: em(y),
  width: em(width),
  height: em(height),
});

interface Props {
  readonly network: NamedNetwork;
  readonly graph: Path;
  readonly wording: GraphWording;
  /** The node or backdrop, and the connection, that the list is on. */
  readonly current: string;
  readonly link: Connection | undefined;
  readonly onChoose: (id: string) => void;
}

register(modeRgb);
register(modeLrgb);

/** An authored colour, and text for it. On any colour, black or white has a contrast of at least 4.5. */
export function tintOf({ colour }: NodeHints): Record<string, string> {
  if (!colour) return {};
  const [r, g, b] = colour;
  const tint = formatHex(clampRgb({ mode: "rgb", r, g, b }));
  const textColour = wcagContrast(tint, "#000000") >= wcagContrast(tint, "#ffffff") ? "#000000" : "#ffffff";
  return { "--node-tint": tint, "--node-ink": textColour };
}

export function Diagram({ network, graph, wording, current, link, onChoose }: Props) {
  const { text } = useMessages();
  const frame = useRef<HTMLDivElement>(null);
  const [fitsWhole, setFitsWhole] = useState(false);
  const links = useMemo(() => bundleIdle(network.links).single, [network]);
  const { width, height, nodes, backdrops } = useMemo(() => {
    const isHere = (item: { graph: Path }) => item.graph === graph;
    return layOut(network.nodes.filter(isHere), links, network.backdrops.filter(isHere));
  }, [network, links, graph]);
  const wires = useMemo(
    () => links.map((each, key) => ({ key, each, path: wireOf(each, nodes) })).filter(({ path }) => path),
    [links, nodes],
  );

  useLayoutEffect(() => {
    const [view, box] = [frame.current, frame.current?.querySelector<HTMLElement>("[data-current]")];
    if (!view || !box || !current || fitsWhole) return;
    const nearest = (now: number, start: number, length: number, room: number) =>
      Math.min(start - 32, Math.max(now, start + length + 32 - room));
    view.scrollLeft = nearest(view.scrollLeft, box.offsetLeft, box.offsetWidth, view.clientWidth);
    view.scrollTop = nearest(view.scrollTop, box.offsetTop, box.offsetHeight, view.clientHeight);
  }, [current, fitsWhole]);

  function onClick({ target }: MouseEvent) {
    const id = target instanceof Element && target.closest<HTMLElement>("[data-id]")?.dataset.id;
    if (id) onChoose(id);
  }

  const fitted = `min(var(--sv-rem), ${1600 / width}cqw, ${1600 / height}cqh)`;
  return (
    <div className="graph-diagram">
      {/* biome-ignore lint/a11y/useKeyWithClickEvents: the list beside it does all that a click does. */}
      <div
        ref={frame}
        className="diagram"
        role="img"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must take the focus.
        tabIndex={0}
        aria-label={text("graphDiagram", { name: wording.label(graph).text })}
        onClick={onClick}
      >
        <div
          className="sheet"
          style={{
            width: em(width),
            height: em(height),
            fontSize: fitsWhole ? fitted : `max(var(--sv-size-s), ${fitted})`,
          }}
        >
          {backdrops.map(({ backdrop: { path, description, hints }, ...box }) => (
            <div
              key={path}
              className="backdrop"
              data-id={path}
              data-current={path === current || undefined}
              style={{ ...place(box), ...tintOf(hints) }}
            >
              <p title={description}>
                {hints.hasIcon && <Icon path={path} />}
                <b>{wording.label(path).text}</b> {description}
              </p>
            </div>
          ))}
          <svg viewBox={`0 0 ${width} ${height}`} aria-hidden>
            {wires.map(({ key, each, path }) => (
              <path
                key={key}
                d={path}
                data-dangling={!each.from || undefined}
                data-lit={
                  (link ? each === link : [each.from?.node, each.to.node].includes(current)) || undefined
                }
              />
            ))}
          </svg>
          {nodes.map((box) => (
            <Node key={box.node.id} box={box} wording={wording} isCurrent={box.node.id === current} />
          ))}
        </div>
      </div>
      <IconButton
        icon={Shrink}
        label={text("graphFit")}
        title={text("graphFit")}
        aria-pressed={fitsWhole}
        onClick={() => setFitsWhole(!fitsWhole)}
      />
    </div>
  );
}

function Node({ box, wording, isCurrent }: { box: NodeBox; wording: GraphWording; isCurrent: boolean }) {
  const { node, rows } = box;
  const { hints, kind } = node;
  const name = plain(wording.nodeName(node));
  const type = hints.expansion === "minimized" ? undefined : node.shaderId;
  return (
    <div
      className="node"
      title={name}
      data-id={node.id}
      data-kind={kind}
      data-current={isCurrent || undefined}
      style={{ ...place(box), ...tintOf(hints) }}
    >
      <div className="node-head" style={{ height: em(Math.min(HEAD, box.height)) }}>
        {hints.hasIcon ? <Icon path={node.path} /> : kind === "graph" && <Workflow />}
        <span>
          <b>{name}</b>
          {type && <small>{type}</small>}
        </span>
      </div>
      {rows.map((end) => (
        <div
          key={`${end.side}:${end.name}`}
          className="port"
          style={{ height: em(ROW) }}
          data-gives={kind === "inputs" || (kind !== "outputs" && end.side === "outputs") || undefined}
        >
          <small>{wording.portName(end)}</small>
        </div>
      ))}
    </div>
  );
}

function Icon({ path }: { path: Path }) {
  const url = useQuery(useCallback(({ queries }) => queries.nodeIcon(path), [path]));
  return url && url !== "failed" ? <img src={url} alt="" /> : null;
}
