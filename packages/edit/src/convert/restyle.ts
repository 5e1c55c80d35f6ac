import type { ObjectValue, ScalarNode, Value, ValueEntry } from '@polyconf/core';
import { ConfigError } from '@polyconf/core';
import { findEntry, withValue } from '@polyconf/core/internal';
import { applyTextEdits, insertion, replacement, type TextEdit } from '../text/text-edits';
import { isSameValue } from '../tree/compare';
import { numberForms, rawText } from '../tree/literal-style';
import { locationsOf, type NodeLocation } from '../tree/node-location';
import type { TargetDialect } from './target';

/**
 * Gives a writer's text the spellings, hints and labels that its values were read with. The target's own grammar says
 * whether it has the same thing: each is tried in a text of one key.
 */
export class LiteralStyler {
  private readonly target: TargetDialect;
  /** Within one language, all may stay that it reads. From another, only what its own tools surely read. */
  private readonly isNative: boolean;
  /** Whether a version or a symbol stays one. */
  private readonly keepsTypedText: boolean;
  private readonly spellings = new Map<string, string | undefined>();
  private readonly textEdits: TextEdit[] = [];

  constructor(target: TargetDialect, isNative: boolean, quotesText: boolean) {
    this.target = target;
    this.isNative = isNative;
    this.keepsTypedText = isNative && !quotesText;
  }

  restyle(root: NodeLocation, value: ObjectValue): TextEdit[] {
    this.visit(root, value, undefined);
    return this.textEdits;
  }

  private visit(place: NodeLocation, value: Value, entry: ValueEntry | undefined): void {
    if (entry?.qualifiers && place.entry) {
      const head = entry.qualifiers.map((qualifier) => ` ${rawText(qualifier.value)}`);
      this.textEdits.push(insertion(place.entry.keyEnd, head.join('')));
    }
    const spelling = 'value' in value ? this.spelling(place, value) : undefined;
    const hint = value.hint && this.hint(place, value, value.hint.text, spelling);
    const label = value.label && this.isNative ? this.target.commentSyntax?.label?.(place, value, entry) : undefined;
    for (const textEdit of [hint, label, spelling && replacement(place, spelling)])
      if (textEdit) this.textEdits.push(textEdit);

    for (const [index, member] of place.children.entries()) {
      if (value.kind === 'array') this.visit(member, value.items[index] as Value, undefined);
      if (value.kind !== 'object') continue;
      const own =
        value.entries[index]?.key === member.segment ? value.entries[index] : findEntry(value, member.segment);
      if (own) this.visit(member, own.value, own);
    }
  }

  private spelling({ node }: NodeLocation, value: ScalarNode): string | undefined {
    const isNumber = value.kind === 'integer' || value.kind === 'float';
    if (!isNumber && !(value.type && this.keepsTypedText)) return undefined;
    const spelled = rawText(value);
    if (spelled === rawText(node) || (isNumber && !/^[+-]?[\d.]/.test(spelled))) return undefined;
    const key = `${value.kind} ${value.value} ${spelled}`;
    if (!this.spellings.has(key)) {
      const fits = (text: string): boolean =>
        text === rawText(node) || this.tries(value, (trial) => [replacement(trial, text)], !isNumber);
      const isPortable = (text: string): boolean => !this.target.commentSyntax?.isMisread?.(text);
      const candidates = isNumber && !this.isNative ? numberForms(value).filter(isPortable) : [spelled];
      this.spellings.set(key, candidates.find(fits));
    }
    return this.spellings.get(key);
  }

  private hint(place: NodeLocation, value: Value, spelled: string, spelling: string | undefined): TextEdit | undefined {
    const { commentSyntax } = this.target;
    const text = this.isNative ? spelled : spelled.toLowerCase();
    const textEdit = commentSyntax?.hint?.(place, text);
    const change = (trial: NodeLocation): TextEdit[] => [
      commentSyntax?.hint?.(trial, text) as TextEdit,
      ...(spelling ? [replacement(trial, spelling)] : []),
    ];
    return textEdit && this.tries(value, change, false) ? textEdit : undefined;
  }

  /** Whether a value, alone in a text and changed by some splices, still reads as itself. */
  private tries(value: Value, change: (place: NodeLocation) => TextEdit[], needsType: boolean): boolean {
    const { target } = this;
    const entries = [withValue({ key: 'k', start: 0, keyStart: 0, keyEnd: 0, value }, value)];
    try {
      const plain = target.parse(target.write({ kind: 'object', entries, source: value.source, start: 0, end: 0 }));
      const text = applyTextEdits(plain.source.text, change(locationsOf(plain.root).children[0] as NodeLocation));
      const document = target.parse(text, !this.isNative);
      const read = target.resolve(document).entries[0]?.value as ScalarNode;
      const isClean = document.comments.length === plain.comments.length;
      return isClean && isSameValue(read, value) && (!needsType || read.type === (value as ScalarNode).type);
    } catch (error) {
      if (error instanceof ConfigError) return false;
      throw error;
    }
  }
}
