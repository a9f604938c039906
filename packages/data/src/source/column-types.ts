// Turns the text of a CSV's columns into numbers and dates.
import { DataError, quoted } from '../data-error';
import { type Conventions, decide, type Notation } from '../values/conventions';
import { DATES } from '../values/dates';
import { isCode, NUMBERS } from '../values/numbers';
import type { Value } from '../values/value';

/** What people and programs put among numbers or dates where there is none. */
const NO_VALUE = /^(?:[-–—]|#?n\/?a|null|none|nan|\\N)$/i;
/** How spreadsheets are told to leave digits alone. */
const FORCED_TEXT = /^="(.*)"$|^'(\d+)$/;
/** Such as kg, $, (m2) or [dd.mm.yyyy]. */
const UNIT = /^\D{1,16}?[23]?[)\]]?$/;

interface Survey {
  readonly notation: Notation;
  /** The choices of convention that some of its values allow alone. */
  readonly evidence: ReadonlySet<string>;
}

/** Undefined unless most of the column is in that notation. One code makes all of its numbers codes. */
function survey(rows: readonly Value[][], column: number, notation: Notation): Survey | undefined {
  const evidence = new Set<string>();
  let lead = 0;
  for (const row of rows) {
    const text = row[column];
    if (typeof text !== 'string' || NO_VALUE.test(text)) continue;
    if (notation === NUMBERS && (isCode(text) || FORCED_TEXT.test(text))) return undefined;
    const readings = notation.read(text);
    lead += readings ? 1 : -1;
    if (readings?.includes(undefined)) evidence.add(notation.choices[readings[0] === undefined ? 1 : 0]);
  }
  return lead > 0 ? { notation, evidence } : undefined;
}

/** What the column's own values settle, or where they say nothing, those of the other columns. */
function choiceFor({ notation, evidence }: Survey, all: readonly (Survey | undefined)[]): string | undefined {
  const others = all.flatMap((other) => (other?.notation === notation ? [...other.evidence] : []));
  const choices = evidence.size > 0 ? evidence : new Set(others);
  return choices.size === 1 ? [...choices][0] : undefined;
}

function readCell(text: string, notation: Notation | undefined, choice: string | undefined): Value {
  const readings = notation?.read(text);
  if (!notation || !readings) return notation && NO_VALUE.test(text) ? null : text.replace(FORCED_TEXT, '$1$2');
  const value = decide(notation, text, readings, choice);
  return notation === DATES ? new Date(value) : value;
}

/** Whether `row` gives the units of the numbers and dates in the `later` rows, and says nothing else. */
export function isRowOfUnits(row: readonly Value[], later: readonly Value[][]): boolean {
  const notes = row.flatMap((text, column) =>
    typeof text === 'string' && !NO_VALUE.test(text) ? { text, column } : [],
  );
  const isUnit = ({ text, column }: (typeof notes)[number]) =>
    UNIT.test(text) && (survey(later, column, NUMBERS) ?? survey(later, column, DATES)) !== undefined;
  // One plain word may as well be a record that is nearly empty.
  const isTelling = notes.length > 1 || (row.length > 1 && /[^\p{L}\s]/u.test(notes[0]?.text ?? ''));
  return isTelling && notes.every(isUnit);
}

/**
 * Changes `rows` in place. `placeOf` names a row for a message.
 * @throws DataError `value` where neither the file nor `conventions` settles how a value is read
 */
export function typeColumns(
  columns: readonly string[],
  rows: readonly Value[][],
  conventions: Conventions,
  placeOf: (row: number) => string,
): void {
  const surveys = columns.map((_, column) => survey(rows, column, NUMBERS) ?? survey(rows, column, DATES));
  for (const [column, found] of surveys.entries()) {
    const choice = found && (conventions[found.notation.setting] ?? choiceFor(found, surveys));
    for (const [index, row] of rows.entries()) {
      const text = row[column];
      try {
        if (typeof text === 'string') row[column] = readCell(text, found?.notation, choice);
      } catch (error) {
        throw error instanceof DataError ? error.at(`${placeOf(index)}, column ${quoted(columns[column])}`) : error;
      }
    }
  }
}
