"""Finds the instances whose descendants usd-core gives no one answer for.

Instances with the same arcs share one prototype, composed under whichever of them a thread reaches first.
Classes and relocates outside those arcs can still change what is composed there, and the answer then
differs from run to run.
"""

import contextlib

from pxr import Pcp, Tf, Usd


def agrees_with_own_index(prim, cache):
    path = prim.GetPath()
    with contextlib.suppress(Tf.ErrorException):
        cache.ComputePrimIndex(path)
    index, _ = cache.ComputePrimIndex(path)
    children = prim.GetFilteredChildrenNames(Usd.TraverseInstanceProxies(Usd.PrimAllPrimsPredicate))
    if prim.IsActive() and list(index.ComputePrimChildNames()[0]) != list(children):
        return False
    if not prim.IsInstanceProxy():
        return True
    for prop in prim.GetAuthoredProperties():
        if isinstance(prop, Usd.Relationship):
            shared, own = prop.GetTargets(), cache.ComputeRelationshipTargetPaths(prop.GetPath())
        else:
            shared, own = prop.GetConnections(), cache.ComputeAttributeConnectionPaths(prop.GetPath())
        if list(shared) != list(own[0]):
            return False
    return list(index.primStack) == prim.GetPrimStack()


def unsettled_instances(stage, prims):
    identifier = Pcp.LayerStackIdentifier(
        stage.GetRootLayer(), stage.GetSessionLayer(), stage.GetPathResolverContext()
    )
    cache = Pcp.Cache(identifier, usd=True)
    cache.RequestPayloads([prim.GetPath() for prim in prims], [])
    prototypes = set()
    for prim in prims:
        if (prim.IsInstance() or prim.IsInstanceProxy()) and not agrees_with_own_index(prim, cache):
            while prim.IsInstance() or prim.IsInstanceProxy():
                if prim.IsInstance():
                    prototypes.add(prim.GetPrototype())
                prim = prim.GetParent()
    return [str(prim.GetPath()) for prim in prims if prim.IsInstance() and prim.GetPrototype() in prototypes]
