"""Says where usd-core puts each prim of each stage named on standard input, and what it binds and skins."""

import json
import sys

from oracle import flatten, open_stage
from pxr import Gf, Tf, Usd, UsdGeom, UsdShade, UsdSkel, Vt

PROXIES = Usd.TraverseInstanceProxies()


def choose_times(stage, prims):
    """The start, the end, and two times that fall between samples."""
    first, last = stage.GetStartTimeCode(), stage.GetEndTimeCode()
    if not stage.HasAuthoredTimeCodeRange():
        attributes = [a for prim in prims for a in prim.GetAuthoredAttributes()]
        samples = [time for attribute in attributes for time in attribute.GetTimeSamples()]
        first, last = min(samples, default=0), max(samples, default=0)
    return list(dict.fromkeys(first + (last - first) * share for share in (0, 0.3713, 0.8291, 1)))


def bound_material(prim):
    material, _ = UsdShade.MaterialBindingAPI(prim).ComputeBoundMaterial(UsdShade.Tokens.preview)
    return str(material.GetPath()) if material else None


def blended(query, skeleton, values, kind, time):
    animation = skeleton.GetAnimQuery()
    if not (query.HasBlendShapes() and animation):
        return values
    weights = query.GetBlendShapeMapper().Remap(animation.ComputeBlendShapeWeights(time))
    shapes = UsdSkel.BlendShapeQuery(UsdSkel.BindingAPI(query.GetPrim()))
    shares = shapes.ComputeSubShapeWeights(weights)
    offsets = shapes.ComputeSubShapePointOffsets() if kind == "points" else normal_offsets(shapes)
    shapes.ComputeDeformedPoints(*shares, shapes.ComputeBlendShapePointIndices(), offsets, values)
    return values


def normal_offsets(shapes):
    """Python is not given ComputeSubShapeNormalOffsets. Only a null shape has no point offsets."""
    found = []
    for i, offsets in enumerate(shapes.ComputeSubShapePointOffsets()):
        inbetween, shape = shapes.GetInbetween(i), shapes.GetBlendShape(shapes.GetBlendShapeIndex(i))
        own = inbetween.GetNormalOffsets() if inbetween else shape.GetNormalOffsetsAttr().Get()
        found.append(own if own and offsets else Vt.Vec3fArray())
    return found


def skinned_normals(query, transforms, normals, time):
    def for_normals(matrix):
        return matrix.ExtractRotationMatrix().GetInverse().GetTranspose()

    if query.GetJointMapper():
        order = query.GetJointMapper().Remap(Vt.IntArray(list(range(len(transforms)))), defaultValue=-1)
        transforms = [transforms[i] if i >= 0 else Gf.Matrix4d(1) for i in order]
    UsdSkel.SkinNormals(
        query.GetSkinningMethod(),
        for_normals(query.GetGeomBindTransform(time)),
        Vt.Matrix3dArray([for_normals(matrix) for matrix in transforms]),
        *query.ComputeVaryingJointInfluences(len(normals), time),
        query.GetNumInfluencesPerComponent(),
        normals,
    )


def deformed(query, skeleton, xforms):
    """A mesh's points, and any normals that it has at them, in its own space."""
    mesh, time = UsdGeom.Mesh(query.GetPrim()), xforms.GetTime()
    points = blended(query, skeleton, Vt.Vec3fArray(mesh.GetPointsAttr().Get(time)), "points", time)
    has_normals = mesh.GetNormalsInterpolation() == "vertex" and not mesh.GetPrim().HasProperty(
        "primvars:normals"
    )
    # Under shear, usd-core takes another rotation for a normal than for its point. We take the same.
    has_normals = has_normals and query.GetSkinningMethod() == "classicLinear"
    normals = Vt.Vec3fArray((has_normals and mesh.GetNormalsAttr().Get(time)) or [])
    normals = normals and blended(query, skeleton, normals, "normals", time)
    back = Gf.Matrix4d(1)
    if query.HasJointInfluences():
        transforms = skeleton.ComputeSkinningTransforms(time)
        query.ComputeSkinnedPoints(transforms, points, time)
        if normals:
            skinned_normals(query, transforms, normals, time)
        world = xforms.GetLocalToWorldTransform
        # The query's own prim may be in a prototype.
        bones = UsdSkel.BindingAPI(mesh).GetInheritedSkeleton()
        back = world(bones.GetPrim()) * world(mesh.GetPrim()).GetInverse()
    turn = back.GetInverse().GetTranspose()
    return {
        "points": flatten([back.Transform(point) for point in points]),
        "normals": flatten([turn.TransformDir(normal).GetNormalized() for normal in normals]),
    }


def skins(prims, xforms):
    found = {}
    for root in (UsdSkel.Root(prim) for prim in prims if prim.IsA(UsdSkel.Root)):
        cache = UsdSkel.Cache()
        cache.Populate(root, PROXIES)
        for binding in cache.ComputeSkelBindings(root, PROXIES):
            skeleton = cache.GetSkelQuery(binding.GetSkeleton())
            for query in binding.GetSkinningTargets():
                if query.GetPrim().IsA(UsdGeom.Mesh):
                    found[str(query.GetPrim().GetPath())] = deformed(query, skeleton, xforms)
    return found


def world_bounds(prim, boxes):
    box = boxes.ComputeWorldBound(prim).ComputeAlignedRange()
    return None if box.IsEmpty() else flatten([box.GetMin(), box.GetMax()])


def is_hidden(prim, time):
    while prim and not prim.IsA(UsdGeom.Imageable):
        prim = prim.GetParent()
    return bool(prim) and UsdGeom.Imageable(prim).ComputeVisibility(time) == "invisible"


def instances(prim, time):
    instancer = UsdGeom.PointInstancer(prim)
    return flatten(instancer.ComputeInstanceTransformsAtTime(time, time, instancer.ExcludeProtoXform) or [])


def describe_moment(prims, time):
    xforms, boxes = UsdGeom.XformCache(time), UsdGeom.BBoxCache(time, ["default", "render"])
    paths = {str(prim.GetPath()): prim for prim in prims}
    return {
        "transforms": {path: flatten(xforms.GetLocalToWorldTransform(prim)) for path, prim in paths.items()},
        "bounds": {
            path: None if is_hidden(prim, time) else world_bounds(prim, boxes) for path, prim in paths.items()
        },
        "instances": {
            path: instances(prim, time) for path, prim in paths.items() if prim.IsA(UsdGeom.PointInstancer)
        },
        "skins": skins(prims, xforms),
    }


def describe_scene(file):
    try:
        stage = open_stage(file)
    except Tf.ErrorException as error:
        return {"refused": str(error)}
    prims = list(stage.Traverse(PROXIES))
    times = choose_times(stage, prims)
    return {
        "times": times,
        "materials": {str(prim.GetPath()): bound_material(prim) for prim in prims},
        "moments": [describe_moment(prims, time) for time in times],
    }


if __name__ == "__main__":
    for line in sys.stdin:
        print(json.dumps(describe_scene(json.loads(line)["file"])), flush=True)
