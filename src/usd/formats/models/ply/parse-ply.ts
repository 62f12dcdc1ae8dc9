import type { MemoryBudget } from "../../decoding/memory-budget.ts";
import type { ModelFile } from "../model-file.ts";
import { fullScaleOf, toLinearColors } from "../plain-mesh/colors.ts";
import { type PointData, type Primvar, primvarOf } from "../plain-mesh/gprims.ts";
import { allocate, NumberList } from "../plain-mesh/number-list.ts";
import { TextScanner } from "../plain-mesh/text-scanner.ts";
import { ElementReader, type List } from "./element-reader.ts";
import { readHeader } from "./header.ts";
import { type Chunks, readChunks, readPackedSplats } from "./packed-splats.ts";
import { sourceOf } from "./sources.ts";
import { askForSplats, type Splats } from "./splats.ts";

type Colors = Pick<PointData, "displayColor" | "displayOpacity">;

export interface Faces extends Colors {
  readonly counts: Int32Array;
  readonly indices: Int32Array;
  readonly st?: Primvar | undefined;
  /** Which of the header's textures each face has. */
  readonly textures?: Int32Array | undefined;
}

export interface Ply {
  readonly comments: readonly string[];
  readonly origin: number[];
  vertices?: PointData | undefined;
  splats?: Splats | undefined;
  faces?: Faces | undefined;
  /** Two vertex numbers for each. */
  edges?: Int32Array | undefined;
}

const INDICES = /^vertex_ind(ices|ex)$/;
const END_OF_STRIP = -1;

/** Call the result once the element has been read. */
function askForColors(reader: ElementReader, interpolation: Primvar["interpolation"]): () => Colors {
  const colors = reader.tuples("red green blue", "r g b", "diffuse_red diffuse_green diffuse_blue");
  const alphas = colors && reader.tuples("alpha", "a", "diffuse_alpha");
  return () => {
    if (!colors) return {};
    const scale = fullScaleOf(colors.values, colors.type.kind !== "float");
    const displayColor = primvarOf(interpolation, toLinearColors(colors.values, scale));
    if (!alphas) return { displayColor };
    const opaque = fullScaleOf(alphas.values, alphas.type.kind !== "float");
    // Exporters that don't use alpha leave it at 0 or 1.
    const isUsed =
      alphas.values.some((alpha) => alpha < opaque) && alphas.values.some((alpha) => alpha > opaque / 255);
    const opacities = isUsed ? alphas.values.map((alpha) => alpha / opaque) : undefined;
    return { displayColor, displayOpacity: primvarOf(interpolation, opacities) };
  };
}

function readVertices(reader: ElementReader, ply: Ply): void {
  const points = reader.positions(ply.origin);
  ply.splats = askForSplats(reader);
  const normals = ply.splats ? undefined : reader.tuples("nx ny nz", "normal_x normal_y normal_z")?.values;
  const st = reader.tuples("s t", "u v", "texture_u texture_v", "texture_s texture_t")?.values;
  const colors = askForColors(reader, "vertex");
  reader.read();
  ply.vertices = points && {
    points,
    normals: primvarOf("vertex", normals?.some(Boolean) ? normals : undefined),
    st: primvarOf("vertex", st),
    ...colors(),
  };
}

/** A face that has no texture may have an empty list. */
function cornerTexcoords(
  budget: MemoryBudget,
  corners: List<Int32Array>,
  texcoords: List<Float32Array>,
): Float32Array {
  const written = texcoords.values.array;
  const st = allocate(budget, Float32Array, corners.values.length, 2);
  for (let face = 0, from = 0, to = 0; face < corners.counts.length; face++) {
    const given = texcoords.counts[face] ?? 0;
    const needed = 2 * (corners.counts[face] ?? 0);
    for (let i = 0; i < given && i < needed; i++) st[to + i] = written[from + i] ?? 0;
    from += given;
    to += needed;
  }
  return st;
}

function readFaces(reader: ElementReader, vertexCount: number, budget: MemoryBudget): Faces | undefined {
  const corners = reader.list(INDICES, Int32Array, [0, vertexCount]);
  const texcoords = reader.list(/^texcoord$/, Float32Array);
  const textures = reader.integers("texnumber");
  const colors = askForColors(reader, "uniform");
  reader.read();
  if (!corners) return undefined;
  const st = texcoords?.values.length ? cornerTexcoords(budget, corners, texcoords) : undefined;
  return {
    counts: corners.counts,
    indices: corners.values.array,
    st: primvarOf("faceVarying", st),
    textures,
    ...colors(),
  };
}

function readStrips(reader: ElementReader, vertexCount: number, budget: MemoryBudget): Faces | undefined {
  const strips = reader.list(INDICES, Int32Array, [END_OF_STRIP, vertexCount]);
  reader.read();
  if (!strips) return undefined;
  const corners = strips.values.array;
  const indices = new NumberList(budget, Int32Array);
  let at = 0;
  for (const count of strips.counts) {
    for (let length = 0, end = at + count; at < end; at++) {
      length = corners[at] === END_OF_STRIP ? 0 : length + 1;
      if (length < 3) continue;
      // Every second triangle is wound the other way.
      indices.push(corners[at - 1 - (length % 2)] ?? 0);
      indices.push(corners[at - 2 + (length % 2)] ?? 0);
      indices.push(corners[at] ?? 0);
    }
  }
  return { counts: allocate(budget, Int32Array, indices.length / 3).fill(3), indices: indices.array };
}

export function parsePly({ bytes, identifier, budget }: ModelFile): Ply {
  const scanner = new TextScanner(bytes, identifier, budget);
  const header = readHeader(scanner, budget);
  const source = sourceOf(header, scanner, identifier);
  const vertices = header.elements.find(({ name }) => name === "vertex");
  const vertexCount = vertices?.count ?? 0;
  const ply: Ply = { comments: header.comments, origin: [0, 0, 0] };
  let chunks: Chunks | undefined;
  for (const element of header.elements.filter(({ count }) => count > 0)) {
    const reader = new ElementReader(element, source, budget);
    if (element === vertices) {
      const packed = chunks && readPackedSplats(reader, chunks, budget);
      if (packed) [ply.vertices, ply.splats] = [{ points: packed.points }, packed.splats];
      else readVertices(reader, ply);
    } else if (element.name === "chunk") chunks = readChunks(reader);
    else if (element.name === "face") ply.faces = readFaces(reader, vertexCount, budget);
    else if (element.name === "tristrips") ply.faces = readStrips(reader, vertexCount, budget);
    else {
      if (element.name === "edge") ply.edges = reader.integers("vertex1 vertex2", [0, vertexCount]);
      reader.read();
    }
  }
  return ply;
}
