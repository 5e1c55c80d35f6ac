// What polyconf reads and the BarkML crate rejects, each with a fix that the crate reads.
import type { Document, Entry, Node, ScalarNode } from '@polyconf/core';
import {
  deletion,
  insertion,
  type PortabilityCheck,
  type ReportUnportable,
  rawText,
  replacement,
} from '@polyconf/edit';
import { warnAboutDroppedQuotes } from '../portability';
import type { Version } from '../version';
import { checkComments } from './misplaced-comments';
import { styleOfSource } from './style';

const SIZED_TYPE = /^(?:[iu](?:8|16|32|64|128)|f32|f64)$/;
/** A hint that a number without a suffix does not satisfy in the crate, alone or inside an array or table type. */
const NEEDS_SUFFIXES = /\b(?:[iuf]\d+|uint)\b(?!\s*:)/;

/** `assumed` is the version of a text that names none. */
export function portabilityCheck(assumed: Version | undefined): PortabilityCheck {
  return (document, report, original) => {
    const isVersion08 = styleOfSource(original.source, assumed) === '0.8';
    checkComments(document, isVersion08, report);
    if (isVersion08) warnAboutDroppedQuotes(document.root, report);
    const visit = (node: Node): void => {
      if (isVersion08 && 'value' in node) checkLiteral(node, report);
      if (node.kind === 'array') node.items.forEach(visit);
      for (const entry of node.kind === 'object' ? node.entries : []) {
        if (isVersion08) checkHint(document, entry, report);
        else checkBlockLabels(entry, report);
        visit(entry.value);
      }
    };
    visit(document.root);
  };
}

function checkLiteral(node: ScalarNode, report: ReportUnportable): void {
  const raw = rawText(node);
  const reject = (what: string, text: string): void =>
    report(node, `the BarkML 0.8 crate rejects ${what}`, [replacement({ node }, text)]);
  if (node.kind === 'float' && raw.includes('_')) reject('an underscore in a float', raw.replaceAll('_', ''));
  if (node.kind === 'integer' && /^[+-]0[xob]/.test(raw)) {
    reject('a sign before 0x, 0o or 0b', `${node.value}${node.type ?? ''}`);
  }
  if (isRejectedText(node)) reject('this label, version or requirement outside quotes', `"${node.value}"`);
}

/** Whether a node is a lone label, a version with build metadata, or a requirement with that or a pre-release. */
function isRejectedText(node: Node): boolean {
  if (node.kind !== 'string') return false;
  const { type, value } = node;
  return type === 'label' || (type === 'version' && value.includes('+')) || (type === 'require' && /[+-]/.test(value));
}

function checkHint({ source }: Document, { keyEnd, value }: Entry, report: ReportUnportable): void {
  const { hint } = value;
  if (!hint || !(isRejectedText(value) || (NEEDS_SUFFIXES.test(hint.text) && hasNumberWithoutSuffix(value)))) return;
  const fix = SIZED_TYPE.test(hint.text) ? insertion(value.end, hint.text) : deletion(keyEnd, hint.end);
  report({ source, start: hint.start, end: hint.end }, 'the BarkML 0.8 crate rejects this value under its hint', [fix]);
}

function hasNumberWithoutSuffix(node: Node): boolean {
  if (node.kind === 'array') return node.items.some(hasNumberWithoutSuffix);
  if (node.kind === 'object') return node.entries.some(({ value }) => hasNumberWithoutSuffix(value));
  return (node.kind === 'integer' || node.kind === 'float') && !node.type;
}

function checkBlockLabels({ qualifiers = [] }: Entry, report: ReportUnportable): void {
  for (const { key, value: node } of qualifiers) {
    if (/^["']/.test(rawText(node))) continue;
    report(node, "the BarkML 0.10 crate rejects a block's label outside quotes", [replacement({ node }, `"${key}"`)]);
  }
}
