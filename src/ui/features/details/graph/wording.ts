import type { Text } from "../../../../narration/index.ts";
import type { Connection, End, GraphNode, NodePort } from "../../../../scene/shading/graph/index.ts";
import type { Path } from "../../../../usd/index.ts";
import type { NamedNetwork } from "../../../../worker/queries/graph-queries.ts";
import type { Messages, PlainKey } from "../../../core/messages/messages.ts";

/** A string is the interface's; text from the scene brings its own language. */
export type Sentence = readonly (string | Text)[];

const KNOWN_PORTS = new Map(
  Object.entries<PlainKey>({
    base_color: "graphPortBaseColour",
    diffuseColor: "graphPortDiffuseColour",
    emissiveColor: "graphPortEmissiveColour",
    specularColor: "graphPortSpecularColour",
    roughness: "graphPortRoughness",
    metallic: "graphPortMetallic",
    opacity: "graphPortOpacity",
    normal: "graphPortNormal",
    displacement: "graphPortDisplacement",
    ior: "graphPortRefraction",
    file: "graphPortFile",
    st: "graphPortCoordinates",
    texcoord: "graphPortCoordinates",
    "mtlx:surface": "graphPortMaterialX",
  }),
);

/** "The out output" would say nothing. */
const isOnlyOutput = ({ side, name }: End) => side === "outputs" && name === "out";

export const plain = (sentence: Sentence) =>
  sentence.map((part) => (typeof part === "string" ? part : part.text)).join("");

/** The names and sentences that the list and the diagram share. */
export function createWording(network: NamedNetwork, { text, rich, lang }: Messages) {
  const nodes = new Map(network.nodes.map((node) => [node.id, node]));
  const numbers = new Intl.NumberFormat(lang, { maximumSignificantDigits: 4 });
  const lists = new Intl.ListFormat(lang, { type: "unit" });
  const label = (path: Path): Text => network.labels.get(path) ?? { text: path, lang: null };
  const owner = ({ node }: End) => label(nodes.get(node)?.path ?? node);

  const portAt = (end: End) =>
    nodes.get(end.node)?.ports.find(({ side, name }) => side === end.side && name === end.name);
  const shown = (value: string | readonly number[]) =>
    typeof value === "string" ? value : lists.format(value.map(numbers.format));

  function portName(end: End): string {
    const known = KNOWN_PORTS.get(end.name);
    return portAt(end)?.displayName ?? (known ? text(known) : (network.portNames.get(end.name) ?? end.name));
  }

  /** For the middle of a sentence that already says "output". */
  const sourceName = (end: End) =>
    portName(end)
      .replace(/(?<=.) (out|output)$/i, "")
      .replace(/^\p{Lu}(?!\S*\p{Lu})/u, (capital) => capital.toLowerCase());

  /** What an interface input hands on, where that is simply its own value. */
  function handedOn(from: End): Sentence {
    const { value, isAnimated, isConnected } = portAt(from) ?? {};
    const isPlain = from.side === "inputs" && !isAnimated && !isConnected && typeof value !== "boolean";
    return isPlain && value !== undefined ? [" ", text("graphHandedOn", { value: shown(value) })] : [];
  }

  const loop = ({ isInLoop }: Connection) => (isInLoop ? [" ", text("graphLoop")] : []);

  return {
    nodes,
    label,
    portName,

    nodeName({ kind, path }: GraphNode): Sentence {
      if (kind === "shader" || kind === "graph") return [label(path)];
      return rich(kind === "inputs" ? "graphInputs" : "graphOutputs", { name: label(path) });
    },

    upstream(link: Connection): Sentence {
      const { from, to, target, origin } = link;
      const port = portName(to);
      if (!from) return [text("graphDangling", { port, target })];
      const named = from.side === "inputs" ? "graphFedByInput" : "graphFedByOutput";
      const values = { port, source: sourceName(from), node: owner(from) };
      const key = isOnlyOutput(from) ? "graphFedByNode" : named;
      return [
        ...rich<typeof key, string | Text>(key, values),
        ...(origin ? [" ", ...rich<"graphOrigin", Text>("graphOrigin", { node: label(origin) })] : []),
        ...handedOn(from),
        ...loop(link),
      ];
    },

    downstream(link: Connection, from: End): Sentence {
      const named = from.side === "inputs" ? "graphInputFeeds" : "graphFeedsInput";
      const values = { port: portName(link.to), source: sourceName(from), node: owner(link.to) };
      const key = isOnlyOutput(from) ? "graphNodeFeeds" : named;
      return [...rich<typeof key, string | Text>(key, values), ...loop(link)];
    },

    /** For links between one pair of nodes. */
    idle(links: readonly Connection[]): Sentence {
      const [{ from, to } = {}] = links;
      if (!from || !to) return [];
      const ports = lists.format(links.map((link) => portName(link.to)));
      const values = { count: String(links.length), node: owner(to), name: owner(from), ports };
      return rich<"graphIdle", string | Text>("graphIdle", values);
    },

    /** Undefined where the port has nothing to tell. */
    setting(node: GraphNode, { value, isAnimated, ...end }: NodePort): string | undefined {
      const port = portName({ ...end, node: node.id });
      if (isAnimated) return text("graphAnimated", { port });
      if (value === undefined) return undefined;
      if (typeof value === "boolean") return text(value ? "graphOn" : "graphOff", { port });
      return text("graphValue", { port, value: shown(value) });
    },
  };
}

export type GraphWording = ReturnType<typeof createWording>;
