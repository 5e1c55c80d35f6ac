import type { EnvUse, ResolveContext, Scalar, ScalarNode, Span, TemplateNode, Value } from '@polyconf/core';
import { decimalText } from '@polyconf/core/internal';
import { describe } from './hints';
import { toBase64 } from './strings';

/** Builds the value of a macro string or an f-string. Each piece counts towards `maxExpansion` before it is added. */
export class Interpolation {
  private text = '';
  /** Set if an inserted value came from a variable, so that the result is treated as equally secret. */
  private env: EnvUse | undefined;
  private readonly template: TemplateNode;
  private readonly context: ResolveContext;

  constructor(template: TemplateNode, context: ResolveContext) {
    this.template = template;
    this.context = context;
  }

  addText(text: string): void {
    this.text += text;
  }

  /** Throws for containers, bytes and symbols. A macro string can print those, but an f-string cannot. */
  checkPrintable(node: Value, at: Span): void {
    if ('value' in node && node.kind !== 'bytes' && node.type !== 'symbol') return;
    const hint = 'a placeholder takes a string, a number, a boolean, null, a version or a requirement';
    throw this.context.error({ code: 'type-mismatch', reason: `an f-string cannot hold ${describe(node)}`, hint, at });
  }

  addValue(node: Value, prefix = ''): void {
    const own = 'value' in node ? scalarText(node) : '';
    this.context.spend(1 + prefix.length + own.length, this.template);
    this.text += prefix + own;
    if (node.kind === 'array') {
      for (const [index, item] of node.items.entries()) this.addValue(item, index ? ',' : '');
    } else if (node.kind === 'object') {
      for (const [index, { key, value }] of node.entries.entries()) this.addValue(value, `${index ? ',' : ''}${key}:`);
    } else if (node.env && node.env.role !== 'default' && this.env?.role !== 'unset') {
      this.env = { name: node.env.name, role: node.env.role === 'unset' ? 'unset' : 'part' };
    }
  }

  finish(): Scalar<'string'> {
    const { source, start, end } = this.template;
    const string: Scalar<'string'> = { kind: 'string', value: this.text, source, start, end };
    return this.env ? { ...string, env: this.env } : string;
  }
}

function scalarText(node: ScalarNode): string {
  if (node.kind === 'float' && Number.isFinite(node.value)) return decimalText(node.value).replace(/\.0$/, '');
  return node.kind === 'bytes' ? toBase64(node.value) : `${node.value}`;
}
