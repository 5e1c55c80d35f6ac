import type { ObjectValue, ScalarNode, Value, ValueEntry } from '@polyconf/core';
import { ConfigError } from '@polyconf/core';
import { findEntry, withValue } from '@polyconf/core/internal';
import { applyTextEdits, insertion, replacement, type TextEdit } from '../text/text-edits';
import { isSameValue } from '../tree/compare';
import { numberForms, rawText } from '../tree/literal-style';
import { locationsOf, type NodeLocation } from '../tree/node-location';
import type { TargetDialect } from './target';

/**
 * Restores the literal style, type hints and labels of the source in a writer's output. To learn whether the target
 * language has a form, it parses a text of one key that uses it.
 */
export class LiteralStyler {
  private readonly target: TargetDialect;
  /**
   * Whether source and target are the same language. If not, only forms that the target's strict mode accepts are kept.
   */
  private readonly isSameLanguage: boolean;
  /** Whether a BarkML version or symbol is written without quotes, as in the source. */
  private readonly keepsTypedText: boolean;
  private readonly literals = new Map<string, string | undefined>();
  private readonly textEdits: TextEdit[] = [];

  constructor(target: TargetDialect, isSameLanguage: boolean, quotesText: boolean) {
    this.target = target;
    this.isSameLanguage = isSameLanguage;
    this.keepsTypedText = isSameLanguage && !quotesText;
  }

  restyle(root: NodeLocation, value: ObjectValue): TextEdit[] {
    this.visit(root, value, undefined);
    return this.textEdits;
  }

  private visit(location: NodeLocation, value: Value, entry: ValueEntry | undefined): void {
    if (entry?.qualifiers && location.entry) {
      const head = entry.qualifiers.map((qualifier) => ` ${rawText(qualifier.value)}`);
      this.textEdits.push(insertion(location.entry.keyEnd, head.join('')));
    }
    const literal = 'value' in value ? this.literal(location, value) : undefined;
    const hint = value.hint && this.hint(location, value, value.hint.text, literal);
    const label =
      value.label && this.isSameLanguage ? this.target.commentSyntax?.label?.(location, value, entry) : undefined;
    for (const textEdit of [hint, label, literal && replacement(location, literal)])
      if (textEdit) this.textEdits.push(textEdit);

    for (const [index, child] of location.children.entries()) {
      if (value.kind === 'array') this.visit(child, value.items[index] as Value, undefined);
      if (value.kind !== 'object') continue;
      const own = value.entries[index]?.key === child.segment ? value.entries[index] : findEntry(value, child.segment);
      if (own) this.visit(child, own.value, own);
    }
  }

  private literal({ node }: NodeLocation, value: ScalarNode): string | undefined {
    const isNumber = value.kind === 'integer' || value.kind === 'float';
    if (!isNumber && !(value.type && this.keepsTypedText)) return undefined;
    const raw = rawText(value);
    if (raw === rawText(node) || (isNumber && !/^[+-]?[\d.]/.test(raw))) return undefined;
    const key = `${value.kind} ${value.value} ${raw}`;
    if (!this.literals.has(key)) {
      const fits = (text: string): boolean =>
        text === rawText(node) || this.tries(value, (trial) => [replacement(trial, text)], !isNumber);
      const isPortable = (text: string): boolean => !this.target.commentSyntax?.isMisread?.(text);
      const candidates = isNumber && !this.isSameLanguage ? numberForms(value).filter(isPortable) : [raw];
      this.literals.set(key, candidates.find(fits));
    }
    return this.literals.get(key);
  }

  private hint(location: NodeLocation, value: Value, raw: string, literal: string | undefined): TextEdit | undefined {
    const { commentSyntax } = this.target;
    const text = this.isSameLanguage ? raw : raw.toLowerCase();
    const textEdit = commentSyntax?.hint?.(location, text);
    const change = (trial: NodeLocation): TextEdit[] => [
      commentSyntax?.hint?.(trial, text) as TextEdit,
      ...(literal ? [replacement(trial, literal)] : []),
    ];
    return textEdit && this.tries(value, change, false) ? textEdit : undefined;
  }

  /** Writes a value alone, applies `change` to that text, and tells whether it still reads as the same value. */
  private tries(value: Value, change: (location: NodeLocation) => TextEdit[], needsType: boolean): boolean {
    const { target } = this;
    const entries = [withValue({ key: 'k', start: 0, keyStart: 0, keyEnd: 0, value }, value)];
    try {
      const plain = target.parse(target.write({ kind: 'object', entries, source: value.source, start: 0, end: 0 }));
      const text = applyTextEdits(plain.source.text, change(locationsOf(plain.root).children[0] as NodeLocation));
      const document = target.parse(text, !this.isSameLanguage);
      const read = target.resolve(document).entries[0]?.value as ScalarNode;
      const isClean = document.comments.length === plain.comments.length;
      return isClean && isSameValue(read, value) && (!needsType || read.type === (value as ScalarNode).type);
    } catch (error) {
      if (error instanceof ConfigError) return false;
      throw error;
    }
  }
}
