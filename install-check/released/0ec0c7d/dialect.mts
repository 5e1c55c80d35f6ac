// A language of `key=value` lines, with `;` comments, `+file` imports and `!name=value` definitions. A value is a number,
// a "string", a [list], a $VARIABLE, a *reference to a definition, or <NAME>text with a variable in front.
import {
  type Annotation,
  type ArrayNode,
  type ArrayValue,
  type CharClass,
  charClass,
  type DefinitionNode,
  type Dialect,
  type Directive,
  type Document,
  type Entry,
  type FaultDetails,
  floatNode,
  floatText,
  type Grammar,
  type ImportNode,
  type ImportOutcome,
  integerNode,
  integerText,
  type Node,
  type ObjectNode,
  type ObjectValue,
  type Problem,
  type ReferenceNode,
  type Refuse,
  type ResolveContext,
  readShortDecimal,
  type Scalar,
  type ScalarNode,
  type Scanner,
  type Source,
  type Span,
  type Task,
  type TemplateNode,
  type Value,
  type ValueEntry,
  type VariableNode,
} from '@polyconf/core';

const NAME: CharClass = charClass(/\w/);
const WORD = charClass(/[\w.+-]/);
const LINE = charClass(/[^\r\n]/);
const SPACE = charClass(/\s/);
const PLAIN = charClass(/[^"\\\r\n]/);

const take = (scanner: Scanner, character: string): boolean => scanner.take(character.charCodeAt(0));
const spanFrom = ({ source, offset }: Scanner, start: number): Span => ({ source, start, end: offset });

function parse(scanner: Scanner): Document {
  const entries = scanner.list<Entry>();
  const directives: Directive[] = [];
  while (scanner.skip(SPACE) !== -1) {
    const start = scanner.offset;
    if (take(scanner, ';')) {
      scanner.skip(LINE);
      scanner.comment(start);
    } else if (take(scanner, '+')) directives.push(readImport(scanner, start));
    else if (take(scanner, '!')) directives.push(readDefinition(scanner, start));
    else entries.push(readEntry(scanner, entries));
  }
  if (directives.length > 0) scanner.literal = false;
  const root: ObjectNode = scanner.object(entries, 0);
  return scanner.document(root, directives);
}

function readImport(scanner: Scanner, start: number): ImportNode {
  const path: Scalar<'string'> = scanner.scalar('string', scanner.name(LINE), start + 1);
  return { kind: 'import', paths: [path], ...spanFrom(scanner, start) };
}

function readDefinition(scanner: Scanner, start: number): DefinitionNode {
  const { key, keyEnd, value } = readEntry(scanner, []);
  return { kind: 'definition', name: key, nameEnd: keyEnd, value, ...spanFrom(scanner, start) };
}

function readEntry(scanner: Scanner, siblings: readonly Entry[]): Entry {
  const start = scanner.offset;
  const key = scanner.name(NAME);
  const end = scanner.offset;
  scanner.noteKey(key);
  scanner.claimKey(siblings, key, start, end);
  const hint: Annotation | undefined = take(scanner, ':')
    ? { text: scanner.name(NAME), start: end + 1, end: scanner.offset }
    : undefined;
  const details: FaultDetails = { code: 'syntax', end, hint: 'write port=80', specCode: 'E_EQUALS' };
  if (!scanner.strict) scanner.skip(SPACE);
  if (!take(scanner, '=')) throw scanner.error('expected "="', start, details);
  const value = readValue(scanner);
  return scanner.entry(key, start, end, hint ? { ...value, hint } : value);
}

function readValue(scanner: Scanner): Node {
  const start = scanner.offset;
  if (scanner.text[start] === '"') return scanner.scalar('string', scanner.quoted(PLAIN, readEscape), start);
  if (take(scanner, '[')) return readList(scanner, start);
  if (take(scanner, '$')) return readVariable(scanner, start);
  if (take(scanner, '<')) return readTemplate(scanner, start);
  if (take(scanner, '*')) return readReference(scanner, start);
  return readShortDecimal(scanner, WORD) ?? readNumber(scanner, start);
}

function readEscape(scanner: Scanner, opener: number): string {
  if (!take(scanner, '\\') || scanner.peek() === -1) throw scanner.unclosed('string', opener, '"');
  return scanner.text[scanner.offset++];
}

function readNumber(scanner: Scanner, start: number): ScalarNode {
  const word = scanner.name(WORD);
  if (!word || Number.isNaN(Number(word))) throw scanner.error('expected a value', start);
  return /^-?\d+$/.test(word) ? integerNode(scanner, word, start) : floatNode(scanner, word, start);
}

function readList(scanner: Scanner, start: number): ArrayNode {
  const items: Node[] = [];
  scanner.enter(start);
  for (; !take(scanner, ']'); take(scanner, ',')) items.push(readValue(scanner));
  scanner.leave();
  return scanner.array(items, start);
}

function readVariable(scanner: Scanner, start: number): VariableNode {
  scanner.literal = false;
  return { kind: 'variable', name: scanner.name(NAME), ...spanFrom(scanner, start) };
}

function readReference(scanner: Scanner, start: number): ReferenceNode {
  scanner.literal = false;
  return { kind: 'reference', path: [scanner.name(NAME)], ...spanFrom(scanner, start) };
}

function readTemplate(scanner: Scanner, start: number): TemplateNode {
  const variable = readVariable(scanner, start);
  take(scanner, '>');
  return { kind: 'template', parts: [variable, scanner.name(LINE)], ...spanFrom(scanner, start) };
}

function* resolve(document: Document, context: ResolveContext): Task<ObjectValue> {
  const entries: ValueEntry[] = [];
  for (const directive of document.directives) {
    if (directive.kind !== 'import' || directive.paths[0].kind !== 'string') continue;
    const visit = (source: Source): Task<ObjectValue> => resolve(context.parse(source), context);
    const outcome: ImportOutcome<ObjectValue> = yield* context.import(directive.paths[0].value, directive, visit);
    if (!outcome.isRepeat) entries.push(...outcome.result.entries);
  }
  for (const entry of document.root.entries)
    entries.push({ ...entry, value: evaluate(entry.value, document, context) });
  return { ...document.root, entries };
}

function evaluate(node: Node, document: Document, context: ResolveContext): Value {
  switch (node.kind) {
    case 'variable':
      return variableValue(node, context);
    case 'template': {
      const text = node.parts
        .map((part) => (typeof part === 'string' ? part : variableValue(part as VariableNode, context).value))
        .join('');
      context.spend(text.length, node);
      return { kind: 'string', value: text, source: node.source, start: node.start, end: node.end };
    }
    case 'reference': {
      const [name] = node.path;
      const own = document.directives.find((each): each is DefinitionNode => 'name' in each && each.name === name);
      const earlier = context.earlier?.entries.find(({ key }) => key === name)?.value;
      const target = own ? evaluate(own.value, document, context) : earlier;
      const missing: Problem = { code: 'undefined-reference', reason: 'nothing has this name', at: node };
      if (!target) throw context.error(missing);
      context.link(node, own, target);
      return context.copy(target, node, 1);
    }
    case 'array': {
      context.checkDepth(1, node);
      const list: ArrayValue = { ...node, items: node.items.map((item) => evaluate(item, document, context)) };
      return list;
    }
    case 'object':
      throw new Error('only the root is an object');
    default:
      return node;
  }
}

function variableValue(node: VariableNode, context: ResolveContext): Scalar<'string'> {
  const text = context.env(node.name);
  if (text !== undefined) return context.envValue(node.name, text, node);
  const unset = context.unset(node.name, node);
  if ('code' in unset) throw context.error(unset);
  return unset;
}

function write({ entries }: ObjectValue, refuse: Refuse): string {
  const spell = (value: Value): string => {
    if (value.kind === 'integer') return integerText(value, refuse);
    if (value.kind === 'float') return floatText(value.value);
    if (value.kind === 'string') return `"${value.value.replace(/["\\\r\n]/g, '\\$&')}"`;
    if (value.kind === 'array') return `[${value.items.map(spell)}]`;
    refuse(value, 'a value is a number, a string or a list');
    return '';
  };
  for (const entry of entries) if (!/^\w+$/.test(entry.key)) refuse(entry, 'a key is one word');
  return entries.map(({ key, value }) => `${key}=${spell(value)}\n`).join('');
}

const grammar: Grammar = { parse, resolve, specCodes: { 'duplicate-key': 'E_TWICE' }, strictRefusesBom: true };

export const pairs: Dialect = { name: 'pairs', extensions: ['.pairs'], grammar, write };
