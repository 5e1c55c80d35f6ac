// Turns the bytes of a file into text.
import { quoteName } from '../errors/messages';
import type { Problem } from '../errors/problem';
import { type Decoder, newDecoder } from '../text/codecs';
import { codePageDecoder } from './code-pages';

/** The encoding of a file, kept so that an edit can write the file back the same way. */
export interface Encoding {
  /** The canonical `TextDecoder` label, such as `utf-8` or `utf-16le`. */
  readonly label: string;
  readonly bom: boolean;
}

export interface Decoded {
  /** The text without its BOM. If decoding failed, this is the valid text before the failure. */
  readonly text: string;
  readonly encoding: Encoding;
  readonly problem?: Problem;
}

const BOMS: readonly (readonly [string, readonly number[]])[] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-32', [0xff, 0xfe, 0, 0]],
  ['utf-32', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/** Decodes by the BOM, else by `label`, else as UTF-8. It never guesses, and never substitutes U+FFFD. */
export function decode(bytes: Uint8Array, label: string | undefined): Decoded {
  const [marked, bom = []] = BOMS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte)) ?? [];
  const encoding = { label: marked ?? (label === undefined ? 'utf-8' : canonicalLabel(label)), bom: bom.length > 0 };
  const failure = (reason: string, hint: string, text = ''): Decoded => {
    return { text, encoding, problem: { code: 'encoding', reason, hint } };
  };
  if (!encoding.label) {
    return failure(
      `${quoteName(label ?? '')} is not a known encoding`,
      "give a TextDecoder label, such as 'windows-1252'",
    );
  }
  if (marked === 'utf-32') return failure('the file is UTF-32', 'save it as UTF-8');
  const unmarked = marked || encoding.label.startsWith('utf-16') ? undefined : guessUtf16(bytes);
  if (unmarked) {
    return failure('the file looks like UTF-16 without a BOM', `save it as UTF-8, or pass encoding: '${unmarked}'`);
  }

  const content = bytes.subarray(bom.length);
  const text = tryDecode(content, encoding.label, true);
  if (text !== undefined) return { text, encoding };
  const hint = marked
    ? 'the file is damaged or cut short, or was joined from files in different encodings'
    : "save the file as UTF-8, or name its code page with the encoding option, such as 'windows-1252'";
  return failure(
    `the bytes here are not valid ${encoding.label.toUpperCase()}`,
    hint,
    validPrefix(content, encoding.label),
  );
}

function canonicalLabel(label: string): string {
  try {
    return newDecoder(label).encoding;
  } catch {
    return '';
  }
}

function decoderFor(label: string): Decoder {
  return label.startsWith('utf-') ? newDecoder(label) : codePageDecoder(label);
}

/** Recognises UTF-16 without a BOM, for a hint: ASCII text then has a NUL in every other byte. */
function guessUtf16(bytes: Uint8Array): string | undefined {
  const zeros = Array.from(bytes.subarray(0, 4), (byte) => (byte ? 'x' : '0')).join('');
  if (zeros === 'x0x0' || zeros === 'x0') return 'utf-16le';
  return zeros === '0x0x' || zeros === '0x' ? 'utf-16be' : undefined;
}

function tryDecode(bytes: Uint8Array, label: string, isComplete: boolean): string | undefined {
  try {
    const decoder = decoderFor(label);
    if (isComplete && label === 'utf-8') return decoder.decode(bytes);
    // Without `stream`, Node 20 takes windows-1252 for Latin-1.
    return decoder.decode(bytes, { stream: true }) + (isComplete ? decoder.decode() : '');
  } catch {
    return undefined;
  }
}

/**
 * The text before the first invalid byte. A decoder does not say where it failed, so this finds the failing chunk
 * first, and then decodes that chunk byte by byte.
 */
function validPrefix(bytes: Uint8Array, label: string): string {
  const feed = (stepAt: (offset: number) => number): { text: string; offset: number } => {
    const decoder = decoderFor(label);
    const fed = { text: '', offset: 0 };
    try {
      while (fed.offset < bytes.length) {
        const end = fed.offset + stepAt(fed.offset);
        fed.text += decoder.decode(bytes.subarray(fed.offset, end), { stream: true });
        fed.offset = end;
      }
    } catch {
      // The text decoded so far is the result.
    }
    return fed;
  };
  const chunk = 16_384;
  const failedChunk = Math.min(feed(() => chunk).offset, bytes.length);
  return feed((offset) => (offset < failedChunk ? failedChunk - offset : 1)).text;
}
