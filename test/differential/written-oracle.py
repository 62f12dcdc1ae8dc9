"""Answers, for a file that we wrote, what usd-core reads in it. One JSON request and answer a line."""

import json
import re
import sys

from pxr import Sdf, Tf, Usd, UsdValidation

PACKAGE_VALIDATORS = [
    "usdUtilsValidators:" + name + "Validator"
    for name in ("RootPackage", "UsdzPackage", "FileExtension", "PackageEncapsulation", "MissingReference")
]


def plain(value):
    if isinstance(value, Sdf.AssetPath):
        return "asset"
    if isinstance(value, dict):
        return {key: plain(entry) for key, entry in value.items()}
    if value is None or isinstance(value, (str, bool, int, float)):
        return value
    return [plain(item) for item in value]


def text_of(attribute):
    samples = [[time, plain(attribute.Get(time))] for time in attribute.GetTimeSamples()]
    return {"default": plain(attribute.Get()), "samples": samples}


def prim_of(prim):
    texts = [
        attribute
        for attribute in prim.GetAuthoredAttributes()
        if attribute.GetName().startswith(("accessibility:", "semantics:"))
    ]
    schemas = prim.GetMetadata("apiSchemas")
    names = schemas.ApplyOperations([]) if schemas else []
    return {
        "type": prim.GetTypeName(),
        "schemas": sorted(name for name in names if name.startswith(("Accessibility", "Semantics"))),
        "texts": {attribute.GetName(): text_of(attribute) for attribute in texts},
    }


def metadata_of(root, keys):
    metadata = {key: plain(root.GetInfo(key)) for key in keys if key in root.ListInfoKeys()}
    # usd-core keeps this field, which it doesn't know, only as the text that it was written in.
    language = re.search(r'^    language = "(.*)"$', root.layer.ExportToString(), re.MULTILINE)
    return {**metadata, "language": language[1]} if language else metadata


def read_stage(file, keys, is_model):
    stage = Usd.Stage.Open(file)
    root = stage.GetRootLayer().pseudoRoot
    names = PACKAGE_VALIDATORS if file.endswith(".usdz") else []
    validators = UsdValidation.ValidationRegistry().GetOrLoadValidatorsByName(names)
    assert len(validators) == len(names), "usd-core lacks a validator"
    # All of a converted model is our own writing, so every validator applies.
    if is_model:
        validators = UsdValidation.ValidationRegistry().GetOrLoadAllValidators()
    errors = UsdValidation.ValidationContext(validators).Validate(stage) if names else []
    return {
        "metadata": metadata_of(root, keys),
        "prims": {
            str(prim.GetPath()): prim_of(prim) for prim in stage.Traverse(Usd.TraverseInstanceProxies())
        },
        "complaints": [[error.GetName(), error.GetMessage()] for error in errors],
    }


def compare_layers(file, copy):
    """usd-core's own text of each layer is the measure, since it prints every field in one order."""
    try:
        original = Sdf.Layer.OpenAsAnonymous(file).ExportToString()
    except (Tf.ErrorException, AttributeError, UnicodeDecodeError):
        return {"refused": True}
    lines = [original.splitlines(), Sdf.Layer.OpenAsAnonymous(copy).ExportToString().splitlines()]
    pairs = zip(*(text + ["the end"] for text in lines))
    return {"differences": [f"{a[:200]} became {b[:200]}" for a, b in pairs if a != b][:1]}


for line in sys.stdin:
    request = json.loads(line)
    try:
        answer = compare_layers(**request) if "copy" in request else read_stage(**request)
    except (Tf.ErrorException, UnicodeDecodeError) as error:
        answer = {"error": str(error)}
    print(json.dumps(answer), flush=True)
