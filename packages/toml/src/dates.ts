// Reads TOML's dates and times. Each becomes a string node whose `type` says which of the four kinds it is.
import type { Scalar, Scanner } from '@polyconf/core';
import { strictModeError } from '@polyconf/core/internal';
import { WORD } from './lexical';

const STARTS_AS_DATE_OR_TIME = /^(?:\d{4}-|\d\d:)/;
const DATE = /^(\d{4})-(\d\d)-(\d\d)(?:[Tt ](?=\d)|$)/;
const TIME = /^(?:[01]\d|2[0-3]):[0-5]\d(:(?:[0-5]\d|60)(?:\.\d+)?)?([Zz]|[+-](?:[01]\d|2[0-3]):[0-5]\d)?$/;
const HINT = 'write it as in 2024-05-01, 07:30:00 or 2024-05-01T07:30:00Z, or put text in quotes';

/** Reads the date or time whose first `word` runs from `start` to the cursor. Returns nothing for any other word. */
export function readDateTime(scanner: Scanner, word: string, start: number): Scalar<'string'> | undefined {
  if (!STARTS_AS_DATE_OR_TIME.test(word)) return undefined;
  const { text, source, offset } = scanner;
  // A space may stand between a date and its time.
  if (word.length === 'YYYY-MM-DD'.length && /^ \d\d/.test(text.slice(offset, offset + 3))) {
    scanner.offset++;
    scanner.skip(WORD);
  }
  const end = scanner.offset;
  const value = text.slice(start, end);
  const [date = '', year, month, day] = DATE.exec(value) ?? [];
  if (date && !isInCalendar(Number(year), Number(month), Number(day))) {
    throw scanner.error('this date does not exist', start, { end });
  }
  if (date === value) return { kind: 'string', value, source, start, end, type: 'local-date' };

  const [time, seconds, zone] = TIME.exec(value.slice(date.length)) ?? [];
  if (!time || (zone && !date)) throw scanner.error('this is not a valid date or time', start, { end, hint: HINT });
  if (!seconds && scanner.strict) throw strictModeError(scanner, 'a time without seconds', start, end);
  const typeWithDate = zone ? 'offset-date-time' : 'local-date-time';
  return { kind: 'string', value, source, start, end, type: date ? typeWithDate : 'local-time' };
}

function isInCalendar(year: number, month: number, day: number): boolean {
  const isLeapYear = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const daysInMonth = [31, isLeapYear ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1] ?? 0;
  return day >= 1 && day <= daysInMonth;
}
