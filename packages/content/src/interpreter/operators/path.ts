// Path construction, painting and clipping (ISO 32000-2, 8.5).
import type { FillRule, Path } from '@platen/raster';
import type { Interpreter } from '../interpreter';
import type { OperatorTable } from './operator-table';

/** It bounds the memory that one path can take. */
const MOST_COORDINATES = 2 ** 23;

/** The current path, noting where it starts in the stream. */
function building(interpreter: Interpreter): Path {
  const { path } = interpreter;
  if (path.verbCount === 0) interpreter.pathOffset = interpreter.lexer.operandsOffset;
  else if (path.coordCount > MOST_COORDINATES) interpreter.job.giveUp();
  return path;
}

/** The path that a line or a curve extends. With no current point that is an error (8.5.2.1), which viewers pass over. */
function extending(interpreter: Interpreter): Path | undefined {
  if (!interpreter.path.isEmpty) return building(interpreter);
  interpreter.warn('content-path', `${interpreter.operator} has no current point`);
  return undefined;
}

function paint(interpreter: Interpreter, fill: FillRule | undefined, stroke: boolean): void {
  const { path, state, pendingClip } = interpreter;
  interpreter.pendingClip = undefined;
  if (path.isEmpty) return;
  if (stroke) interpreter.job.work.left -= state.strokeStyle.dash.length >> 2;
  try {
    if ((fill || stroke) && interpreter.hidden === 0)
      interpreter.device.drawPath?.(path, fill, stroke, state, interpreter);
    if (pendingClip) interpreter.clip(path, pendingClip, state.ctm);
  } finally {
    path.reset();
  }
}

function closeAndPaint(interpreter: Interpreter, fill: FillRule | undefined): void {
  interpreter.path.close();
  paint(interpreter, fill, true);
}

function clipNext(interpreter: Interpreter, rule: FillRule): void {
  interpreter.pendingClip = rule;
}

export const pathOperators: OperatorTable = {
  m: [2, (it, n, i) => building(it).moveTo(n[i], n[i + 1])],
  l: [2, (it, n, i) => extending(it)?.lineTo(n[i], n[i + 1])],
  c: [6, (it, n, i) => extending(it)?.curveTo(n[i], n[i + 1], n[i + 2], n[i + 3], n[i + 4], n[i + 5])],
  v: [4, (it, n, i) => extending(it)?.curveTo(it.path.currentX, it.path.currentY, n[i], n[i + 1], n[i + 2], n[i + 3])],
  y: [4, (it, n, i) => extending(it)?.curveTo(n[i], n[i + 1], n[i + 2], n[i + 3], n[i + 2], n[i + 3])],
  re: [4, (it, n, i) => building(it).rect(n[i], n[i + 1], n[i + 2], n[i + 3])],
  h: [0, (it) => it.path.close()],

  S: [0, (it) => paint(it, undefined, true)],
  s: [0, (it) => closeAndPaint(it, undefined)],
  f: [0, (it) => paint(it, 'nonzero', false)],
  F: [0, (it) => paint(it, 'nonzero', false)],
  'f*': [0, (it) => paint(it, 'evenodd', false)],
  B: [0, (it) => paint(it, 'nonzero', true)],
  'B*': [0, (it) => paint(it, 'evenodd', true)],
  b: [0, (it) => closeAndPaint(it, 'nonzero')],
  'b*': [0, (it) => closeAndPaint(it, 'evenodd')],
  n: [0, (it) => paint(it, undefined, false)],

  W: [0, (it) => clipNext(it, 'nonzero')],
  'W*': [0, (it) => clipNext(it, 'evenodd')],
};
