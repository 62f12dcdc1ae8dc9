import {
  type Attribute,
  asAssetPath,
  asDictionary,
  asNumber,
  asNumbers,
  asString,
  fileNameOf,
  type Prim,
  type Value,
} from "../../../usd/index.ts";
import type { NodePort, Port, PortValue } from "./types.ts";

export function portNamed(property: string): Port | undefined {
  const side = (["inputs", "outputs"] as const).find((each) => property.startsWith(`${each}:`));
  return side && { side, name: property.slice(side.length + 1) };
}

function shortValue(value: Value | undefined): PortValue | undefined {
  if (typeof value === "boolean") return value;
  const [number, asset] = [asNumber(value), asAssetPath(value)];
  if (number !== undefined) return [number];
  const numbers = asNumbers(value);
  if (numbers) return numbers.length > 0 && numbers.length <= 4 ? [...numbers] : undefined;
  return (asset ? fileNameOf(asset.authored.replaceAll("\\", "/")) : asString(value)) || undefined;
}

export function portsOf(prim: Prim): { attribute: Attribute; port: NodePort }[] {
  return prim.propertyNames.toSorted().flatMap((name) => {
    const port = portNamed(name);
    const attribute = port && prim.attribute(name);
    if (!port || !attribute) return [];
    const hinted = asDictionary(attribute.metadata("uiHints"))?.get("displayName")?.value;
    const displayName = asString(hinted ?? attribute.metadata("displayName")) || undefined;
    const value = shortValue(attribute.get(attribute.keyTimes[0]));
    return {
      attribute,
      port: {
        ...port,
        displayName,
        value,
        isAnimated: attribute.mightVary,
        isConnected: attribute.connections.length > 0,
      },
    };
  });
}
