import type { Connection } from "../../../../scene/shading/graph/index.ts";

/** Up to this many are told and drawn one by one. */
const FEW = 3;

/**
 * MaterialX ties each of a shader's dozens of inputs to the material's interface, set or not. Where one node has
 * many idle links from one interface, they make a bundle, so that they don't bury the links that matter.
 */
export function bundleIdle(links: readonly Connection[]): { single: Connection[]; bundles: Connection[][] } {
  const groups = new Map<string, Connection[]>();
  for (const link of links.filter(({ isIdle }) => isIdle)) {
    const key = `${link.from?.node} ${link.to.node}`;
    if (!groups.get(key)?.push(link)) groups.set(key, [link]);
  }
  const bundles = [...groups.values()].filter(({ length }) => length > FEW);
  const bundled = new Set(bundles.flat());
  return { single: links.filter((link) => !bundled.has(link)), bundles };
}
