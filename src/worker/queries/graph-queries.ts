import type { Describer, Text } from "../../narration/index.ts";
import { readableName } from "../../narration/readable-name.ts";
import { type Network, networkRootOf, readIcon, readNetwork } from "../../scene/shading/graph/index.ts";
import type { Path, Prim } from "../../usd/index.ts";
import type { DescribedScene } from "../scene/described-scene.ts";

export interface NamedNetwork extends Network {
  /** For the root, each node's prim and each backdrop. */
  readonly labels: ReadonlyMap<Path, Text>;
  readonly descriptions: ReadonlyMap<Path, Text>;
  /** Each port's name, made readable. */
  readonly portNames: ReadonlyMap<string, string>;
}

export interface GraphChoice {
  /** The prim on which the graph opens. */
  readonly path: Path;
  readonly label: Text;
}

/** Each graph is a button, and they must not crowd the details. */
const MAX_GRAPHS = 6;
const MAX_SURFACES = 500;

/** A prim, and the meshes and subsets below it that aren't objects of their own. */
function surfacesOf(prim: Prim, { objectIndex }: Describer): Prim[] {
  const surfaces = [prim];
  for (const { children } of surfaces) {
    const room = MAX_SURFACES - surfaces.length;
    surfaces.push(
      ...children.slice(0, room).filter((child) => !child.isA("NodeGraph") && !objectIndex.isObject(child)),
    );
  }
  return surfaces.filter((surface) => surface === prim || surface.isA("Gprim") || surface.isA("GeomSubset"));
}

export interface GraphQueries {
  /** The graph that a prim is, is in, or is bound to, and those of the meshes that the outline folds into it. */
  graphsOf(path: Path): Promise<GraphChoice[]>;
  nodeGraph(path: Path): Promise<NamedNetwork | null>;
  /** A `data:` URL. */
  nodeIcon(path: Path): Promise<string | null>;
}

export function graphQueries(scene: () => DescribedScene): GraphQueries {
  function rootOf(path: Path) {
    const prim = scene().stage.primAt(path);
    return prim && networkRootOf(prim);
  }
  return {
    async graphsOf(path) {
      const { stage, narration, describer } = scene();
      const prim = stage.primAt(path);
      const roots = new Set(
        (prim ? surfacesOf(prim, describer) : []).flatMap((surface) => networkRootOf(surface) ?? []),
      );
      const own = rootOf(path);
      return [...roots]
        .slice(0, MAX_GRAPHS)
        .map((root) => ({ path: root === own ? path : root.path, label: narration.label(root) }));
    },
    async nodeGraph(path) {
      const { stage, narration } = scene();
      const root = rootOf(path);
      if (!root) return null;
      const network = readNetwork(root);
      const [labels, descriptions] = [new Map<Path, Text>(), new Map<Path, Text>()];
      for (const prim of [...network.nodes, ...network.backdrops].flatMap(
        (each) => stage.primAt(each.path) ?? [],
      )) {
        labels.set(prim.path, narration.label(prim));
        const description = narration.staticDescription(prim);
        if (description) descriptions.set(prim.path, description);
      }
      const ports = [
        ...network.nodes.flatMap((node) => node.ports),
        ...network.links.flatMap(({ from }) => from ?? []),
      ];
      const portNames = new Map(ports.map(({ name }) => [name, readableName(name.replaceAll(":", " "))]));
      return { ...network, labels, descriptions, portNames };
    },
    async nodeIcon(path) {
      const prim = scene().stage.primAt(path);
      return prim ? readIcon(prim) : null;
    },
  };
}
