import type { Document, Entry, Node, ObjectNode, ReferenceNode, ScalarNode, Scanner } from '@polyconf/core';
import { warnAboutWindowsPath } from '@polyconf/core/internal';
import { type Alias, isAlias, isMap, isScalar, type ParsedNode, type Scalar, type YAMLMap, type YAMLSeq } from 'yaml';
import { type Anchor, aliasedKeys, anchorOf } from './anchors';
import { compose } from './compose';
import { readScalar, STANDARD_TAG, tagError } from './scalars';
import { warnAboutKey, warnAboutPlainValue } from './warnings';

const MAP_TAGS = [`${STANDARD_TAG}map`, `${STANDARD_TAG}set`];
const LIST_TAGS = [`${STANDARD_TAG}seq`, `${STANDARD_TAG}omap`, `${STANDARD_TAG}pairs`];

/** The booleans and numbers of YAML 1.1 that 1.2 reads as something else. */
const CHANGED_SINCE_1_1 =
  /^(?:[yn]|yes|no|on|off|[-+]?0[\d_]+|0o[0-7]+|[-+]?0b[01_]+|[-+]0x[\da-f_]+|(?=.*[_:])[-+]?(?:0x[\da-f_]+|\d[\d_:.]*))$/i;

/**
 * Floats in YAML 1.2 that are text in 1.1, which requires a point and a signed exponent. Many 1.1 parsers accept them.
 */
const FLOAT_SINCE_1_2 = /^[-+]?(?:\d+e[-+]?|(?:\d+\.\d*|\.\d+)e)\d+$/i;

export function parse(scanner: Scanner): Document {
  const document = compose(scanner);
  if (!document?.contents) return scanner.document(scanner.object([], 0, 0));
  const { contents, directives } = document;
  if (!isMap(contents)) throw scanner.error('expected keys: the root of a config is a map', contents.range[0]);
  return scanner.document(
    new TreeReader(scanner, directives.yaml.version === '1.1').read(contents, true) as ObjectNode,
  );
}

/** Turns the library's nodes into the common AST. */
class TreeReader {
  private readonly scanner: Scanner;
  private readonly declaresOldVersion: boolean;
  private readonly anchors = new Map<string, Anchor & { readonly written: ParsedNode }>();

  constructor(scanner: Scanner, declaresOldVersion: boolean) {
    this.scanner = scanner;
    this.declaresOldVersion = declaresOldVersion;
  }

  read(written: ParsedNode, isRoot = false): Node {
    if (isAlias(written)) return this.alias(written);
    const anchor: Anchor & { written: ParsedNode } = { written };
    if (written.anchor) this.anchors.set(written.anchor, anchor);
    if (isScalar(written)) {
      anchor.node = this.scalar(written);
    } else {
      if (written.tag && !(isMap(written) ? MAP_TAGS : LIST_TAGS).includes(written.tag)) {
        throw tagError(this.scanner, written);
      }
      if (!isRoot) this.scanner.enter(written.range[0]);
      anchor.node = isMap(written) ? this.map(written) : this.list(written);
      if (!isRoot) this.scanner.leave();
    }
    return anchor.node;
  }

  private scalar(written: Scalar.Parsed): ScalarNode {
    if (written.type === 'PLAIN' && !written.tag) {
      if (this.declaresOldVersion) this.checkOldVersion(written);
      warnAboutPlainValue(this.scanner, written);
      // Only the resolver can tell whether an empty value replaces an earlier one.
      if (written.source === '') this.scanner.literal = false;
    } else if (written.source[1] === ':') {
      warnAboutWindowsPath(this.scanner, written.range[0]);
    }
    return readScalar(this.scanner, written);
  }

  private checkOldVersion({ source, range: [start, end] }: Scalar.Parsed): void {
    const reason = 'the file declares YAML 1.1, which reads this value unlike 1.2';
    if (CHANGED_SINCE_1_1.test(source)) {
      throw this.scanner.error(reason, start, {
        end,
        hint: 'write true, false or a decimal number, or put text in quotes',
      });
    }
    if (FLOAT_SINCE_1_2.test(source)) {
      this.scanner.warn(reason, start, { end, hint: 'write a float as in 1.0e+3, or put text in quotes' });
    }
  }

  private alias({ source: name, range: [start, end] }: Alias.Parsed): ReferenceNode {
    const node: ReferenceNode = { kind: 'reference', path: [name], source: this.scanner.source, start, end };
    const anchor = this.anchors.get(name);
    if (anchor) anchorOf.set(node, anchor);
    this.scanner.literal = false;
    return node;
  }

  private list({ items: written, range: [start, end], flow }: YAMLSeq.Parsed): Node {
    const items: Node[] = [];
    for (const item of written) items.push(this.read(item));
    return this.scanner.array(items, start, flow ? end : items.at(-1)?.end);
  }

  private map({ items, range: [start, end], flow }: YAMLMap.Parsed): Node {
    const { scanner } = this;
    const entries: Entry[] = [];
    for (const { key: written, value } of items) {
      const [keyStart, keyEnd] = written.range;
      const key = this.key(written);
      if (isMergeKey(written) && entries.some(({ form }) => form === 'control')) {
        const details = {
          code: 'duplicate-key',
          end: keyEnd,
          hint: 'merge several maps with one, as in <<: [*a, *b]',
        } as const;
        scanner.noteKey(key);
        throw scanner.error('"<<" is defined twice', keyStart, details);
      }
      scanner.claimKey(entries, key, keyStart, keyEnd);
      if (isScalar(written)) warnAboutKey(scanner, written, value !== null);
      scanner.offset = keyEnd;
      const entry = scanner.entry(
        key,
        keyStart,
        keyEnd,
        value ? this.read(value) : scanner.scalar('null', null, keyEnd),
      );
      if (isAlias(written)) aliasedKeys.add(entry);
      if (isMergeKey(written)) scanner.literal = false;
      entries.push(isMergeKey(written) ? { ...entry, form: 'control' } : entry);
    }
    return scanner.object(entries, start, flow ? end : entries.at(-1)?.value.end);
  }

  /** A key is its text as written, so `1.10` and `1.1` stay two keys. */
  private key(written: ParsedNode): string {
    const [start, end] = written.range;
    const target = isAlias(written) ? this.anchors.get(written.source)?.written : written;
    if (!target)
      throw this.scanner.error('no anchor comes before this alias', start, { code: 'undefined-reference', end });
    if (!isScalar(target)) {
      const hint = 'if it is text, such as a {{ template }}, put it in quotes';
      throw this.scanner.error('a map or a list cannot be a key', start, { end, hint });
    }
    if (isAlias(written)) this.scanner.literal = false;
    else if (written.anchor || (written.tag && !isMergeKey(written))) this.read(written);
    return target.source;
  }
}

function isMergeKey(key: ParsedNode): boolean {
  if (!isScalar(key) || key.source !== '<<') return false;
  return key.tag ? key.tag === `${STANDARD_TAG}merge` : key.type === 'PLAIN';
}
