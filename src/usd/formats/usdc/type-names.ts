/** By the number that a crate stores. Attribute types have their USD names, and the rest have capitals. */
const TYPE_NAMES = `Invalid bool uchar int uint int64 uint64 half float double
  string token asset matrix2d matrix3d matrix4d quatd quatf quath double2
  float2 half2 int2 double3 float3 half3 int3 double4 float4 half4
  int4 dictionary TokenListOp StringListOp PathListOp ReferenceListOp IntListOp Int64ListOp UIntListOp UInt64ListOp
  PathVector TokenVector Specifier Permission Variability VariantSelectionMap TimeSamples Payload DoubleVector LayerOffsetVector
  StringVector ValueBlock Value UnregisteredValue UnregisteredValueListOp PayloadListOp timecode pathExpression Relocates Spline
  AnimationBlock duration`.split(/\s+/);

const VECTORS = new Map([
  ["TokenVector", "token[]"],
  ["StringVector", "string[]"],
  ["DoubleVector", "double[]"],
]);

export function storedTypeName(type: number): string {
  return TYPE_NAMES[type] ?? "Invalid";
}

/** The name that text would give the value's type. */
export function typeNameOf({ type, isArray }: { type: number; isArray: boolean }): string {
  const name = storedTypeName(type);
  return isArray ? `${name}[]` : (VECTORS.get(name) ?? name);
}

/** Anywhere but in their own field, these would be taken for a dictionary or a plain value. */
const FIELD_ONLY = new Set(["VariantSelectionMap", "TimeSamples", "Spline"]);

export function isOnlyForItsField({ type, isArrayEdit }: { type: number; isArrayEdit: boolean }): boolean {
  return isArrayEdit || FIELD_ONLY.has(storedTypeName(type));
}
