// What a document says, less its layout: the formatter and the editor compare this before they return.
import type { Document, KeyPath, Node } from '../tree/ast';
import type { Value } from '../tree/value';
import { keysOf } from './locate';

/** One line for each node of a tree. `skip` may leave one out, or one and all below it. */
export function describeNodes(root: Node, skip?: (path: KeyPath) => 'node' | 'subtree' | undefined): string[] {
  const lines: string[] = [];
  const path: (string | number)[] = [];
  const visit = (node: Node, steps: KeyPath, statementLabel = ''): void => {
    for (const step of steps) path.push(step);
    const skipped = skip?.(path);
    // The order of the lines tells an item's place, and stays as it is when an earlier item goes.
    const keys = steps.filter((step) => typeof step === 'string');
    if (!skipped) lines.push(JSON.stringify([path.length, keys, statementLabel, ...describe(node)]));
    if (skipped !== 'subtree' && node.kind === 'object') {
      for (const entry of node.entries) visit(entry.value, keysOf(entry), entry.label?.text);
    }
    if (skipped !== 'subtree' && node.kind === 'array') {
      for (const [index, item] of node.items.entries()) visit(item, [index]);
    }
    path.length -= steps.length;
  };
  visit(root, []);
  return lines;
}

export function describeDirectives({ directives, source }: Document): string[] {
  const spelled = ({ start, end }: Node): string => source.text.slice(start, end);
  return directives.map((each) =>
    JSON.stringify(each.kind === 'import' ? each.paths.map(spelled) : [each.name, spelled(each.value)]),
  );
}

function describe(node: Node): unknown[] {
  const annotations = [node.kind, node.label?.text, node.hint?.text];
  if (node.kind === 'object' || node.kind === 'array') return annotations;
  if (!('value' in node)) return [...annotations, node.source.text.slice(node.start, node.end)];
  return [...annotations, node.type, `${node.value}`];
}

export function isSame(left: readonly string[], right: readonly string[]): boolean {
  return left.length === right.length && left.every((line, index) => line === right[index]);
}

/** Whether a literal, as it was read back, is the value that was written. */
export function readsAs(node: Node | undefined, value: Value): boolean {
  if (value.kind === 'object') {
    const hasSameSize = node?.kind === 'object' && node.entries.length === value.entries.length;
    return (
      hasSameSize &&
      value.entries.every((entry, index) => {
        const read = node.entries[index];
        return read?.key === entry.key && readsAs(read.value, entry.value);
      })
    );
  }
  if (value.kind === 'array') {
    const hasSameSize = node?.kind === 'array' && node.items.length === value.items.length;
    return hasSameSize && value.items.every((item, index) => readsAs(node.items[index], item));
  }
  const isText = value.kind === 'string';
  return !!node && 'value' in node && isText === (node.kind === 'string') && `${node.value}` === `${value.value}`;
}
