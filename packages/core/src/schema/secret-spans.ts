// Follows references to find every piece of text that goes into a secret or is made from one.
import type { TemplateNode } from '../ast/ast';
import type { Link } from '../ast/link';
import { detailsOf } from '../ast/source';
import type { Source, Span } from '../ast/span';
import type { Value } from '../ast/value';
import { walkValues } from '../ast/walk';
import { hideUrlPasswords, isSecretKey, looksSecret } from '../errors/secrets';

/** The spans of a load's sources that hold a secret or refer to one. */
export class SecretSpans {
  private readonly starts = new Map<Source, Set<number>>();
  /** Where the text of each secret is written. Code frames hide these. */
  private readonly originals: Span[] = [];

  /** Records that a secret's text is written at a span. */
  add(span: Span): void {
    this.originals.push(span);
    this.mark(span);
  }

  /** Records a span that only code frames need to hide, such as a secret key. */
  addForFrames(span: Span): void {
    this.originals.push(span);
  }

  /** Whether a secret, or a reference to one, starts inside a span. */
  contains({ source, start, end }: Span): boolean {
    const starts = this.starts.get(source);
    for (let offset = start; starts && offset < end; offset++) if (starts.has(offset)) return true;
    return false;
  }

  /**
   * Adds what the secrets are copied from: with `password: $v`, the value of `v`. In `"pg://$user:$v@$host"` only `v`
   * counts, unless the whole string is secret and `allParts` is set.
   */
  addSources(links: readonly Link[], allParts: boolean): void {
    const values = new Map(links.map(({ from, value }) => [from, value]));
    // A reference is resolved after everything that its target refers to, so one backward pass follows a whole chain.
    for (const { from, target, value } of links.toReversed()) {
      const isSecret = !!this.starts.get(from.source)?.has(from.start);
      if (isTemplate(from)) {
        const isWhole = isSecret || (value?.kind === 'string' && looksSecret(value.value));
        const hidesAll = isWhole && (allParts || from.parts.length === 1);
        for (const part of hidesAll ? referencesIn(from) : referencesInPasswords(from, values)) this.add(part);
      } else if (isSecret) {
        if (target) this.add(target);
        if (value) walkValues(value, (node) => 'value' in node && this.add(node));
      }
    }
  }

  /** Adds each reference that has a secret's name or whose value `isSecret`. A template is covered by its parts. */
  addCopies(links: readonly Link[], isSecret: (value: Value) => boolean): void {
    for (const { from, value } of links) {
      if (!value || isTemplate(from)) continue;
      const name = from.source.text.slice(from.start, from.end).replace(/^\W+|\W+$/g, '');
      const isPublic = detailsOf(from.source).secretKeys?.isPublic(name.split(/[!./]/).at(-1) ?? '');
      if ((isSecretKey(name) && !isPublic) || isSecret(value)) this.mark(from);
    }
  }

  /** Makes code frames hide the secrets, even where no key above them says so. */
  hideInFrames(): void {
    for (const span of this.originals) {
      const details = detailsOf(span.source);
      details.secretSpans ??= [];
      details.secretSpans.push(span);
    }
  }

  private mark({ source, start }: Span): void {
    this.starts.set(source, (this.starts.get(source) ?? new Set<number>()).add(start));
  }
}

function isTemplate(span: Span): span is TemplateNode {
  return 'parts' in span;
}

function referencesIn({ parts }: TemplateNode): Span[] {
  return parts.filter((part) => typeof part !== 'string');
}

/** Puts each reference's value between two numbered marks, and sees which marks hiding the passwords removes. */
function referencesInPasswords({ parts }: TemplateNode, values: ReadonlyMap<Span, Value | undefined>): Span[] {
  const marked = parts.map((part, index) => {
    if (typeof part === 'string') return part;
    const value = values.get(part);
    return `\0${2 * index}\0${value && 'value' in value ? value.value : ''}\0${2 * index + 1}\0`;
  });
  const kept = new Set(
    Array.from(hideUrlPasswords(marked.join('')).matchAll(/\0(\d+)\0/g), ([, mark]) => Number(mark)),
  );
  return parts.flatMap((part, index) =>
    typeof part === 'string' || (kept.has(2 * index) && kept.has(2 * index + 1)) ? [] : part,
  );
}
