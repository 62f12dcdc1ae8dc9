import type { Text } from "../narration/index.ts";
import { readableName } from "../narration/readable-name.ts";
import { type Network, networkRootOf, readIcon, readNetwork } from "../scene/shading/graph/index.ts";
import type { Path } from "../usd/index.ts";
import type { OpenScene } from "./open-scene.ts";

export interface NamedNetwork extends Network {
  /** For the root, each node's prim and each backdrop. */
  readonly labels: ReadonlyMap<Path, Text>;
  readonly descriptions: ReadonlyMap<Path, Text>;
  /** Each port's name, made readable. */
  readonly portNames: ReadonlyMap<string, string>;
}

export interface GraphQueries {
  /** The label of the material or node graph that a prim is, is in, or is bound to. */
  graphLabel(path: Path): Promise<Text | null>;
  nodeGraph(path: Path): Promise<NamedNetwork | null>;
  /** A `data:` URL. */
  nodeIcon(path: Path): Promise<string | null>;
}

export function graphQueries(scene: () => OpenScene): GraphQueries {
  function rootOf(path: Path) {
    const prim = scene().stage.primAt(path);
    return prim && networkRootOf(prim);
  }
  return {
    async graphLabel(path) {
      const root = rootOf(path);
      return root ? scene().narration.label(root) : null;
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
