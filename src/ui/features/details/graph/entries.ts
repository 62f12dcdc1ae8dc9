import type { Text } from "../../../../narration/index.ts";
import type { Backdrop, Connection, End, GraphNode } from "../../../../scene/shading/graph/index.ts";
import type { Path } from "../../../../usd/index.ts";
import type { NamedNetwork } from "../../../../worker/queries/graph-queries.ts";
import type { Messages } from "../../../core/messages/messages.ts";
import { bundleIdle } from "./idle-links.ts";
import type { GraphWording, Sentence } from "./wording.ts";

/** One thing that is said of a node. */
export interface Line {
  readonly kind: "inside" | "upstream" | "downstream" | "dangling" | "setting" | "member";
  readonly words: Sentence;
  /** The node that it leads to. */
  readonly to?: string | undefined;
  readonly link?: Connection;
}

/** A node or a backdrop, as it is spoken. */
export interface GraphEntry {
  readonly id: string;
  readonly name: Sentence;
  readonly about: Sentence;
  readonly lines: readonly Line[];
}

const spaced = (sentences: readonly (Sentence | false | undefined)[]): Sentence =>
  sentences.flatMap((sentence) => (sentence ? [" ", ...sentence] : [])).slice(1);

function byNode(links: readonly Connection[], endOf: (link: Connection) => End | undefined) {
  const lists = new Map<string | undefined, Connection[]>();
  for (const link of links) {
    const node = endOf(link)?.node;
    if (!lists.get(node)?.push(link)) lists.set(node, [link]);
  }
  return (node: string) => lists.get(node) ?? [];
}

/** The nodes of one graph, from its outputs upstream, then its backdrops. */
export function entriesOf(
  network: NamedNetwork,
  graph: Path,
  wording: GraphWording,
  messages: Messages,
): GraphEntry[] {
  const { text, rich } = messages;
  const [into, outOf] = [byNode(network.links, ({ to }) => to), byNode(network.links, ({ from }) => from)];
  const nodes = network.nodes.filter((node) => node.graph === graph);
  const backdrops = network.backdrops.filter((backdrop) => backdrop.graph === graph);
  const noteOf = ({ path, description }: Backdrop): Text | undefined =>
    description ? { text: description, lang: null } : network.descriptions.get(path);

  function inBackdrop(backdrop: Backdrop): Sentence {
    const [name, description] = [wording.label(backdrop.path), noteOf(backdrop)];
    return description
      ? rich("graphInDescribedBackdrop", { name, description })
      : rich("graphInBackdrop", { name });
  }

  function wayIn({ path }: GraphNode): Line {
    const inner = network.nodes.filter((node) => node.graph === path && node.path !== path);
    return { kind: "inside", words: [text("graphEnter", { count: inner.length })], to: `${path}.outputs` };
  }

  function nodeEntry(node: GraphNode): GraphEntry {
    const { id, path, kind, shaderId } = node;
    // A graph's interface also leads out, to whatever the graph is connected to.
    const incoming = [...into(id), ...(kind === "inputs" ? into(path) : [])];
    const outgoing = [...outOf(id), ...(kind === "outputs" ? outOf(path) : [])];
    const [ins, outs] = [bundleIdle(incoming), bundleIdle(outgoing)];
    const fed = new Set(incoming.map(({ to }) => `${to.side}:${to.name}`));
    const backdrop = backdrops.find((each) => each.path === node.backdrop);
    const description = network.descriptions.get(id);
    return {
      id,
      name: wording.nodeName(node),
      about: spaced([
        kind === "graph" && [text("graphNested")],
        kind === "shader" && [shaderId ? text("graphShaderOfType", { type: shaderId }) : text("graphShader")],
        description && [description],
        node.isOutside && rich("graphOutside", { name: wording.label(graph) }),
        [text("graphCounts", { incoming: incoming.length, outgoing: outgoing.length })],
        backdrop && inBackdrop(backdrop),
      ]),
      lines: [
        ...(kind === "graph" ? [wayIn(node)] : []),
        ...ins.single.map(
          (link): Line => ({
            kind: link.from ? "upstream" : "dangling",
            words: wording.upstream(link),
            to: link.from?.node,
            link,
          }),
        ),
        ...outs.single.flatMap((link): Line[] =>
          link.from
            ? [{ kind: "downstream", words: wording.downstream(link, link.from), to: link.to.node, link }]
            : [],
        ),
        ...node.ports.flatMap((port): Line[] => {
          const words = fed.has(`${port.side}:${port.name}`) ? undefined : wording.setting(node, port);
          return words ? [{ kind: "setting", words: [words] }] : [];
        }),
        ...ins.bundles.map(
          (links): Line => ({ kind: "upstream", words: wording.idle(links), to: links[0]?.from?.node }),
        ),
        ...outs.bundles.map(
          (links): Line => ({ kind: "downstream", words: wording.idle(links), to: links[0]?.to.node }),
        ),
      ],
    };
  }

  function backdropEntry(backdrop: Backdrop): GraphEntry {
    const members = nodes.filter((node) => node.backdrop === backdrop.path);
    const note = noteOf(backdrop);
    return {
      id: backdrop.path,
      name: [wording.label(backdrop.path)],
      about: spaced([[text("graphBackdrop", { count: members.length })], note && [note]]),
      lines: members.map(({ id, path }) => ({
        kind: "member",
        words: rich("graphHolds", { node: wording.label(path) }),
        to: id,
      })),
    };
  }

  return [...nodes.map(nodeEntry), ...backdrops.map(backdropEntry)];
}
