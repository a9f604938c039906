// The colour operators (ISO 32000-2, 8.6.8).
import { OperandKind } from '@platen/pdf-parser';
import type { Paint } from '../../device';
import { CMYK, Color, GRAY, LazySpace, NO_PAINT, RGB, type SpaceSource } from '../color-paint';
import type { Interpreter } from '../interpreter';
import { readPattern } from '../pattern';
import type { Handler, OperatorTable } from './operator-table';

type Side = 'fill' | 'stroke';

function setPaint({ state }: Interpreter, side: Side, source: SpaceSource, paint: Paint): void {
  if (state.isColorFixed) return;
  if (side === 'fill') {
    state.fillSpace = source;
    state.fill = paint;
  } else {
    state.strokeSpace = source;
    state.stroke = paint;
  }
}

function colorIn(interpreter: Interpreter, source: SpaceSource, components?: number[]): Paint {
  const space = interpreter.wantsGraphics ? source.space : undefined;
  return space && (space.paintsNothing || space.family === 'Pattern') ? NO_PAINT : new Color(source, components);
}

/** `g`, `rg` and `k`. The resources may put another space in the device space's place (8.6.5.6). */
function deviceColor(
  side: Side,
  family: 'Gray' | 'RGB' | 'CMYK',
  plain: SpaceSource,
  count: number,
): [number, Handler] {
  const [replacement, name] = [`Default${family}`, `Device${family}`];
  const handler: Handler = (interpreter, numbers, at) => {
    const { context, resources } = interpreter;
    const components: number[] = [];
    for (let i = 0; i < count; i++) components.push(numbers[at + i]);
    const source = resources.dict('ColorSpace')?.has(replacement) ? new LazySpace(context, name, resources) : plain;
    setPaint(interpreter, side, source, new Color(source, components));
  };
  return [count, handler];
}

function selectSpace(interpreter: Interpreter, side: Side, slot: number): void {
  const name = interpreter.lexer.name(slot) ?? 'DeviceGray';
  const value = interpreter.findResource('ColorSpace', name) ?? name;
  const source = new LazySpace(interpreter.context, value, interpreter.resources);
  setPaint(interpreter, side, source, colorIn(interpreter, source));
}

function selectColor(interpreter: Interpreter, side: Side): void {
  const { lexer, state } = interpreter;
  const source = side === 'fill' ? state.fillSpace : state.strokeSpace;
  const components: number[] = [];
  for (let slot = 0; slot < lexer.count; slot++) {
    if (lexer.kinds[slot] === OperandKind.Number) components.push(lexer.numbers[slot]);
  }
  if (lexer.name(lexer.count - 1) === undefined) {
    setPaint(interpreter, side, source, colorIn(interpreter, source, components));
  } else if (interpreter.wantsGraphics && !state.isColorFixed) {
    const tint = new Color({ space: source.space?.base }, components);
    setPaint(
      interpreter,
      side,
      source,
      readPattern(interpreter, interpreter.resource('Pattern', lexer.count - 1), tint),
    );
  }
}

export const colorOperators: OperatorTable = {
  g: deviceColor('fill', 'Gray', GRAY, 1),
  G: deviceColor('stroke', 'Gray', GRAY, 1),
  rg: deviceColor('fill', 'RGB', RGB, 3),
  RG: deviceColor('stroke', 'RGB', RGB, 3),
  k: deviceColor('fill', 'CMYK', CMYK, 4),
  K: deviceColor('stroke', 'CMYK', CMYK, 4),
  cs: [1, (it, _, slot) => selectSpace(it, 'fill', slot)],
  CS: [1, (it, _, slot) => selectSpace(it, 'stroke', slot)],
  sc: [1, (it) => selectColor(it, 'fill')],
  scn: [1, (it) => selectColor(it, 'fill')],
  SC: [1, (it) => selectColor(it, 'stroke')],
  SCN: [1, (it) => selectColor(it, 'stroke')],
};
