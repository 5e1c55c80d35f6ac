import type { Document, Node } from '@polyconf/core';
import type { Range } from '@polyconf/edit';
import type { Analysis } from '../analysis/analysis';
import { outlineChildrenOf, statementsOf } from '../analysis/nodes';

/** A range of lines that the editor can collapse. */
export interface Fold {
  readonly startLine: number;
  endLine: number;
  readonly kind?: 'comment' | 'imports';
}

const MAX_FOLDS = 10_000;

/** Returns up to `limit` folding ranges, at most one from each line. Outer ranges are preferred. */
export function foldingOf({ document }: Analysis, lineOf: (offset: number) => number, limit: number): Fold[] {
  if (!document) return [];
  const maxFolds = Math.min(limit, MAX_FOLDS);
  const folds = new Map<number, Fold>();
  const add = (fold: Fold): void => {
    if (fold.endLine > fold.startLine && folds.size < maxFolds && !folds.has(fold.startLine))
      folds.set(fold.startLine, fold);
  };

  const queue = [statementsOf(document)];
  for (const children of queue) {
    if (folds.size >= maxFolds) break;
    for (const { start, end, value } of children) {
      const [startLine, lastLine] = [lineOf(start), lineOf(end - 1)];
      if (lastLine <= startLine) continue;
      // A closing bracket on its own line stays visible.
      const last = lastChildOf(value);
      add({ startLine, endLine: last && lineOf(last.end - 1) < lastLine ? lastLine - 1 : lastLine });
      queue.push(outlineChildrenOf(value));
    }
  }

  const addRuns = (ranges: readonly Range[], kind: Fold['kind']): void => {
    const runs: Fold[] = [];
    for (const { start, end } of ranges) {
      const [run, startLine, endLine] = [runs.at(-1), lineOf(start), lineOf(end - 1)];
      if (run && startLine === run.endLine + 1) run.endLine = endLine;
      else runs.push({ startLine, endLine, kind });
    }
    runs.forEach(add);
  };
  addRuns(commentsOnOwnLines(document), 'comment');
  addRuns(
    document.directives.filter(({ kind }) => kind === 'import'),
    'imports',
  );
  return [...folds.values()].sort((left, right) => left.startLine - right.startLine);
}

function lastChildOf(node: Node): Node | undefined {
  if (node.kind === 'object') return node.entries.at(-1)?.value;
  return node.kind === 'array' ? node.items.at(-1) : undefined;
}

function commentsOnOwnLines({ comments, source: { text } }: Document): Range[] {
  return comments.filter(({ start }) => {
    let before = start - 1;
    while (text[before] === ' ' || text[before] === '\t') before--;
    return before < 0 || '\r\n\uFEFF'.includes(text.charAt(before));
  });
}
