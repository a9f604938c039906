import { Matrix } from './geometry/matrix';
import type { Machine } from './machine';
import type { Gradient, Mesh } from './paint';

const TABLE_SIZE = 256;

/** Covers the clip with a gradient, with the paint that the kernel is aimed with. */
export function paintGradient(machine: Machine, gradient: Gradient, matrix: Matrix): void {
  const { kernel } = machine;
  const { x0, y0, r0, r1 } = gradient;
  const dx = gradient.x1 - x0;
  const dy = gradient.y1 - y0;
  const isRadial = r0 !== undefined && r1 !== undefined;
  // The kernel works in single precision, so its space has the gradient at the origin and about one unit in size.
  const size = isRadial ? Math.max(Math.hypot(dx, dy), Math.abs(r0), Math.abs(r1)) : 0;
  const frame = isRadial ? new Matrix(size, 0, 0, size, x0, y0) : new Matrix(dx, dy, -dy, dx, x0, y0);
  const inverse = frame.andThen(matrix).invert();
  if (!inverse) return;
  machine.put(kernel.tableAddress(), gradient.colors.subarray(0, TABLE_SIZE));
  kernel.setExtends(gradient.extendStart, gradient.extendEnd);
  kernel.setInverse(...inverse.toArray());
  if (isRadial) kernel.paintRadialGradient(dx / size, dy / size, r0 / size, (r1 - r0) / size);
  else kernel.paintLinearGradient();
}

/** Paints a mesh's triangles, with the paint that the kernel is aimed with. */
export function paintMesh(machine: Machine, mesh: Mesh, matrix: Matrix): void {
  const { kernel, top } = machine;
  const { positions, indices, colors, parameters } = mesh;
  const values = parameters ?? colors;
  if (parameters) machine.put(kernel.tableAddress(), colors.subarray(0, TABLE_SIZE));
  const valuesAt = machine.put(top, positions);
  const indicesAt = machine.put(valuesAt, values);
  machine.put(indicesAt, indices);
  kernel.setMatrix(...matrix.toArray());
  kernel.setVertices(top, valuesAt, parameters !== undefined);
  kernel.paintTriangles(indicesAt, Math.floor(indices.length / 3), Math.min(positions.length >> 1, values.length));
}
