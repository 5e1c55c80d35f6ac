import type { ObjectValue, ScalarNode, Span, Value, ValueEntry } from '@polyconf/core';
import { ConfigError } from '@polyconf/core';
import { findEntry, withValue } from '@polyconf/core/internal';
import { inPlace, insertion, type Splice } from '../layout';
import { applySplices } from '../text/text-edits';
import { type Place, placesOf } from './node-location';
import { isSameValue, type Target } from './target';

/** What one language reads as decimal and another as octal. */
export const LEADING_ZERO = /^[+-]?0[\d_]/;

export function spellingOf({ source, start, end }: Span): string {
  return source.text.slice(start, end);
}

/**
 * Gives a writer's text the spellings, hints and labels that its values were read with. The target's own grammar says
 * whether it has the same thing: each is tried in a text of one key.
 */
export class Respeller {
  private readonly target: Target;
  /** Within one language, all may stay that it reads. From another, only what its own tools surely read. */
  private readonly isNative: boolean;
  /** Whether a version or a symbol stays one. */
  private readonly keepsTypedText: boolean;
  private readonly spellings = new Map<string, string | undefined>();
  private readonly splices: Splice[] = [];

  constructor(target: Target, isNative: boolean, quotesText: boolean) {
    this.target = target;
    this.isNative = isNative;
    this.keepsTypedText = isNative && !quotesText;
  }

  respell(root: Place, value: ObjectValue): Splice[] {
    this.visit(root, value, undefined);
    return this.splices;
  }

  private visit(place: Place, value: Value, entry: ValueEntry | undefined): void {
    if (entry?.qualifiers && place.entry) {
      const head = entry.qualifiers.map((qualifier) => ` ${spellingOf(qualifier.value)}`);
      this.splices.push(insertion(place.entry.keyEnd, head.join('')));
    }
    const spelling = 'value' in value ? this.spelling(place, value) : undefined;
    const hint = value.hint && this.hint(place, value, value.hint.text, spelling);
    const label = value.label && this.isNative ? this.target.notation?.label?.(place, value, entry) : undefined;
    for (const splice of [hint, label, spelling && inPlace(place, spelling)]) if (splice) this.splices.push(splice);

    for (const [index, member] of place.members.entries()) {
      if (value.kind === 'array') this.visit(member, value.items[index] as Value, undefined);
      if (value.kind !== 'object') continue;
      const own = value.entries[index]?.key === member.step ? value.entries[index] : findEntry(value, member.step);
      if (own) this.visit(member, own.value, own);
    }
  }

  private spelling({ node }: Place, value: ScalarNode): string | undefined {
    const isNumber = value.kind === 'integer' || value.kind === 'float';
    if (!isNumber && !(value.type && this.keepsTypedText)) return undefined;
    const spelled = spellingOf(value);
    if (spelled === spellingOf(node) || (isNumber && !/^[+-]?[\d.]/.test(spelled))) return undefined;
    const key = `${value.kind} ${value.value} ${spelled}`;
    if (!this.spellings.has(key)) {
      const fits = (text: string): boolean =>
        text === spellingOf(node) || this.tries(value, (trial) => [inPlace(trial, text)], !isNumber);
      this.spellings.set(key, (isNumber ? this.numberSpellings(spelled, value) : [spelled]).find(fits));
    }
    return this.spellings.get(key);
  }

  /** From the most faithful on. */
  private numberSpellings(spelled: string, { type }: ScalarNode): string[] {
    if (this.isNative) return [spelled];
    if (LEADING_ZERO.test(spelled)) return [];
    const digits = type && spelled.endsWith(type) ? spelled.slice(0, -type.length) : spelled;
    const spellings = new Set([digits, digits.replace(/^\+/, ''), digits.replace(/^\+|_/g, '')]);
    return [...spellings].filter((spelling) => !this.target.notation?.isMisread?.(spelling));
  }

  private hint(place: Place, value: Value, spelled: string, spelling: string | undefined): Splice | undefined {
    const { notation } = this.target;
    const text = this.isNative ? spelled : spelled.toLowerCase();
    const splice = notation?.hint?.(place, text);
    const change = (trial: Place): Splice[] => [
      notation?.hint?.(trial, text) as Splice,
      ...(spelling ? [inPlace(trial, spelling)] : []),
    ];
    return splice && this.tries(value, change, false) ? splice : undefined;
  }

  /** Whether a value, alone in a text and changed by some splices, still reads as itself. */
  private tries(value: Value, change: (place: Place) => Splice[], needsType: boolean): boolean {
    const { target } = this;
    const entries = [withValue({ key: 'k', start: 0, keyStart: 0, keyEnd: 0, value }, value)];
    try {
      const plain = target.parse(target.write({ kind: 'object', entries, source: value.source, start: 0, end: 0 }));
      const text = applySplices(plain.source.text, change(placesOf(plain.root).members[0] as Place));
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
