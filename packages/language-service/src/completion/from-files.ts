// Completes variables, reference segments and import paths, from the document and the files around it.

import type { Value } from '@polyconf/core';
import type { Range } from '@polyconf/edit';
import { editSupportOf } from 'polyconf/internal';
import { Analysis } from '../analysis/analysis';
import { describePath } from '../analysis/key-facts';
import { usesOf } from '../analysis/keys';
import { covers } from '../analysis/nodes';
import { preview, shorten } from '../analysis/preview';
import { segmentsOf } from '../analysis/references';
import { type Mask, maskOf } from '../analysis/secrets';
import { choicesFor, selectorText } from '../analysis/segment-choices';
import { entrySnippet } from '../analysis/snippets';
import { hostVariables, nameOf, variablesAt } from '../analysis/variables';
import { isRemote } from '../json-schema/bundle';
import { type Completion, named } from './completion';
import type { Cursor } from './cursor';
import { MARK } from './probes';

const FROM_ENVIRONMENT = 'environment variable';

export function variableCompletions({ analysis, role, offset, text }: Cursor<'variable'>): Completion[] {
  const name = unmarked(nameOf(role.node));
  return variableNames(analysis, role.node, role.path, text.slice(name.start, offset)).map(([each, detail]) =>
    named('variable', each, name, detail),
  );
}

/** Completes a lone `$` in a language that writes variables as `$["NAME"]`. */
export function bracketedVariablesFor({ analysis, role, guess, offset, text }: Cursor<'value'>): Completion[] {
  const { dialect } = analysis;
  const bracketed = (name: string): string => `$["${name}"]`;
  if (text[guess.start] !== '$') return [];
  const sample = new Analysis(entrySnippet(dialect, 'k', 'scalar').before + bracketed(MARK), dialect).exact;
  if (!('root' in sample) || sample.root.entries[0]?.value.kind !== 'variable') return [];
  return variableNames(analysis, guess, role.path, text.slice(guess.start + 1, offset)).map(([name, detail]) => ({
    ...named('variable', name, guess, detail),
    text: bracketed(name),
    filter: `$${name}`,
  }));
}

function variableNames(
  analysis: Analysis,
  use: Range,
  path: Cursor<'variable'>['role']['path'],
  typed: string,
): [name: string, detail: string][] {
  const mask = maskOf(analysis);
  const known = variablesAt(analysis, use).map(
    ({ name, value }) => [name, value ? detailOf(value, mask) : FROM_ENVIRONMENT] as const,
  );
  const own = path && describePath(analysis, path)?.schemaNode.env;
  const read = (analysis.document ? usesOf(analysis.document) : []).flatMap(({ node }) =>
    node.kind === 'variable' && !node.name.includes(MARK) ? node.name : [],
  );
  // The editor's environment has many variables, so they are offered only after the first letter.
  const hosts = hostVariables(analysis).filter((name) => typed && name.startsWith(typed));
  const others = [own ?? [], read, hosts].flat();
  const names = new Map(known);
  for (const name of others) if (!names.has(name)) names.set(name, FROM_ENVIRONMENT);
  return [...names].filter(([name]) => /^\w+$/.test(name));
}

export function segmentCompletions({ analysis, role, guess, offset, text }: Cursor<'reference'>): Completion[] {
  const { node, path, isUnquoted } = role;
  const marked = isUnquoted ? guess.start + 1 : offset;
  const segment = analysis.tree && segmentsOf(node, path, analysis.tree).find((each) => covers(each, marked));
  if (!segment) return [];
  const mask = maskOf(analysis);
  return choicesFor(analysis, node, path, segment).map(({ name, value, ...edit }) => ({
    ...named('reference', name, isUnquoted ? guess : unmarked(edit), detailOf(value, mask)),
    text: isUnquoted ? selectorText(node, segment, name) : edit.text,
    filter: isUnquoted ? name : text.slice(edit.start, segment.start) + name,
  }));
}

export function pathCompletions({ analysis, guess, text, offset }: Cursor<'import'>): Completion[] {
  const { dialect, options } = analysis;
  const { file, files, importBase } = options;
  const quote = /^["']?/.exec(text.slice(guess.start, offset))?.[0] ?? '';
  const typed = text.slice(guess.start + quote.length, offset);
  const folder = typed.slice(0, typed.lastIndexOf('/') + 1);
  if (!file || !files || isRemote(typed)) return [];
  const absoluteFolder = files.host.resolve(importBase ?? files.host.resolve(file, '..'), folder || '.');
  // A language with `bringsKeys` can also import `.env` files.
  const extensions = [...dialect.extensions, ...(editSupportOf(dialect).layout?.bringsKeys ? ['.env'] : [])];
  const isClosed = quote !== '' && guess.end > offset && text[guess.end - 1] === quote;
  const range = { start: guess.start + (quote ? 1 + folder.length : 0), end: guess.end - Number(isClosed) };
  const [opener, closer] = quote ? ['', isClosed ? '' : quote] : [`"${folder}`, '"'];
  return files.list(absoluteFolder).flatMap(({ name, isFolder }): Completion[] => {
    const isFile = !isFolder && extensions.some((each) => name.toLowerCase().endsWith(each));
    if (
      /["'\\$]/.test(name) ||
      (isFolder ? name.startsWith('.') : !isFile) ||
      files.host.resolve(absoluteFolder, name) === file
    )
      return [];
    const written = opener + name + (isFolder ? '/' : '');
    const common = {
      ...named(isFolder ? 'folder' : 'file', shorten(name), range),
      text: written + closer,
      filter: (quote ? '' : folder) + name,
    };
    return [
      isFolder ? { ...common, selection: { start: written.length, end: written.length }, continues: true } : common,
    ];
  });
}

/** Maps a range that contains `MARK` back to the text as it was typed. */
function unmarked({ start, end }: Range): Range {
  return { start, end: end - MARK.length };
}

function detailOf(value: Value, mask: Mask): string {
  return 'value' in value ? shorten(preview(mask(value))) : value.kind;
}
