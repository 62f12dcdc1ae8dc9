import type { Path } from "../../../usd/index.ts";

export type Pair = readonly [number, number];

/** What UsdUI says of a node or a backdrop. Positions and sizes are in units of about one node. */
export interface NodeHints {
  readonly position?: Pair | undefined;
  readonly size?: Pair | undefined;
  readonly colour?: readonly [number, number, number] | undefined;
  readonly expansion?: "open" | "closed" | "minimized" | undefined;
  readonly stackingOrder: number;
  readonly hasIcon: boolean;
}

export interface Port {
  readonly side: "inputs" | "outputs";
  /** Without its side: `diffuseColor`. */
  readonly name: string;
}

export type PortValue = string | boolean | readonly number[];

export interface NodePort extends Port {
  readonly displayName: string | undefined;
  /** A file's name, a word or a few numbers. Longer values are left out. */
  readonly value: PortValue | undefined;
  readonly isAnimated: boolean;
  readonly isConnected: boolean;
}

export interface GraphNode {
  /** Its prim's path. A graph's interface is two nodes inside it, whose ids end in `.inputs` and `.outputs`. */
  readonly id: string;
  readonly path: Path;
  readonly kind: "shader" | "graph" | "inputs" | "outputs";
  /** The graph in which it is drawn. */
  readonly graph: Path;
  /** It feeds the material from elsewhere on the stage. */
  readonly isOutside: boolean;
  readonly shaderId: string | undefined;
  readonly ports: readonly NodePort[];
  readonly hints: NodeHints;
  readonly backdrop: Path | undefined;
}

export interface Backdrop {
  readonly path: Path;
  readonly graph: Path;
  readonly description: string | undefined;
  readonly hints: NodeHints;
}

export interface End extends Port {
  readonly node: string;
}

export interface Connection {
  readonly to: End;
  /** Undefined where the connection leads nowhere. */
  readonly from: End | undefined;
  /** The connection as authored. */
  readonly target: Path;
  /** The shader behind a node graph's output. */
  readonly origin: Path | undefined;
  readonly isInLoop: boolean;
  /** It comes from an interface input that has neither a value nor a connection. */
  readonly isIdle: boolean;
}

/** A material or node graph, with the graphs nested in it and whatever feeds it from outside. */
export interface Network {
  readonly root: Path;
  /** From the outputs upstream, then those that no output uses. */
  readonly nodes: readonly GraphNode[];
  readonly links: readonly Connection[];
  readonly backdrops: readonly Backdrop[];
}
