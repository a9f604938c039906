// The graphics state operators (ISO 32000-2, 8.4.4 and 8.4.5).
import {
  asDict,
  asNumber,
  asNumbers,
  type Dict,
  isArray,
  OperandKind,
  type PdfValue,
  resolve,
} from '@platen/pdf-parser';
import { LINE_CAPS, LINE_JOINS, Matrix, type StrokeStyle } from '@platen/raster';
import { clampUnit } from '../../color/color-space';
import { readTransfer } from '../../color/transfer';
import { FontStore } from '../../font/font-store';
import { blendModeOf } from '../blending';
import type { Interpreter } from '../interpreter';
import { readSoftMask } from '../soft-mask';
import type { OperatorTable } from './operator-table';

function restyle({ state }: Interpreter, change: Partial<StrokeStyle>): void {
  const old = state.strokeStyle;
  state.strokeStyle = {
    width: change.width ?? old.width,
    cap: change.cap ?? old.cap,
    join: change.join ?? old.join,
    miterLimit: change.miterLimit ?? old.miterLimit,
    dash: change.dash ?? old.dash,
    dashPhase: change.dashPhase ?? old.dashPhase,
  };
}

// Drawings often state the whole style again before each path, which then makes no new object.
function setWidth(it: Interpreter, width: number): void {
  if (Math.abs(width) !== it.state.strokeStyle.width) restyle(it, { width: Math.abs(width) });
}

function setCap(it: Interpreter, index: number): void {
  const cap = LINE_CAPS[index] ?? 'butt';
  if (cap !== it.state.strokeStyle.cap) restyle(it, { cap });
}

function setJoin(it: Interpreter, index: number): void {
  const join = LINE_JOINS[index] ?? 'miter';
  if (join !== it.state.strokeStyle.join) restyle(it, { join });
}

const setMiterLimit = (it: Interpreter, limit: number) => restyle(it, { miterLimit: Math.max(1, limit) });

function setDash(interpreter: Interpreter, [lengths, phase]: readonly PdfValue[]): void {
  const dash = asNumbers(lengths)?.map(Math.abs) ?? [];
  interpreter.job.work.left -= dash.length;
  restyle(interpreter, { dash: dash.some((length) => length > 0) ? dash : [], dashPhase: asNumber(phase) ?? 0 });
}

function dashOperator(interpreter: Interpreter, numbers: Float64Array): void {
  const { kinds, count } = interpreter.lexer;
  const { dash, dashPhase } = interpreter.state.strokeStyle;
  const isSolid = count === 3 && kinds[1] === OperandKind.ArrayEnd;
  if (!(isSolid && dash.length === 0 && dashPhase === numbers[2]))
    setDash(interpreter, interpreter.operands().slice(-2));
}

function setFont({ state, context }: Interpreter, [font, size]: readonly PdfValue[]): void {
  const dict = asDict(font);
  if (dict) state.font = context.service(FontStore).get(dict);
  state.fontSize = asNumber(size) ?? state.fontSize;
}

const NUMBER_PARAMETERS = new Map([
  ['LW', setWidth],
  ['LC', setCap],
  ['LJ', setJoin],
  ['ML', setMiterLimit],
]);

function applyTransparency(interpreter: Interpreter, parameters: Dict): void {
  const { state } = interpreter;
  state.fillAlpha = clampUnit(parameters.number('ca') ?? state.fillAlpha);
  state.strokeAlpha = clampUnit(parameters.number('CA') ?? state.strokeAlpha);
  if (parameters.has('BM')) state.blendMode = blendModeOf(parameters.raw('BM'));
  if (parameters.has('SMask') && interpreter.wantsGraphics)
    state.softMask = readSoftMask(interpreter, parameters.dict('SMask'));
}

/** Overprint, halftones, flatness and the like concern only printing presses, and are passed over. */
function applyParameters(interpreter: Interpreter, parameters: Dict | undefined): void {
  if (!parameters) return;
  parameters.forEach((entry, key) => {
    const value = resolve(entry);
    interpreter.job.work.left--;
    if (typeof value === 'number') NUMBER_PARAMETERS.get(key)?.(interpreter, value);
    else if (key === 'D' && isArray(value)) setDash(interpreter, value);
    else if (key === 'Font' && isArray(value)) setFont(interpreter, value);
  });
  const transfer = parameters.raw('TR2') ?? parameters.raw('TR');
  if (transfer && interpreter.wantsGraphics) interpreter.state.transfer = readTransfer(interpreter.context, transfer);
  if (!interpreter.job.options.ignoreTransparency) applyTransparency(interpreter, parameters);
}

function transform({ state }: Interpreter, n: Float64Array, i: number): void {
  state.ctm = new Matrix(n[i], n[i + 1], n[i + 2], n[i + 3], n[i + 4], n[i + 5]).andThen(state.ctm);
}

export const stateOperators: OperatorTable = {
  q: [0, (it) => it.save()],
  Q: [0, (it) => it.restore()],
  cm: [6, transform],
  gs: [1, (it, _, slot) => applyParameters(it, asDict(it.resource('ExtGState', slot)))],
};

export const lineStyleOperators: OperatorTable = {
  w: [1, (it, n, i) => setWidth(it, n[i])],
  J: [1, (it, n, i) => setCap(it, n[i])],
  j: [1, (it, n, i) => setJoin(it, n[i])],
  M: [1, (it, n, i) => setMiterLimit(it, n[i])],
  d: [2, dashOperator],
};
