import type { Document } from '../tree/ast';
import type { Layout } from './layout';
import { indentAt, type Place, placesOf, startsLine } from './places';

/** A number of spaces, a tab, or whatever the text has. */
export type Indent = number | 'tab' | 'keep';

const WIDEST = 16;

/** One level of indentation. A language in which it has meaning keeps its own, so one choice can serve a folder. */
export function indentUnit(document: Document, layout: Layout, indent: Indent | undefined): string {
  const isWidth = Number.isInteger(indent) && Number(indent) >= 1 && Number(indent) <= WIDEST;
  if (indent !== undefined && indent !== 'tab' && indent !== 'keep' && !isWidth) {
    throw new TypeError(`the indent option is a number from 1 to ${WIDEST}, 'tab' or 'keep'`);
  }
  if (indent === undefined || layout.isIndented) return layout.indent;
  if (indent === 'keep') return commonestStep(document) ?? layout.indent;
  return indent === 'tab' ? '\t' : ' '.repeat(indent);
}

/** What most lines between brackets add to the indentation of the line with the opening one. */
function commonestStep({ root, source, comments }: Document): string | undefined {
  const votes = new Map<string, number>();
  const vote = (offset: number, outer: string): void => {
    const indent = startsLine(source, offset) ? indentAt(source, offset) : '';
    const step = indent.startsWith(outer) ? indent.slice(outer.length) : '';
    if (/^(?: +|\t+)$/.test(step)) votes.set(step, (votes.get(step) ?? 0) + 1);
  };
  const visit = ({ members, hasBrackets, start, node }: Place): void => {
    // After a line break inside a token, only the start of the statement tells its level.
    const outer = hasBrackets ? indentAt(source, startsLine(source, node.start) ? node.start : start) : undefined;
    for (const member of members) {
      if (outer !== undefined) vote(member.start, outer);
      visit(member);
    }
  };
  visit(placesOf(root));
  if (votes.size > 0) return [...votes].reduce((best, next) => (next[1] > best[1] ? next : best))[0];
  for (const { start } of comments) vote(start, '');
  return [...votes.keys()].sort((left, right) => left.length - right.length)[0];
}
