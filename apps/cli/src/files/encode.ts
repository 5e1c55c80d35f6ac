// Encodes text for writing, in the encoding that the file already has.
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Encoding } from '@polyconf/core/internal';
import { ConfigError } from 'polyconf';
import { displayName } from './inputs';

export const PLAIN_UTF8: Encoding = { label: 'utf-8', bom: false };
const MARKED: readonly Encoding[] = ['utf-8', 'utf-16le', 'utf-16be'].map((label) => ({ label, bom: true }));

/** Only UTF-8 and UTF-16 are written, because a legacy code page cannot hold every character. `path` is for errors. */
export function encode(text: string, { label, bom }: Encoding, path: string): Buffer {
  const errorFor = (cause: string, hint?: string): ConfigError => {
    const reason = `cannot write ${displayName(path)}: ${cause}`;
    return new ConfigError({ code: 'encoding', reason, hint, file: resolve(path) });
  };
  if (!text.isWellFormed()) throw errorFor('the text contains half of a surrogate pair');
  const marked = bom ? `\uFEFF${text}` : text;
  if (label === 'utf-8') return Buffer.from(marked);
  if (label === 'utf-16le') return Buffer.from(marked, 'utf16le');
  if (label === 'utf-16be') return Buffer.from(marked, 'utf16le').swap16();
  throw errorFor(`it is in ${label}, and only UTF-8 and UTF-16 are written`, 'save it as UTF-8 first');
}

/** The encoding that a file's BOM names, or else plain UTF-8. */
export function markedEncoding(path: string): Encoding {
  const head = Buffer.alloc(4);
  try {
    if (!statSync(path).isFile()) return PLAIN_UTF8;
    const descriptor = openSync(path, 'r');
    readSync(descriptor, head);
    closeSync(descriptor);
    return MARKED.find((encoding) => head.indexOf(encode('', encoding, path)) === 0) ?? PLAIN_UTF8;
  } catch {
    // The write that follows reports what is wrong with the file.
    return PLAIN_UTF8;
  }
}
