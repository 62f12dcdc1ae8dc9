"""Says what usd-core makes of each stage named on standard input, as one line of JSON each."""

import contextlib
import hashlib
import json
import math
import signal
import sys

from pxr import Gf, Sdf, Tf, Usd
from sharing import unsettled_instances

LONGEST_LISTED = 64
HASHED_FORMATS = ("f", "d", "i")
# Schemas give these customData keys as fallbacks, which we don't carry.
SCHEMA_NOTES = ("userDocBrief", "apiSchemaOverridePropertyNames")


def flatten(value):
    if isinstance(value, (str, bool, int)):
        return [value]
    if isinstance(value, float):
        return [value if math.isfinite(value) else str(value)]
    if isinstance(value, Sdf.AssetPath):
        return [value.evaluatedPath or value.authoredPath]
    if isinstance(value, Sdf.PathExpression):
        return [value.GetText()]
    if isinstance(value, (Gf.Quatd, Gf.Quatf, Gf.Quath)):
        return flatten([value.real, value.imaginary])
    if hasattr(value, "GetValue"):
        return flatten(value.GetValue())
    return [leaf for item in value for leaf in flatten(item)]


def plain(value, type_name):
    """A flat list; a long array of numbers is known by its bytes instead."""
    if value is None:
        return None
    is_plain = not type_name.startswith(("quat", "timecode"))
    # A layer may give a lone value to what the schema declares as an array.
    is_array = type_name.endswith("[]") and hasattr(value, "__len__")
    if is_plain and is_array and len(value) > LONGEST_LISTED:
        try:
            view = memoryview(value)
        except TypeError:
            return flatten(value)
        if view.format[-1] in HASHED_FORMATS:
            return hashlib.sha1(view.tobytes()).hexdigest()
    return flatten(value)


def plain_metadata(value):
    if isinstance(value, dict):
        return {key: plain_metadata(item) for key, item in value.items()}
    return flatten(value)


def describe_property(prop, times):
    if isinstance(prop, Usd.Relationship):
        return {"targets": [str(path) for path in prop.GetTargets()]}
    type_name = str(prop.GetTypeName())
    return {
        "type": type_name,
        "values": [plain(prop.Get(time), type_name) for time in [Usd.TimeCode.Default(), *times]],
        "samples": prop.GetTimeSamples(),
        "targets": [str(path) for path in prop.GetConnections()],
    }


def describe_prim(prim, times):
    sets = prim.GetVariantSets()
    metadata = {
        "kind": prim.GetMetadata("kind"),
        "customData": {key: value for key, value in prim.GetCustomData().items() if key not in SCHEMA_NOTES},
        "apiSchemas": prim.GetPrimTypeInfo().GetAppliedAPISchemas(),
    }
    return {
        "type": prim.GetTypeName(),
        "specifier": prim.GetSpecifier().displayName.lower(),
        "active": prim.IsActive(),
        "instance": prim.IsInstance(),
        "children": [child.GetName() for child in children_of(prim)],
        "stack": [f"{name_of(spec.layer)} {spec.path}" for spec in prim.GetPrimStack()],
        "variants": {name: chosen for name in sets.GetNames() if (chosen := sets.GetVariantSelection(name))},
        "metadata": {key: plain_metadata(value) for key, value in metadata.items() if value},
        "properties": {p.GetName(): describe_property(p, times) for p in prim.GetAuthoredProperties()},
    }


def name_of(layer):
    return "session" if layer.anonymous else layer.identifier


def children_of(prim):
    return prim.GetFilteredChildren(Usd.TraverseInstanceProxies(Usd.PrimAllPrimsPredicate))


def all_prims(parent):
    for prim in children_of(parent):
        yield prim
        yield from all_prims(prim)


def choose_times(prims):
    """The first sample, and two times that fall between samples."""
    samples = [time for prim in prims for a in prim.GetAuthoredAttributes() for time in a.GetTimeSamples()]
    first, last = (min(samples), max(samples)) if samples else (0, 10)
    return [first + (last - first) * share for share in (0, 0.3713, 0.8291)]


def select_variants(stage, switches):
    """Each switch is a number that picks one of the choices that the stage then offers."""
    stage.SetEditTarget(stage.GetSessionLayer())
    made = []
    for switch in switches:
        choices = [
            (prim, name, variant)
            for prim in stage.TraverseAll()
            for name in prim.GetVariantSets().GetNames()
            for variant in prim.GetVariantSet(name).GetVariantNames()
            if prim.GetVariantSets().GetVariantSelection(name)
        ]
        if choices:
            prim, name, variant = choices[switch % len(choices)]
            made.append({"path": str(prim.GetPath()), "set": name, "variant": variant})
            with contextlib.suppress(Tf.ErrorException):
                prim.GetVariantSet(name).SetVariantSelection(variant)
            # Opened afresh, so that the answer doesn't rest on usd-core's own change processing.
            stage = open_stage(stage.GetRootLayer(), stage.GetSessionLayer())
            stage.SetEditTarget(stage.GetSessionLayer())
    return stage, made


def open_stage(*layers):
    """usd-core raises for some faults in wording its own warnings, though the stage has opened."""
    cache = Usd.StageCache()
    try:
        with Usd.StageCacheContext(cache):
            return Usd.Stage.Open(*layers)
    except Tf.ErrorException:
        if cache.IsEmpty():
            raise
        return cache.GetAllStages()[0]


def describe_stage(request):
    try:
        for source, destination in request.get("crates", []):
            Sdf.Layer.FindOrOpen(source).Export(destination, args={"format": "usdc"})
        stage = open_stage(request["file"])
    except Tf.ErrorException as error:
        return {"refused": str(error)}
    stage, selections = select_variants(stage, request.get("switches", []))
    prims = list(all_prims(stage.GetPseudoRoot()))
    times = request.get("times") or choose_times(prims)
    described = {str(prim.GetPath()): describe_prim(prim, times) for prim in prims}
    unsettled = unsettled_instances(stage, prims) if request.get("checkSharing") else []
    return {"times": times, "selections": selections, "unsettled": unsettled, "prims": described}


if __name__ == "__main__":
    for line in sys.stdin:
        request = json.loads(line)
        # Nothing can interrupt usd-core, so the timer's signal ends the process. It counts CPU time.
        signal.setitimer(signal.ITIMER_PROF, request.get("cpuSeconds", 0))
        try:
            answer = describe_stage(request)
        except RecursionError:
            answer = {"endless": True}
        signal.setitimer(signal.ITIMER_PROF, 0)
        print(json.dumps(answer), flush=True)
