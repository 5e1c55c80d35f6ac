// An editor shows what a load never does: definitions, the defaults of a text's own schemas, and the parts of a string.
import type { Node, Source, Span, TemplateNode, Value } from '@polyconf/core';
import {
  hideUrlPasswords,
  looksSecret,
  type SchemaNode,
  SecretDetector,
  type SecretScope,
  someValue,
  walkValues,
} from '@polyconf/core/internal';
import type { Resolved } from './analysis';
import { membersOf } from './nodes';

const PART_MARK = /\0(\d+)\0/g;

/** The scalars that stand under a secret's name or go into a secret, and all that is made of them. */
export class SecretPlaces {
  private readonly starts = new Map<Source, Set<number>>();
  /** It is told of no link, so it does not take a string for secret just because one part of that is. */
  private readonly detector: SecretDetector;
  private readonly values: ReadonlyMap<Span, Value | undefined>;

  constructor({ loaded, documents, uses }: Resolved, description: SchemaNode | undefined) {
    const trees = loaded ? [loaded.root] : [];
    const detector = new SecretDetector(trees, [], description);
    this.detector = detector;
    this.values = new Map(uses.map(({ from, value }) => [from, value]));
    for (const tree of trees) {
      detector.walk(tree, (node, scope) => {
        if (node.kind === 'string' && (node.env ? scope.isSecret : detector.hides(node, scope))) this.mark(node);
      });
    }
    for (const { directives, schemas = [] } of documents.values()) {
      for (const each of directives)
        if (each.kind === 'definition') this.markNamed(each.value, detector.at([each.name]));
      for (const { key, value } of schemas) this.markNamed(value, detector.at([key]));
    }
    // A use is resolved after all that it needs, so one pass follows a chain either way.
    for (const { from, value } of uses.toReversed()) if (value) this.markSources(from, value);
    for (const { from, value } of uses) if (value && this.isMadeOfSecret(from, value)) this.mark(from);
  }

  hides(value: Value): boolean {
    return this.has(value) || (value.kind === 'string' && looksSecret(value.value));
  }

  private has({ source, start }: Span): boolean {
    return !!this.starts.get(source)?.has(start);
  }

  private mark({ source, start }: Span): void {
    this.starts.set(source, (this.starts.get(source) ?? new Set<number>()).add(start));
  }

  private markNamed(node: Node, scope: SecretScope): void {
    if (scope.isSecret) this.mark(node);
    for (const { title, value } of membersOf(node)) this.markNamed(value, this.detector.below(scope, title));
  }

  private markSources(from: Span, value: Value): void {
    if (isTemplate(from)) {
      for (const part of this.hides(value) ? usesIn(from) : this.usesInPasswords(from)) this.mark(part);
    } else if (this.has(from)) {
      walkValues(value, (each) => this.mark(each));
    }
  }

  private isMadeOfSecret(from: Span, value: Value): boolean {
    if (isTemplate(from)) return usesIn(from).some((part) => this.holdsSecret(this.values.get(part)));
    return 'value' in value && this.hides(value);
  }

  private holdsSecret(root: Value | undefined): boolean {
    return !!root && someValue(root, (each) => this.hides(each));
  }

  /** Each use is put between two marks. Hiding a URL's password takes those that stand in it. */
  private usesInPasswords({ parts }: TemplateNode): Span[] {
    const marked = parts.map((part, index) => {
      if (typeof part === 'string') return part;
      const value = this.values.get(part);
      return `\0${2 * index}\0${value && 'value' in value ? value.value : ''}\0${2 * index + 1}\0`;
    });
    const left = new Set(Array.from(hideUrlPasswords(marked.join('')).matchAll(PART_MARK), ([, mark]) => Number(mark)));
    return parts.flatMap((part, index) =>
      typeof part === 'string' || (left.has(2 * index) && left.has(2 * index + 1)) ? [] : part,
    );
  }
}

function isTemplate(span: Span): span is TemplateNode {
  return 'parts' in span;
}

function usesIn({ parts }: TemplateNode): Span[] {
  return parts.filter((part) => typeof part !== 'string');
}
