import { badShading, type MeshReader, meshOf } from './mesh-reader';
import type { TriangleMesh } from './shading';

function readVertices(reader: MeshReader) {
  const flags: number[] = [];
  const positions: number[] = [];
  const shades: number[] = [];
  for (let flag = reader.startRecord(); reader.has(1, 1); flag = reader.startRecord()) {
    flags.push(flag);
    reader.readPoint(positions);
    shades.push(reader.readShade());
  }
  return { flags, positions: new Float32Array(positions), shades };
}

/** Type 4 (ISO 32000 8.7.4.5.5). A vertex's flag starts a triangle, or names the edge of the last one to build on. */
export function readFreeFormMesh(reader: MeshReader): TriangleMesh {
  const { flags, positions, shades } = readVertices(reader);
  const indices: number[] = [];
  for (let vertex = 0; vertex < flags.length; vertex++) {
    const end = indices.length;
    if (flags[vertex] > 0 && end > 0)
      indices.push(indices[flags[vertex] === 1 ? end - 2 : end - 3], indices[end - 1], vertex);
    else {
      vertex += 2;
      if (vertex < flags.length) indices.push(vertex - 2, vertex - 1, vertex);
    }
  }
  return meshOf(positions, new Uint32Array(indices), shades, reader.table);
}

/** The triangles of `count` lattices, one after another, each with `rows` rows of `columns` vertices. */
export function latticeIndices(columns: number, rows: number, count: number): Uint32Array {
  const indices = new Uint32Array(6 * (columns - 1) * Math.max(rows - 1, 0) * count);
  for (let row = 0, at = 0; row < rows * count; row++) {
    if (row % rows === rows - 1) continue;
    for (let vertex = row * columns; vertex < (row + 1) * columns - 1; vertex++, at += 6) {
      indices[at] = vertex;
      indices[at + 1] = indices[at + 3] = vertex + 1;
      indices[at + 2] = indices[at + 4] = vertex + columns;
      indices[at + 5] = vertex + columns + 1;
    }
  }
  return indices;
}

/** Type 5 (8.7.4.5.6). */
export function readLatticeMesh(reader: MeshReader, columns: number): TriangleMesh {
  if (!Number.isSafeInteger(columns) || columns < 2) throw badShading('its /VerticesPerRow is not valid');
  const { positions, shades } = readVertices(reader);
  return meshOf(positions, latticeIndices(columns, Math.floor(shades.length / columns), 1), shades, reader.table);
}
