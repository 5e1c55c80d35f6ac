// The keywords that describe a key, whether they come from `.meta()`, a JSON Schema or the `keywords` option.

import { quoteName } from '../../errors/messages';
import { bareName, likelyTypoOf } from '../../errors/suggestions';

/** What polyconf can be told about one key, with zod's `.meta()` or with the `keywords` option. */
export type Keywords = {
  /** Shown when the key is missing, in `--help`, in templates and in the editor. */
  readonly description?: string;
  /** A short name for the key, for a generated JSON Schema. */
  readonly title?: string;
  /** Sample values, for templates and the editor. */
  readonly examples?: readonly unknown[];
  /** The variable that sets the key. Of several, the first that is set wins. */
  readonly env?: string | readonly string[];
  /** The command-line flag that sets the key, without its dashes, or several such flags. */
  readonly flag?: string | readonly string[];
  /** `true` hides the value and everything below it. `false` shows a value that would be hidden by default. */
  readonly secret?: boolean;
  /** Converts text such as `5 minutes` or `10 MiB` to a number of this unit. */
  readonly unit?: 'ms' | 's' | 'bytes';
  /** Makes a relative path absolute, starting from the file that wrote it. */
  readonly relativeToFile?: boolean;
  /** An earlier name of the key in the same object, or several. They still work, with a warning. */
  readonly renamedFrom?: string | readonly string[];
  /** Setting the key gives a warning. A sentence becomes the warning's hint. */
  readonly deprecated?: boolean | string;
  /** Deprecates the key with this hint. Use it in `.meta()`, where zod's types allow `deprecated` only as a boolean. */
  readonly deprecationMessage?: string;
};

/** `Keywords` in the form that the code uses. Each keyword that takes one name or several is a list. */
export interface NodeKeywords {
  readonly description?: string;
  readonly title?: string;
  readonly examples?: readonly unknown[];
  /** The variables that set the key, in order of priority. It is never empty. */
  readonly env?: readonly string[];
  /** The flags that set the key, without their dashes. It is never empty. */
  readonly flag?: readonly string[];
  /** `true` hides the value and `false` shows it. If it is unset, the key's name and the value's origin decide. */
  readonly secret?: boolean;
  readonly unit?: string;
  readonly relativeToFile?: boolean;
  readonly renamedFrom?: readonly string[];
  readonly deprecated?: true | string;
}

/** A keyword that is misspelt or has a value of the wrong type. */
export interface KeywordMistake {
  readonly name: string;
  /** How to write it. */
  readonly hint: string;
}

type Metadata = Readonly<Record<string, unknown>>;
type Requirement = readonly [wanted: string, test: (value: unknown) => boolean];

const TEXT: Requirement = ['a string', (value) => typeof value === 'string'];
const NAMES: Requirement = ['a name or a list of names', (value) => [value].flat().every(isText)];
const BOOLEAN: Requirement = ['true or false', (value) => typeof value === 'boolean'];

const REQUIREMENTS: Readonly<Record<keyof Keywords, Requirement>> = {
  description: TEXT,
  title: TEXT,
  examples: ['a list', Array.isArray],
  env: NAMES,
  flag: NAMES,
  secret: BOOLEAN,
  unit: ["'ms', 's' or 'bytes'", (value) => value === 'ms' || value === 's' || value === 'bytes'],
  relativeToFile: BOOLEAN,
  renamedFrom: NAMES,
  deprecated: ['true or a sentence', (value) => typeof value === 'boolean' || typeof value === 'string'],
  deprecationMessage: TEXT,
};

/** The keywords that change a load. Other tools share the remaining ones, and have forms of their own for them. */
const LOAD_KEYWORDS = ['env', 'flag', 'secret', 'unit', 'relativeToFile', 'renamedFrom', 'deprecated'];

/** Takes the keywords out of metadata. One with a value of the wrong type is left out. */
export function keywordsIn(meta: Metadata | undefined): NodeKeywords | undefined {
  if (!meta) return undefined;
  const { description, title, examples, unit, relativeToFile, deprecationMessage } = meta;
  const deprecated = meta.deprecated !== false && isText(deprecationMessage) ? deprecationMessage : meta.deprecated;
  const env = namesIn(meta.env);
  const flag = namesIn(meta.flag)?.map((name) => name.replace(/^--?/, ''));
  const renamedFrom = namesIn(meta.renamedFrom);
  const secret = secretIn(meta.secret);
  return {
    ...(isText(description) && { description }),
    ...(isText(title) && { title }),
    ...(Array.isArray(examples) && { examples }),
    ...(env && { env }),
    ...(flag && { flag }),
    ...(secret !== undefined && { secret }),
    ...(isText(unit) && { unit }),
    ...(relativeToFile === true && { relativeToFile }),
    ...(renamedFrom && { renamedFrom }),
    ...((deprecated === true || isText(deprecated)) && { deprecated }),
  };
}

/** The mistakes in metadata that other tools may use too. A name that resembles no keyword is left to them. */
export function mistakesInMetadata(meta: Metadata | undefined): KeywordMistake[] {
  return Object.entries(meta ?? {}).flatMap(([name, value]) => {
    if (LOAD_KEYWORDS.includes(name)) return wrongType(name, value) ?? [];
    const suggestion = /^(?:x-|\$)/.test(name) ? undefined : likelyTypoOf(name, LOAD_KEYWORDS);
    if (!suggestion || isOtherShortWord(name, suggestion)) return [];
    // `units: 'kg'` would be no valid `unit`, so it is for another tool. A lost `secret` is always worth a warning.
    if (suggestion !== 'secret' && wrongType(suggestion, value)) return [];
    return { name, hint: `did you mean ${quoteName(suggestion)}?` };
  });
}

/** The first mistake in an object that may hold nothing but keywords. */
export function mistakeInKeywords(keywords: Metadata): KeywordMistake | undefined {
  const known = Object.keys(REQUIREMENTS);
  const name = Object.keys(keywords).find((each) => !known.includes(each));
  if (name === undefined) return known.map((each) => wrongType(each, keywords[each])).find(Boolean);
  const suggestion = likelyTypoOf(name, known);
  return { name, hint: suggestion ? `did you mean ${quoteName(suggestion)}?` : `the keywords are ${known.join(', ')}` };
}

function wrongType(name: string, value: unknown): KeywordMistake | undefined {
  const [wanted, test] = REQUIREMENTS[name as keyof Keywords];
  return value === undefined || test(value) ? undefined : { name, hint: `it must be ${wanted}` };
}

/** One other letter in a short word makes another word, as in `init` and `unit`. Swapped letters are still a typo. */
function isOtherShortWord(name: string, keyword: string): boolean {
  const sorted = (word: string): string => [...bareName(word)].sort().join('');
  return keyword.length <= 4 && bareName(name).length === keyword.length && sorted(name) !== sorted(keyword);
}

function namesIn(value: unknown): string[] | undefined {
  const names = [value].flat().filter(isText);
  return names.length > 0 ? [...new Set(names)] : undefined;
}

/** Only a real `false` shows a value. A mistyped mark, such as the text `'true'`, errs on the side of hiding it. */
function secretIn(value: unknown): boolean | undefined {
  if (typeof value === 'boolean') return value;
  return value && value !== 'false' ? true : undefined;
}

function isText(value: unknown): value is string {
  return typeof value === 'string' && value !== '';
}
