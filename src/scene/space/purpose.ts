import { asString, type Prim } from "../../usd/index.ts";
import { inherited } from "../traversal/inherited.ts";

/** Guides and proxies are not drawn, and are left out of bounds. */
export const DRAWN_PURPOSES: readonly string[] = ["default", "render"];

function authoredPurpose(prim: Prim): string | undefined {
  const attribute = prim.attribute("purpose");
  return attribute?.hasAuthoredValue && prim.isA("Imageable") ? asString(attribute.get()) : undefined;
}

/** The nearest purpose that is authored on the prim or an ancestor. */
export const purposeOf = inherited("default", (prim, above) => authoredPurpose(prim) || above);

/** The stand-in for a prim whose purpose is `render`, named by the prim that gives it that purpose. */
export function proxyPrimOf(prim: Prim): Prim | undefined {
  let renderRoot: Prim | undefined;
  for (let at: Prim | undefined = prim; at && purposeOf(at) === "render"; at = at.parent) renderRoot = at;
  const [target, ...others] = renderRoot?.relationship("proxyPrim")?.targets ?? [];
  const proxy = target === undefined || others.length > 0 ? undefined : prim.stage.primAt(target);
  return proxy && purposeOf(proxy) === "proxy" ? proxy : undefined;
}
