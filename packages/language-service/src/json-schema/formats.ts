// The checks behind the `format` keyword.
import { format as libraryFormats } from '@cfworker/json-schema';

type FormatTest = (text: string) => boolean;

const TIME = /\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d(?::?\d\d)?)?/.source;
const matches =
  (pattern: RegExp): FormatTest =>
  (text) =>
    pattern.test(text);

/**
 * zod writes a format together with its own pattern, which may allow more than the standard does, such as a time
 * without a zone. So beside a pattern, these formats check only the general form.
 */
const LENIENT_FORMATS = new Map<unknown, FormatTest>([
  ['email', matches(/^[^\s@]+@[^\s@]+$/)],
  ['date-time', matches(new RegExp(`^\\d{4}-\\d\\d-\\d\\d[T ]${TIME}$`, 'i'))],
  ['time', matches(new RegExp(`^${TIME}$`, 'i'))],
  ['duration', matches(/^P[\d.,TYMWDHS]+$/)],
]);

/** The standard check of a format. A format that is not known accepts any text, as the specification says. */
export function formatTest(name: unknown): FormatTest {
  // The library rejects many working database URLs, so this uses the same check as zod.
  if (name === 'uri' || name === 'url') return (text) => URL.canParse(text);
  return typeof name === 'string' && Object.hasOwn(libraryFormats, name)
    ? (libraryFormats[name] as FormatTest)
    : () => true;
}

/** The check of a format in a schema that has a `pattern` too. */
export function formatTestBesidePattern(name: unknown): FormatTest {
  return LENIENT_FORMATS.get(name) ?? formatTest(name);
}

/** Whether a text is known to have a format. */
export function hasFormat(name: unknown, text: string): boolean {
  return typeof name === 'string' && Object.hasOwn(libraryFormats, name) && formatTest(name)(text);
}
