import type { PropertySpec } from "../../../sdf/spec.ts";
import { pathLiteral, writeListOp } from "./lists.ts";
import { bare, block, numberLiteral } from "./literals.ts";
import { writeMetadata } from "./metadata.ts";
import { writeSpline } from "./spline.ts";
import { writeValue } from "./values.ts";

/** A declaration, and then a statement for each further field. */
export function writeProperty(name: string, spec: PropertySpec): string[] {
  const write = spec.kind === "attribute" ? writeAttribute : writeRelationship;
  const [declaration, ...others] = write(bare("name", name), spec);
  return [`${spec.get("custom") ? "custom " : ""}${declaration}${writeMetadata(spec)}`, ...others];
}

function writeRelationship(name: string, spec: PropertySpec): string[] {
  const subject = `${spec.get("variability") === "varying" ? "varying " : ""}rel ${name}`;
  const targets = spec.get("targetPaths");
  const statements = targets ? writeListOp(subject, targets, pathLiteral) : [];
  return targets?.edits.explicit ? statements : [subject, ...statements];
}

function writeAttribute(name: string, spec: PropertySpec): string[] {
  const typeName = bare("type name", spec.get("typeName") ?? "opaque");
  const subject = `${spec.get("variability") === "uniform" ? "uniform " : ""}${typeName} ${name}`;
  const value = spec.get("default");
  const statements = [value === undefined ? subject : `${subject} = ${writeValue(value, typeName)}`];

  const samples = spec.get("timeSamples");
  if (samples) {
    const lines = Array.from(
      samples.times,
      (time, i) => `${numberLiteral(time)}: ${writeValue(samples.valueAt(i), typeName)},`,
    );
    statements.push(block(`${subject}.timeSamples = {`, lines, "}"));
  }
  const spline = spec.get("spline");
  if (spline) statements.push(`${subject}.spline = ${writeSpline(spline)}`);
  const connections = spec.get("connectionPaths");
  if (connections) statements.push(...writeListOp(`${subject}.connect`, connections, pathLiteral));
  return statements;
}
