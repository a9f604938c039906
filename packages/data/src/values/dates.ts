// A date is a time on a clock, in no time zone: it is held as that time in UTC.
import type { Notation, Readings } from './conventions';

const DAY = 86_400_000;
/** The number that spreadsheets give 1 January 1970. */
const UNIX_EPOCH = 25_569;
/** A year of two digits below this is after 2000. */
const CENTURY_TURN = 30;
const LONGEST = 64;

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+/i;
const TIME = /(?:T|,?\s+)(\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))?\s*(?:([ap])\.?m\.?)?\s*(?:Z|UTC|[+-]\d\d:?\d\d)?$/i;
const YEAR_FIRST = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)$/;
const DOTTED = /^(\d\d?)\.\s?(\d\d?)\.\s?(\d{4})$|^(\d\d)\.(\d\d)\.(\d\d)$/;
const EITHER_ORDER = /^(\d\d?)([-/])(\d\d?)\2(\d{4}|\d\d)$/;
const DAY_AND_NAME = /^(\d\d?)(?:st|nd|rd|th|\.)?[-/\s]?([a-z]{3,9})\.?,?[-/\s]?(\d{4}|\d\d)$/i;
const NAME_AND_DAY = /^([a-z]{3,9})\.?[-\s](\d\d?)(?:st|nd|rd|th)?,?[-\s](\d{4})$/i;

/** A date as spreadsheets count it: in days from 30 December 1899. */
export const serialOf = (date: Date) => date.getTime() / DAY + UNIX_EPOCH;

export const dateOfSerial = (serial: number) => new Date(Math.round((serial - UNIX_EPOCH) * DAY));

/** As ISO 8601 has it, with a space before any time. */
export function dateText(date: Date): string {
  const [day, time] = date.toISOString().split('T');
  return time === '00:00:00.000Z' ? day : `${day} ${time.slice(0, 8)}`;
}

function midnight(yearText: string, month: number | string, day: string): number | undefined {
  const given = Number(yearText);
  const year = yearText.length > 2 ? given : given + (given < CENTURY_TURN ? 2000 : 1900);
  const date = new Date(Date.UTC(year, Number(month) - 1, Number(day)));
  return date.getUTCFullYear() === year && date.getUTCMonth() === Number(month) - 1 ? date.getTime() : undefined;
}

const monthNamed = (name: string) => MONTHS.findIndex((month) => month.startsWith(name.toLowerCase())) + 1;

function readDay(text: string): Readings {
  const both = (time: number | undefined): Readings => [time, time];
  let parts = YEAR_FIRST.exec(text);
  if (parts) return both(midnight(parts[1], parts[3], parts[4]));
  parts = EITHER_ORDER.exec(text);
  if (parts) return [midnight(parts[4], parts[3], parts[1]), midnight(parts[4], parts[1], parts[3])];
  parts = DOTTED.exec(text);
  if (parts) return both(midnight(parts[3] ?? parts[6], parts[2] ?? parts[5], parts[1] ?? parts[4]));
  parts = DAY_AND_NAME.exec(text);
  if (parts) return both(midnight(parts[3], monthNamed(parts[2]), parts[1]));
  parts = NAME_AND_DAY.exec(text);
  return both(parts ? midnight(parts[3], monthNamed(parts[1]), parts[2]) : undefined);
}

function sinceMidnight([, hourText, minutes, seconds = '0', half]: RegExpExecArray): number | undefined {
  const hours = half ? (Number(hourText) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hourText);
  const isValid = hours < 24 && Number(minutes) < 60 && Number(seconds) < 61;
  return isValid ? Math.round(((hours * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000) : undefined;
}

function readDate(text: string): Readings | undefined {
  if (text.length < 6 || text.length > LONGEST || !/\d\d/.test(text)) return undefined;
  const time = TIME.exec(text);
  const offset = time ? sinceMidnight(time) : 0;
  const [first, second] = readDay(text.slice(0, time?.index).replace(WEEKDAY, ''));
  if (offset === undefined || (first === undefined && second === undefined)) return undefined;
  return [first === undefined ? first : first + offset, second === undefined ? second : second + offset];
}

/** Dates as people write them, read as milliseconds. */
export const DATES: Notation = {
  setting: 'dateOrder',
  choices: ['DMY', 'MDY'],
  read: readDate,
  describe: (time) => dateText(new Date(time)),
};
