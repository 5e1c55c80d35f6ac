// Our own wording for the YAML library's errors. Its messages use the specification's terms, and some quote the text.
import type { FaultDetails } from '@polyconf/core';
import type { ErrorCode } from 'yaml';

export interface Message extends Pick<FaultDetails, 'code' | 'hint'> {
  readonly reason: string;
}

const QUOTE_IT = 'if it is text, put it in quotes';
const MISPLACED: Message = { reason: 'this is not allowed here', hint: `check the indentation, or ${QUOTE_IT}` };
const NO_COLON: Message = {
  reason: 'expected a colon after the key',
  hint: 'write each entry as in port: 8080, with a space after the colon',
};
export const NO_COMMA: Message = { reason: 'expected a comma', hint: 'separate the items in brackets with commas' };

/** The library uses one code for several errors, so these are recognised by its message. */
const BY_MESSAGE: readonly (readonly [RegExp, Message])[] = [
  [/^Implicit (?:map keys|keys need)/, NO_COLON],
  [/^Missing , /, NO_COMMA],
  [/^Missing space after :/, { reason: 'expected a space after the colon' }],
  [/^Missing closing/, { reason: 'this string is never closed', hint: 'add the closing quote' }],
  [/^Missing directives-end/, { reason: 'expected "---" after the directives' }],
  [/^Missing newline after block sequence/, { reason: 'a list must start on the line after its anchor or tag' }],
  [
    /^Sequence item without/,
    { reason: 'expected a dash before this list item', hint: 'add "- ", or check the indentation' },
  ],
  [/^Comments must/, { reason: 'expected a space before this comment' }],
  [/^Tags and anchors must/, { reason: 'expected a space after the tag or anchor' }],
  [
    /^Block collection cannot/,
    { reason: 'a map or a list cannot start on the line of "---"', hint: 'move it to the next line' },
  ],
  [/^Block scalar header/, { reason: 'the text after | or > must start on the next line', hint: QUOTE_IT }],
  [
    /^Block scalar/,
    {
      reason: 'this line does not line up with the rest of the text after | or >',
      hint: 'indent all its lines alike, and more than their key',
    },
  ],
  [
    /^Flow .* end with/,
    { reason: 'expected a closing bracket', hint: 'add it, or indent the lines inside the brackets' },
  ],
  [/^Unexpected (?:,|empty item) in/, { reason: 'expected a value before this comma', hint: 'remove the comma' }],
  [
    /^Unexpected block-seq-ind on same line/,
    { reason: 'a list cannot start on the line of its key', hint: `move the item to the next line, or ${QUOTE_IT}` },
  ],
];

const BY_CODE: Partial<Record<ErrorCode, Message>> = {
  ALIAS_PROPS: { reason: 'an alias cannot have a tag or an anchor' },
  BAD_ALIAS: { reason: 'expected a name after * or &', hint: QUOTE_IT },
  BAD_DIRECTIVE: { reason: 'this directive is not valid' },
  BAD_DQ_ESCAPE: {
    reason: 'this is not an escape that YAML knows',
    hint: 'write \\\\ for a backslash, in a Windows path too',
  },
  BAD_INDENT: {
    reason: 'this line does not line up with the lines above it',
    hint: 'indent it like the other keys or items at its level',
  },
  BAD_PROP_ORDER: { reason: 'an anchor or a tag must come after the "-", "?" or ":"' },
  BAD_SCALAR_START: { reason: 'a value without quotes cannot start with this character', hint: QUOTE_IT },
  BLOCK_AS_IMPLICIT_KEY: {
    reason: 'a map or a list cannot begin here',
    hint: 'check the indentation, and put text that contains ": " in quotes',
  },
  BLOCK_IN_FLOW: {
    reason: 'an indented map or list is not allowed inside brackets',
    hint: 'check for a missing comma or closing bracket',
  },
  KEY_OVER_1024_CHARS: { reason: 'a key can have at most 1,024 characters' },
  MULTILINE_IMPLICIT_KEY: { reason: 'a key must be on one line', hint: 'check for a missing comma or colon' },
  MULTIPLE_ANCHORS: { reason: 'a value can have only one anchor' },
  MULTIPLE_TAGS: { reason: 'a value can have only one tag' },
  RESOURCE_EXHAUSTION: { reason: 'this value is too large or too deep for the YAML library', code: 'limit' },
  TAB_AS_INDENT: { reason: 'a tab cannot indent', hint: 'indent with spaces' },
  TAG_RESOLVE_FAILED: { reason: 'this tag is not valid', hint: QUOTE_IT },
};

export function messageFor(code: ErrorCode, libraryMessage: string): Message {
  return BY_MESSAGE.find(([pattern]) => pattern.test(libraryMessage))?.[1] ?? BY_CODE[code] ?? MISPLACED;
}
