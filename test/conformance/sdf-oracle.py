"""Says what usd-core finds in each layer named on standard input, in the shape of layer-fields.ts."""

import json
import math
import sys

from pxr import Gf, Sdf, Ts

EDITS = {
    "deleted": "delete",
    "added": "add",
    "prepended": "prepend",
    "appended": "append",
    "ordered": "reorder",
}
ENUMS = (Sdf.Specifier, Sdf.Variability, Sdf.Permission)
MODES = {"ValueBlock": "none", "LoopRepeat": "repeat", "LoopReset": "reset", "LoopOscillate": "oscillate"}


def mode(value, prefix):
    name = value.name.split(prefix)[1]
    return MODES.get(name, name.lower())


def extrapolation(end):
    name = mode(end.mode, "Extrap")
    return None if name == "held" else {"mode": name, **({"slope": end.slope} if name == "sloped" else {})}


def knot_fields(knot, is_hermite):
    return {
        "time": knot.GetTime(),
        "value": knot.GetValue(),
        "preValue": knot.GetPreValue() if knot.IsDualValued() else 0,
        "preTangentSlope": knot.GetPreTanSlope(),
        "preTangentWidth": 0 if is_hermite else knot.GetPreTanWidth(),
        "postTangentSlope": knot.GetPostTanSlope(),
        "postTangentWidth": 0 if is_hermite else knot.GetPostTanWidth(),
        "nextInterpolationMode": mode(knot.GetNextInterpolation(), "Interp"),
    }


def spline_fields(spline):
    knots = list(spline.GetKnots().values())
    curve = mode(spline.GetCurveType(), "CurveType")
    loop = spline.GetInnerLoopParams()
    names = ("protoStart", "protoEnd", "numPreLoops", "numPostLoops", "valueOffset")
    loop_fields = {name: getattr(loop, name) for name in names}
    return {
        "curveType": curve,
        "preExtrapolation": extrapolation(spline.GetPreExtrapolation()),
        "postExtrapolation": extrapolation(spline.GetPostExtrapolation()),
        "loopParameters": loop_fields if any(loop_fields.values()) else None,
        "knots": [knot_fields(knot, curve == "hermite") for knot in knots],
        "knotCustomData": {knot.GetTime(): knot.GetCustomData() for knot in knots if knot.GetCustomData()},
    }


def arc_fields(arc):
    fields = {
        "asset": arc.assetPath,
        "path": str(arc.primPath),
        "customData": getattr(arc, "customData", None),
    }
    offset = {} if arc.layerOffset.IsIdentity() else {"layerOffset": arc.layerOffset}
    return {**{key: value for key, value in fields.items() if value}, **offset}


def list_op_fields(op):
    lists = {word: getattr(op, f"{edit}Items") for edit, word in EDITS.items()}
    return {word: items for word, items in {"explicit": op.explicitItems, **lists}.items() if len(items)}


CONVERSIONS = [
    (Sdf.ValueBlock, lambda _: None),
    (Sdf.AnimationBlock, lambda _: "AnimationBlock"),
    (ENUMS, lambda value: value.displayName.lower()),
    (Sdf.Path, str),
    (Sdf.AssetPath, lambda value: value.authoredPath),
    (Sdf.PathExpression, lambda value: value.GetText()),
    (Sdf.UnregisteredValue, lambda value: value.value),
    (Sdf.LayerOffset, lambda value: {"offset": value.offset, "scale": value.scale}),
    ((Sdf.Reference, Sdf.Payload), arc_fields),
    ((Gf.Quatd, Gf.Quatf, Gf.Quath), lambda value: [value.real, *value.imaginary]),
    (Ts.Spline, spline_fields),
]


def plain(value):
    for kind, convert in CONVERSIONS:
        if isinstance(value, kind):
            return plain(convert(value))
    if isinstance(value, float):
        return value if math.isfinite(value) else str(value)
    if isinstance(value, int) and abs(value) >= 2**53:
        return str(value)
    if value is None or isinstance(value, (str, int)):
        return value
    if isinstance(value, dict):
        return {str(key): plain(item) for key, item in value.items()}
    if hasattr(value, "explicitItems"):
        return plain(list_op_fields(value))
    return plain(value.GetValue()) if hasattr(value, "GetValue") else [plain(item) for item in value]


def field(layer, spec, key):
    # Python has no conversion for these fields' own types.
    if key == "subLayers":
        return list(layer.subLayerPaths)
    if key == "subLayerOffsets":
        return list(layer.subLayerOffsets)
    if key == "layerRelocates":
        return layer.relocates
    if key == "relocates":
        return list(spec.relocates.items())
    return spec.GetInfo(key)


def children(spec):
    if isinstance(spec, Sdf.VariantSetSpec):
        return {"variantChildren": sorted(spec.variants.keys())}
    if isinstance(spec, Sdf.PropertySpec):
        return {}
    prim = spec.primSpec if isinstance(spec, Sdf.VariantSpec) else spec
    groups = {"primChildren": prim.nameChildren}
    if not isinstance(spec, Sdf.PseudoRootSpec):
        groups.update(propertyChildren=prim.properties, variantSetChildren=prim.variantSets)
    return {key: list(group.keys()) for key, group in groups.items() if len(group)}


def describe_layer(file):
    layer = Sdf.Layer.OpenAsAnonymous(file)
    paths = []
    layer.Traverse("/", paths.append)
    specs = {str(path): layer.GetObjectAtPath(path) for path in paths if not path.IsTargetPath()}
    return {
        path: plain({**{key: field(layer, spec, key) for key in spec.ListInfoKeys()}, **children(spec)})
        for path, spec in specs.items()
    }


for line in sys.stdin:
    print(json.dumps(describe_layer(json.loads(line))), flush=True)
