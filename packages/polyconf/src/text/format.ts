import { formatDocument, type RewritableDialect } from '@polyconf/core/internal/rewrite';
import type { LoadOptions } from '../options';
import { Draft, type Text } from './draft';

export function format(text: Text, options: LoadOptions, indent: Parameters<typeof formatDocument>[3]): string {
  const { document, dialect, parse } = new Draft(text, options, 'formatted');
  return formatDocument(document, (dialect as RewritableDialect).layout, parse, indent);
}
