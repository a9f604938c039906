// Text objects, state and positioning (ISO 32000-2, 9.3 and 9.4).
import { Dict, OperandKind } from '@platen/pdf-parser';
import { Matrix } from '@platen/raster';
import { FontStore } from '../../font/font-store';
import type { GraphicsState } from '../graphics-state';
import type { Interpreter } from '../interpreter';
import { showText } from '../show-text';
import type { Handler, OperatorTable } from './operator-table';

function setTextMatrix(state: GraphicsState, matrix: Matrix): void {
  state.textMatrix = matrix;
  state.lineX = 0;
  state.lineY = 0;
  moveLine(state, 0, 0);
}

function moveLine(state: GraphicsState, x: number, y: number): void {
  state.lineX += x;
  state.lineY += y;
  state.penX = state.lineX;
  state.penY = state.lineY;
}

function endText(interpreter: Interpreter): void {
  const { textClip } = interpreter;
  interpreter.textClip = undefined;
  if (textClip) interpreter.clip(textClip, 'nonzero', Matrix.IDENTITY);
}

const selectFont: Handler = (interpreter, numbers, at) => {
  const dict = interpreter.resource('Font', at);
  const fonts = interpreter.context.service(FontStore);
  interpreter.state.font = dict instanceof Dict ? fonts.get(dict) : fonts.fallback();
  interpreter.state.fontSize = numbers[at + 1];
};

const moveAndSetLeading: Handler = ({ state }, numbers, at) => {
  state.leading = -numbers[at + 1];
  moveLine(state, numbers[at], numbers[at + 1]);
};

/** Stray operands before the array must not be taken for adjustments. */
function showArray(interpreter: Interpreter): void {
  const { kinds, count } = interpreter.lexer;
  let slot = 0;
  while (slot < count && kinds[slot] !== OperandKind.ArrayStart) slot++;
  showText(interpreter, slot < count ? slot : 0);
}

function showOnNextLine(interpreter: Interpreter, slot: number): void {
  moveLine(interpreter.state, 0, -interpreter.state.leading);
  showText(interpreter, slot);
}

const spaceAndShow: Handler = (interpreter, numbers, at) => {
  interpreter.state.wordSpacing = numbers[at];
  interpreter.state.charSpacing = numbers[at + 1];
  showOnNextLine(interpreter, at + 2);
};

function parameter(set: (state: GraphicsState, value: number) => number): [number, Handler] {
  return [1, ({ state }, numbers, at) => set(state, numbers[at])];
}

export const textOperators: OperatorTable = {
  BT: [0, (it) => setTextMatrix(it.state, Matrix.IDENTITY)],
  ET: [0, endText],

  Tf: [2, selectFont],
  Tc: parameter((state, value) => (state.charSpacing = value)),
  Tw: parameter((state, value) => (state.wordSpacing = value)),
  Tz: parameter((state, value) => (state.horizontalScale = value / 100)),
  TL: parameter((state, value) => (state.leading = value)),
  Ts: parameter((state, value) => (state.rise = value)),
  Tr: parameter((state, value) => (state.renderMode = value >= 0 && value <= 7 ? value | 0 : state.renderMode)),

  Td: [2, (it, n, i) => moveLine(it.state, n[i], n[i + 1])],
  TD: [2, moveAndSetLeading],
  Tm: [6, (it, n, i) => setTextMatrix(it.state, new Matrix(n[i], n[i + 1], n[i + 2], n[i + 3], n[i + 4], n[i + 5]))],
  'T*': [0, (it) => moveLine(it.state, 0, -it.state.leading)],

  Tj: [1, (it, _, slot) => showText(it, slot)],
  TJ: [1, showArray],
  "'": [1, (it, _, slot) => showOnNextLine(it, slot)],
  '"': [3, spaceAndShow],
};
