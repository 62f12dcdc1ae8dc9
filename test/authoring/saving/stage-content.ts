import { AssetPath } from "../../../src/usd/index.ts";

/** Every value, with a file's bytes in place of its path. */
export async function contentOf(stage) {
  const plain = (value) => {
    if (Array.isArray(value)) return Promise.all(value.map(plain));
    return value instanceof AssetPath
      ? stage.readAsset(value.identifier.replace("<UDIM>", "1002")).then(Array.from, () => "none")
      : value;
  };
  const content = {};
  for (const prim of stage.traverse()) {
    for (const attribute of prim.propertyNames.flatMap((name) => prim.attribute(name) ?? [])) {
      const times = [undefined, ...attribute.timeSamples];
      content[`${prim.path}.${attribute.name}`] = [
        times,
        await plain(times.map((time) => attribute.get(time))),
      ];
    }
    content[prim.path] = prim.appliedSchemas;
  }
  return content;
}
