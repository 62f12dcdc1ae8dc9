"""usd-core's side of the suite: python open.py FILE RUNS. open.ts does the same work."""

import json
import sys
import time

from pxr import Sdf, Usd

LABEL = "accessibility:default:label"


def now():
    return time.perf_counter() * 1000


def layers_in_memory():
    return {layer.identifier for layer in Sdf.Layer.GetLoadedLayers() if not layer.anonymous}


def run(file):
    start = now()
    stage = Usd.Stage.Open(file)
    opened = now()

    prims = spelt = said = 0
    for prim in stage.Traverse(Usd.TraverseInstanceProxies()):
        prims += 1
        spelt += len(prim.GetPath().pathString) + len(prim.GetTypeName())
    traversed = now()

    for prim in stage.Traverse(Usd.TraverseInstanceProxies()):
        label = prim.GetAttribute(LABEL)
        said += len(label.Get() or "") if label else 0
    labels = now() - traversed

    return {
        "open": opened - start,
        "traverse": traversed - opened,
        "labels": labels,
        "found": [prims, spelt, said],
    }


# Plug-ins and schemas load on first use. Ours load with the module, so these count as start-up too.
Usd.SchemaRegistry().FindConcretePrimDefinition("Cube")
Usd.Stage.CreateInMemory().DefinePrim("/Start", "Cube")
for extension in ["usd", "usda", "usdc"]:
    Sdf.FileFormat.FindByExtension(extension)

file, count = sys.argv[1:]
at_start = layers_in_memory()
runs = []
for _ in range(int(count)):
    # A stage is torn down on other threads, and a layer that is still there would not be read again.
    deadline = now() + 30_000
    while layers_in_memory() - at_start:
        if now() > deadline:
            sys.exit("usd-core kept the layers of an earlier run.")
        time.sleep(0.01)
    runs.append(run(file))
print(json.dumps(runs))
