import { formatDocument, type RewritableDialect } from '@polyconf/core/internal/rewrite';
import type { LoadOptions } from '../options';
import { Draft, type Text } from './draft';
import type { FormatOptions } from './rewrite';

export function format(text: Text, options: LoadOptions, indent: FormatOptions['indent']): string {
  const { document, dialect, parse } = new Draft(text, options, 'formatted');
  return formatDocument(document, (dialect as RewritableDialect).layout, parse, indent);
}
