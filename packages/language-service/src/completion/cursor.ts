// Works out what is being typed at the cursor: a key, a value, a variable, a reference or an import path.

import type { Document, KeyPath, ReferenceNode, VariableNode } from '@polyconf/core';
import { applyTextEdits, type Range, type TextEdit } from '@polyconf/edit';
import { editSupportOf } from 'polyconf/internal';
import { Analysis } from '../analysis/analysis';
import { type NodeAtPath, nodesOf } from '../analysis/keys';
import { covers, usesAt } from '../analysis/nodes';
import { entrySnippet } from '../analysis/snippets';
import { type Line, linesOf, nearest } from '../recovery/lines';
import { type Guess, MARK, type Probe, probe } from './probes';

export type Role =
  /** A new entry. If `hasValue` is set, the entry exists and only its key is being typed. */
  | { readonly kind: 'key'; readonly location: NodeAtPath; readonly hasValue: boolean }
  | { readonly kind: 'value'; readonly path: KeyPath }
  | { readonly kind: 'variable'; readonly node: VariableNode; readonly path: KeyPath | undefined }
  /** `isUnquoted` means that the segment is in brackets, and that the guess added its quotes. */
  | { readonly kind: 'reference'; readonly node: ReferenceNode; readonly path: KeyPath; readonly isUnquoted?: true }
  | { readonly kind: 'import' };

/** One interpretation of the cursor's position. Just inside a bracket there may be two: a key, or an item. */
export interface Cursor<Kind extends Role['kind'] = Role['kind']> extends Probe<Extract<Role, { kind: Kind }>> {
  readonly offset: number;
  /** The text without `MARK`. */
  readonly text: string;
  readonly indent: string;
}

