import { ListOp } from "../../sdf/list-op.ts";
import { isPlainPrimPath, type Path } from "../../sdf/path.ts";
import type { PrimSpec } from "../../sdf/spec.ts";
import { COSTS } from "../decoding/memory-budget.ts";
import type { Element } from "./document.ts";
import { materialPath } from "./materials.ts";
import { splitList } from "./values.ts";
import { applySchema, define, reference, usdName, type Writer } from "./writer.ts";

const LOOK_VARIANT = "LookVariant";

function relate(prim: PrimSpec, name: string, explicit: readonly Path[]): void {
  if (explicit.length > 0)
    prim.ensureProperty(name, "relationship").set("targetPaths", new ListOp({ explicit }));
}

/** Geometry is named from the prim that holds the collection, so that it follows a look to wherever that is used. */
function writeCollection(writer: Writer, name: string, element: Element): string {
  const prim = writer.folder("Collections");
  const geometry = (attribute: string) =>
    splitList(element.get(attribute)).flatMap((written) => {
      element.budget.spend(COSTS.sample);
      const path = `${prim.path}/${element.active("geomprefix") ?? ""}${written}`
        .replace(/\/+/g, "/")
        .replace(/\/$/, "");
      if (isPlainPrimPath(path)) return [path];
      writer.warn(element, `names “${written}”, which is not a plain path, so it was left out`);
      return [];
    });
  const others = splitList(element.get("includecollection")).map(
    (other) => `${prim.path}.collection:${usdName(other)}`,
  );
  applySchema(prim, `CollectionAPI:${name}`);
  relate(prim, `collection:${name}:includes`, [...others, ...geometry("includegeom"), ...geometry("geom")]);
  relate(prim, `collection:${name}:excludes`, geometry("excludegeom"));
  return name;
}

/** Each look binds materials to collections, and is a variant of /ModelRoot. */
export function writeLooks(writer: Writer, document: Element): void {
  const looks = document.all("look");
  if (looks.length === 0) return;
  for (const collection of document.all("collection"))
    writeCollection(writer, usdName(collection.name), collection);
  const model = define(writer.layer.pseudoRoot, "ModelRoot");
  model.set("variantSetNames", new ListOp({ prepended: [LOOK_VARIANT] }));
  let unnamed = 0;
  for (const element of looks) {
    const folder = writer.folder("Looks");
    const look = define(folder, element.name, "", element);
    const bases = splitList(element.get("inherit")).map((base) => `${folder.path}/${usdName(base)}`);
    reference(look, ...bases, writer.folder("Collections").path);
    applySchema(look, "MaterialBindingAPI");
    for (const assign of element.all("materialassign")) {
      const material = reference(
        define(define(look, "Materials"), assign.name),
        materialPath(assign.get("material") ?? ""),
      );
      const collection =
        assign.get("collection") ??
        (assign.get("geom") && writeCollection(writer, `geom_${++unnamed}`, assign));
      if (collection) {
        const targets = [`${look.path}.collection:${usdName(collection)}`, material.path];
        relate(look, `material:binding:collection:${usdName(assign.name)}`, targets);
      } else relate(look, "material:binding", [material.path]);
    }
    look.set("propertyOrder", [...look.properties.keys()]);
    reference(model.ensureVariant(LOOK_VARIANT, usdName(element.name)), look.path);
  }
}
