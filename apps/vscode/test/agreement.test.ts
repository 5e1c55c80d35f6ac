import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { parseDocumentWith } from '@polyconf/core';
import { BUILT_IN_DIALECTS } from 'polyconf/internal';
import { describe, expect, test } from 'vitest';
import { casesOf, FIXTURES } from '#test/fixtures';
import { LANGUAGES } from '../src/languages';
import { scopesOf } from './support/scopes';

const KEY = /^(support\.type\.property-name|entity\.name\.section)/;
const SCOPES = {
  string: /^string|^constant\.other|^entity\.name\.tag/,
  template: /^string/,
  bytes: /^string\.quoted\.other\.bytes/,
  integer: /^constant\.numeric\.integer/,
  float: /^constant\.numeric\.float/,
  boolean: /^constant\.language\.boolean/,
  null: /^constant\.language\.null/,
  variable: /variable\.other/,
  reference: /variable\.other\.reference/,
};

function disagreements(dialect, text) {
  const document = parseDocumentWith(dialect.grammar, text);
  const scopes = scopesOf(dialect.name, text);
  const found = [];
  const check = ({ start, end }, pattern) => {
    const wrong = scopes.slice(start, end).find((scope) => scope !== undefined && !pattern.test(scope));
    if (wrong !== undefined) found.push(`${text.slice(start, end)} at ${start} is "${wrong}", not ${pattern}`);
  };
  // The span of a CLEO text also covers the indentation and comments between its chunks.
  const piecesOf = (node) =>
    dialect.name === 'cleo' && node.kind === 'string'
      ? [...text.slice(node.start, node.end).matchAll(/(?<=^ *)".*/gm)].map(({ 0: chunk, index }) => ({
          start: node.start + index,
          end: node.start + index + chunk.length,
        }))
      : [node];
  const visit = (node) => {
    if (node.kind in SCOPES) for (const span of piecesOf(node)) check(span, SCOPES[node.kind]);
    if (node.label) check(node.label, /^entity\.name\.tag/);
    if (node.hint) check({ start: node.hint.start, end: node.hint.start + 2 }, /^storage\.type|^punctuation/);
    for (const part of node.parts ?? []) if (typeof part !== 'string') check(part, /variable\.other/);
    for (const item of node.items ?? []) visit(item);
    for (const entry of node.entries ?? []) {
      check({ start: entry.keyStart, end: entry.keyEnd }, KEY);
      if (entry.label) check(entry.label, /^entity\.name\.tag/);
      for (const { value } of entry.qualifiers ?? []) visit(value);
      visit(entry.value);
    }
  };
  visit(document.root);
  for (const { value } of document.schemas ?? []) visit(value);
  for (const directive of document.directives) (directive.paths ?? [directive.value]).forEach(visit);
  for (const comment of document.comments) check(comment, /comment\./);
  scopes.forEach((scope = '', at) => {
    const inComment = document.comments.some(({ start, end }) => start <= at && at < end);
    const extra = scope.includes('comment.') && !inComment;
    if (extra || scope.includes('invalid.')) found.push(`${text[at]} at ${at} is "${scope}"`);
  });
  return found;
}

describe.each(LANGUAGES.map(({ id }) => id))('the %s grammar agrees with the parser', (id) => {
  const dialect = BUILT_IN_DIALECTS.find(({ name }) => name === id);
  const service = readdirSync(join(FIXTURES, 'service')).find((name) => dialect.extensions.includes(extname(name)));
  const cases = [
    ...casesOf(id).filter((row) => !row.error && row.input !== undefined),
    { name: 'service', input: readFileSync(join(FIXTURES, 'service', service), 'utf8') },
  ];

  test.each(cases)('on $name', ({ input }) => {
    // An editor removes the byte order mark before it highlights.
    expect(disagreements(dialect, input.replace(/^\uFEFF/, '')), input.slice(0, 300)).toEqual([]);
  });
});
