import type { KeyPath, Value } from '@polyconf/core';
import { childOf, formatPath, walkValues } from '@polyconf/core/internal';
import type { EditableDialect } from '../support/edit-support';
import type { PortabilityIssue } from '../support/portability';
import { LEADING_ZERO, rawText } from '../tree/literal-style';

const MAX_PATHS = 3;

/** How many things of each kind a conversion dropped or flattened. */
interface Counts {
  readonly comments: number;
  readonly references: number;
  readonly imports: number;
  readonly schemas: number;
}

/** Describes what a conversion lost, in one sentence for each kind. `written` is the value tree of its output. */
export function describeLosses(counts: Counts, root: Value, written: Value, from: EditableDialect): string[] {
  const { comments, references, imports, schemas } = counts;
  const { commentSyntax } = from.editing;
  let annotations = 0;
  /** The paths that each sentence is about. In a sentence, `#` stands for the number of values. */
  const changed = new Map<string, KeyPath[]>();
  const outputs: (Value | undefined)[] = [];
  walkValues(root, (node, path) => {
    const output = path.length === 0 ? written : childOf(outputs[path.length - 1], path.at(-1) as string | number);
    outputs[path.length] = output;
    const losesType = !!typeOf(node) && typeOf(node) !== typeOf(output);
    const losesSuffix = losesType && node.kind !== 'string';
    if ((node.label && !output?.label) || (node.hint && !output?.hint) || losesSuffix) annotations++;
    const isRewritten = 'value' in node && output && rawText(node) !== rawText(output);
    const caveat = isRewritten && (commentSyntax?.caveat?.(node, rawText(node)) ?? zeroCaveat(node));
    const sentence = caveat
      ? `read # ${caveat}`
      : losesType && !losesSuffix && `wrote # as text, not as ${nameOf(node)}`;
    if (!sentence) return;
    if (!changed.has(sentence)) changed.set(sentence, []);
    changed.get(sentence)?.push([...path]);
  });
  const losses: [number, string][] = [
    [comments, `dropped ${count(comments, 'comment')}`],
    [references, `flattened ${count(references, 'reference')} to variables or other values`],
    [imports, `flattened ${count(imports, 'import')}`],
    [schemas, `dropped ${count(schemas, 'schema')}, and wrote out the defaults in use`],
    [annotations, `dropped the labels or type hints of ${count(annotations, 'value')}`],
  ];
  return [
    ...losses.filter(([number]) => number > 0).map(([, sentence]) => sentence),
    ...[...changed].map(
      ([sentence, paths]) => `${sentence.replace('#', count(paths.length, 'value'))}: ${list(paths)}`,
    ),
  ];
}

/** One sentence for each kind of thing that the language's original tools would reject or misread, with its paths. */
export function describePortability(issues: readonly PortabilityIssue[]): string[] {
  return [...new Set(issues.map(({ reason }) => reason))].map((reason) => {
    const paths = issues.filter((issue) => issue.reason === reason && issue.path.length > 0).map(({ path }) => path);
    return paths.length > 0 ? `${list(paths)}: ${reason}` : reason;
  });
}

function zeroCaveat(node: Value): string | undefined {
  return node.kind === 'integer' && LEADING_ZERO.test(rawText(node)) ? 'with a leading zero as decimal' : undefined;
}

function typeOf(node: Value | undefined): string | undefined {
  return node && 'type' in node ? node.type : undefined;
}

function nameOf(node: Value): string {
  const type = `${typeOf(node)}`;
  if (/date|time/.test(type)) return 'a date or time';
  return type === 'require' ? 'a requirement' : `a ${type}`;
}

function list(paths: readonly KeyPath[]): string {
  const more = paths.length > MAX_PATHS ? ` and ${paths.length - MAX_PATHS} more` : '';
  return paths.slice(0, MAX_PATHS).map(formatPath).join(', ') + more;
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}
