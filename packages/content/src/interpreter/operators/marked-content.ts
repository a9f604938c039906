// Marked content, optional content in it, and compatibility sections (ISO 32000-2, 14.6, 8.11.3.2 and 7.8.2).
import { asDict, type Dict } from '@platen/pdf-parser';
import { OptionalContent } from '../../optional-content/optional-content';
import type { Interpreter } from '../interpreter';
import type { OperatorTable } from './operator-table';

function propertiesOf(interpreter: Interpreter): Dict | undefined {
  const { lexer } = interpreter;
  const name = lexer.name(lexer.count - 1);
  return asDict(name === undefined ? lexer.operands().at(-1) : interpreter.findResource('Properties', name));
}

function begin(interpreter: Interpreter, hasProperties: boolean): void {
  const { device, job, lexer } = interpreter;
  const tag = lexer.name(lexer.count - (hasProperties ? 2 : 1)) ?? '';
  const properties =
    hasProperties && (tag === 'OC' || device.beginMarkedContent) ? propertiesOf(interpreter) : undefined;
  // A device reads the text anew for each sequence that names it.
  job.work.spend(4 * (properties?.string('ActualText')?.bytes.length ?? 0));
  const layer = tag === 'OC' ? properties : undefined;
  const hides = layer !== undefined && !job.context.service(OptionalContent).isVisible(layer, job.options.intent);
  interpreter.marks.push(hides);
  if (hides) interpreter.hidden++;
  device.beginMarkedContent?.(tag, properties, interpreter);
}

function end(interpreter: Interpreter): void {
  const hides = interpreter.marks.pop();
  if (hides === undefined) return;
  if (hides) interpreter.hidden--;
  interpreter.device.endMarkedContent?.();
}

function unknown(interpreter: Interpreter): void {
  if (interpreter.compatibility > 0) return;
  interpreter.warn('content-operator', `${JSON.stringify(interpreter.lexer.word)} is not an operator`);
}

export const markedContentOperators: OperatorTable = {
  BMC: [0, (it) => begin(it, false)],
  BDC: [0, (it) => begin(it, true)],
  EMC: [0, end],
  BX: [0, (it) => it.compatibility++],
  EX: [0, (it) => it.compatibility > 0 && it.compatibility--],
  '?': [0, unknown],
};
