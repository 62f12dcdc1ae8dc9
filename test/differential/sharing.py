"""Finds the instances whose descendants usd-core gives no one answer for.

Instances with the same arcs share one prototype, composed under whichever of them a thread reaches first.
Classes and relocates outside those arcs can still change what is composed there, and the answer then
differs from run to run.
"""

import contextlib

from pxr import Pcp, Tf, Usd


def settled(compute, path):
    """usd-core raises for some faults in wording its own warnings, and then answers from its cache."""
    with contextlib.suppress(Tf.ErrorException):
        compute(path)
    return compute(path)[0]


def agrees_with_own_index(prim, cache):
    index = settled(cache.ComputePrimIndex, prim.GetPath())
    children = prim.GetFilteredChildrenNames(Usd.TraverseInstanceProxies(Usd.PrimAllPrimsPredicate))
    if prim.IsActive() and list(index.ComputePrimChildNames()[0]) != list(children):
        return False
    if not prim.IsInstanceProxy():
        return True
    for prop in prim.GetAuthoredProperties():
        if isinstance(prop, Usd.Relationship):
            shared, compute = prop.GetTargets(), cache.ComputeRelationshipTargetPaths
        else:
            shared, compute = prop.GetConnections(), cache.ComputeAttributeConnectionPaths
        if list(shared) != list(settled(compute, prop.GetPath())):
            return False
    return list(index.primStack) == prim.GetPrimStack()


def enclosing_prototypes(prim):
    while prim.IsInstance() or prim.IsInstanceProxy():
        if prim.IsInstance():
            yield prim.GetPrototype()
        prim = prim.GetParent()


def unsettled_instances(stage, prims):
    identifier = Pcp.LayerStackIdentifier(
        stage.GetRootLayer(), stage.GetSessionLayer(), stage.GetPathResolverContext()
    )
    cache = Pcp.Cache(identifier, usd=True)
    cache.RequestPayloads([prim.GetPath() for prim in prims], [])
    shared = [prim for prim in prims if prim.IsInstance() or prim.IsInstanceProxy()]
    differing = [prim for prim in shared if not agrees_with_own_index(prim, cache)]

    def own_stack(prim):
        return tuple(settled(cache.ComputePrimIndex, prim.GetPath()).primStack)

    # Had a nested instance been composed in its own place, it would have joined the instances with its stack.
    stacks = {own_stack(prim) for prim in differing if prim.IsInstance()}
    differing += [prim for prim in shared if prim.IsInstance() and own_stack(prim) in stacks]
    prototypes = {prototype for prim in differing for prototype in enclosing_prototypes(prim)}
    return [str(prim.GetPath()) for prim in prims if prim.IsInstance() and prim.GetPrototype() in prototypes]