const WORD = '[\\p{L}\\p{N}_$./-]';
const TOKEN = new RegExp(`"(?:[^"\\\\]|\\\\.)*("|\\\\?$)|'[^']*('|$)|\`[^\`]*(\`|$)|${WORD}+`, 'gu');
const REST_OF_WORD = new RegExp(`^${WORD}*`, 'u');
const OPEN_SELECTOR = /(?<=[\w\]-]\[(?:(?:"[^"]*"|'[^']*'), ?)*)[\w-]*$/;
const MAX_SELECTOR_LENGTH = 200;
const LONE_KEY = /^[\p{L}_][\p{L}\p{N}_./-]*\s*[:=]?$/u;

/**
 * Returns the interpretations of `offset`. If other lines had to be repaired first, all offsets are moved by `shift`.
 */
export function cursorsAt(analysis: Analysis, offset: number): { cursors: Cursor[]; shift: number } {
  const { text, dialect, options } = analysis;
  const { cursors, repairs } = read(analysis, offset);
  for (const edits of repairs) {
    const above = edits.filter(({ start }) => start < offset);
    const shift = applyTextEdits(text, above).length - text.length;
    const again = read(new Analysis(applyTextEdits(text, edits), dialect, options), offset + shift);
    if (again.cursors.length > 0) return { cursors: again.cursors, shift };
  }
  return { cursors, shift: 0 };
}

/**
 * Replaces keys that have no value with spaces, if they are next to the cursor's line and at its level. The parser
 * could otherwise read the cursor's line as their value. Returns `undefined` if there are none.
 */
export function withoutLoneKeys(text: string, offset: number): string | undefined {
  const lines = linesOf(text);
  const own = lines.findLast(({ start }) => start <= offset);
  if (!own) return undefined;
  const isLone = (line: Line): boolean => line.indent === own.indent && LONE_KEY.test(line.code) && !hasChildren(line);
  const hasChildren = (line: Line): boolean => (nearest(lines, line, 1)?.indent ?? 0) > line.indent;
  const above = nearest(lines, own, -1, (line) => !isLone(line))?.index ?? -1;
  const below = nearest(lines, own, 1, (line) => !isLone(line))?.index ?? lines.length;
  const lone = lines.slice(above + 1, below).filter((line) => line !== own && line.code);
  const blanks = lone.map(({ first, code }) => ({
    start: first,
    end: first + code.length,
    text: ' '.repeat(code.length),
  }));
  return blanks.length > 0 ? applyTextEdits(text, blanks) : undefined;
}

function read(analysis: Analysis, offset: number): { cursors: Cursor[]; repairs: Iterable<TextEdit[]> } {
  const { text } = analysis;
  const line = lineAt(text, offset);
  const before = text.slice(line.start, offset);
  const token = tokenAt(text, line, offset, startsComment(analysis, offset));
  if (token && token.start < offset && startsComment(analysis, token.start)) return { cursors: [], repairs: [] };
  const { probes, repairs } = probe(analysis, line, [
    ...(token ? [keyGuesses(analysis, token, line), [valueGuess(analysis, token)]] : []),
    /[$/!.{[]|=\s*[A-Za-z]/.test(before) ? [useGuess(offset), ...selectorGuesses(text, line, offset)] : [],
  ]);
  // A single bare word could also be a value that has no quotes yet.
  const use = probes.find(({ role }) => 'node' in role && !isOneWord(role.node));
  // A keyword does not start a reference. Otherwise, pressing Enter after `true` would accept `trusted`.
  const isIntended = ({ role }: Probe<Role>): boolean =>
    !('node' in role) || (!!analysis.document && usesAt(analysis.document, offset).length > 0);
  const indent = /^[ \t]*/.exec(before)?.[0] ?? '';
  return {
    cursors: (use ? [use] : probes.filter(isIntended)).map((each) => ({ ...each, offset, text, indent })),
    repairs,
  };
}

export function startsComment({ text, dialect }: Analysis, offset: number): boolean {
  const comments = editSupportOf(dialect).commentSyntax?.comments ?? [];
  return comments.some(({ opener }) => text.startsWith(opener, offset));
}

function lineAt(text: string, offset: number): Range {
  const start = offset > 0 ? text.lastIndexOf('\n', offset - 1) + 1 : 0;
  return { start, end: offset + text.slice(offset).search(/[\r\n]|$/) };
}

/**
 * Returns the word or string at the cursor, which may be empty. Directly after a closing quote or bracket there is
 * none.
 */
function tokenAt(text: string, line: Range, offset: number, isBeforeComment: boolean): Range | undefined {
  const tokens = text.slice(line.start, line.end).matchAll(TOKEN);
  for (const { 0: token, 1: double, 2: single, 3: backtick, index } of tokens) {
    const start = line.start + index;
    const end = start + token.length;
    if (start > offset) break;
    if (end < offset) continue;
    const closer = double ?? single ?? backtick;
    if (closer === undefined) return { start, end: isBeforeComment && start === offset ? offset : end };
    if (closer === token[0]) return end === offset ? undefined : { start, end };
    return { start, end: Math.max(start + 1, offset + (REST_OF_WORD.exec(text.slice(offset, end))?.[0].length ?? 0)) };
  }
  return /[)\]}]/.test(text.charAt(offset - 1)) ? undefined : { start: offset, end: offset };
}

function useGuess(offset: number): Guess<Role> {
  const find = (document: Document): Role | undefined => {
    const [node] = usesAt(document, offset);
    const path = [...nodesOf(document, offset)].findLast(
      ({ node: each }) => covers(each, offset) && each.kind !== 'object',
    )?.path;
    if (node?.kind === 'variable') return node.name.includes(MARK) ? { kind: 'variable', node, path } : undefined;
    const isBegun = node?.kind === 'reference' && node.start < offset;
    return isBegun && path ? { kind: 'reference', node, path } : undefined;
  };
  return { start: offset, end: offset, text: MARK, find };
}

/** In `name[…]` a bare word is invalid, so the mark needs quotes there. */
function selectorGuesses(text: string, line: Range, offset: number): Guess<Role>[] {
  const typed = OPEN_SELECTOR.exec(text.slice(Math.max(line.start, offset - MAX_SELECTOR_LENGTH), offset))?.[0];
  if (typed === undefined) return [];
  const start = offset - typed.length;
  const find = (document: Document): Role | undefined => {
    const role = useGuess(start + 1).find(document);
    return role?.kind === 'reference' && role.node.path.includes(MARK) ? { ...role, isUnquoted: true } : undefined;
  };
  return [{ start, end: offset + text.slice(offset, line.end).search(/[^\w-]|$/), text: `'${MARK}'`, find }];
}

function isOneWord(node: VariableNode | ReferenceNode): boolean {
  return node.kind === 'reference' && node.end - node.start === node.path[0]?.length;
}

function keyGuesses({ text, dialect }: Analysis, token: Range, line: Range): Guess<Role>[] {
  const finder =
    (hasValue: boolean) =>
    (document: Document): Role | undefined => {
      const location = [...nodesOf(document, token.start)].find(({ entry }) => entry?.key === MARK);
      return location && { kind: 'key', location, hasValue };
    };
  const { before, after } = entrySnippet(dialect, MARK, 'scalar');
  const entry = `${before}0${after}`;
  // The parentheses of a block's name belong to it.
  const isBlockName = text[token.start - 1] === '(';
  const whole = isBlockName ? { start: token.start - 1, end: token.end + Number(text[token.end] === ')') } : token;
  const guesses = [
    { ...whole, text: entry, find: finder(false) },
    { ...token, text: before.startsWith('"') ? `"${MARK}"` : MARK, find: finder(true) },
  ];
  const separator = /^[ \t]*[:=][ \t]*$/.exec(text.slice(token.end, line.end))?.[0];
  return separator ? [...guesses, { start: token.start, end: line.end, text: entry, find: finder(false) }] : guesses;
}

function valueGuess({ dialect }: Analysis, token: Range): Guess<Role> {
  // Some parsers look at the extension of an import.
  const mark = MARK + dialect.extensions[0];
  const find = (document: Document): Role | undefined => {
    const location = [...nodesOf(document, token.start)].find(
      ({ node }) => node.kind === 'string' && node.value === mark,
    );
    if (location) return { kind: 'value', path: location.path };
    const [path] = usesAt(document, token.start);
    return path?.kind === 'string' && path.value === mark ? { kind: 'import' } : undefined;
  };
  return { ...token, text: `"${mark}"`, find };
}
