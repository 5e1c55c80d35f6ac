import { type Document, floatNode, integerNode, type Node, type ScalarNode, type Scanner } from '@polyconf/core';
import { warnAboutWindowsPath } from '@polyconf/core/internal';
import type { AST } from 'toml-eslint-parser';
import { parseStatement } from './library';
import { cutStatement, type Excerpt } from './statements';
import { enterDotted, enterHeader, type Key, leaveTo, newTable, type Table } from './tables';

export function parse(scanner: Scanner): Document {
  const root = newTable(scanner, undefined, 'header', scanner.offset);
  let table = root;
  const leaveTable = (): void => {
    leaveTo(scanner, table, root, root.node.end);
    table = root;
  };
  for (let start = scanner.offset; start < scanner.text.length; ) {
    const excerpt = cutStatement(scanner, start, leaveTable);
    const statement = excerpt.text === '\n' ? undefined : parseStatement(scanner, excerpt.text, start);
    for (let level = 0; level < excerpt.keyDepth; level++) scanner.leave();
    if (statement) {
      const statementStart = start + statement.range[0];
      if (root.node.entries.length === 0) root.node.start = statementStart;
      if (statement.type === 'TOMLTable') {
        table = enterHeader(
          scanner,
          root,
          readKeys(excerpt, statement.key),
          statement.kind === 'array',
          statementStart,
        );
        root.node.end = start + statement.range[1];
      } else {
        root.node.end = readPair(scanner, excerpt, statement, table).end;
      }
    }
    start += excerpt.text.length;
  }
  leaveTable();
  return scanner.document(root.node);
}

/** Adds a pair to `holder`, and gives its value. */
function readPair(scanner: Scanner, excerpt: Excerpt, pair: AST.TOMLKeyValue, holder: Table): Node {
  const keys = readKeys(excerpt, pair.key);
  let table = holder;
  let key = keys[0] as Key;
  for (const next of keys.slice(1)) {
    table = enterDotted(scanner, table, key, next.start);
    key = next;
  }
  scanner.claimKey(table.node.entries, key.name, key.start, key.end);
  const value = readValue(scanner, excerpt, pair.value);
  table.node.entries.push(scanner.entry(key.name, key.start, key.end, value));
  leaveTo(scanner, table, holder, value.end);
  return value;
}

function readKeys(excerpt: Excerpt, { keys }: AST.TOMLKey): Key[] {
  return keys.map((key) => {
    const start = excerpt.start + key.range[0];
    const long = excerpt.longStrings.get(start);
    const name = long?.value ?? (key.type === 'TOMLBare' ? key.name : key.value);
    return { name, start, end: long?.end ?? excerpt.start + key.range[1] };
  });
}

function readValue(scanner: Scanner, excerpt: Excerpt, written: AST.TOMLContentNode): Node {
  const start = excerpt.start + written.range[0];
  const end = excerpt.start + written.range[1];
  if (written.type === 'TOMLValue') {
    const long = excerpt.longStrings.get(start);
    scanner.offset = long?.end ?? end;
    return long ? scanner.scalar('string', long.value, start) : readScalar(scanner, written, start);
  }
  scanner.enter(start);
  let node: Node;
  if (written.type === 'TOMLArray') {
    const items = written.elements.map((element) => readValue(scanner, excerpt, element));
    node = scanner.array(items, start, end);
  } else {
    const table = newTable(scanner, undefined, 'header', start);
    for (const pair of written.body) readPair(scanner, excerpt, pair, table);
    node = scanner.object(table.node.entries, start, end);
  }
  scanner.leave();
  return node;
}

function readScalar(scanner: Scanner, written: AST.TOMLValue, start: number): ScalarNode {
  switch (written.kind) {
    case 'string':
      if (written.value[1] === ':') warnAboutWindowsPath(scanner, start);
      return scanner.scalar('string', written.value, start);
    case 'boolean':
      return scanner.scalar('boolean', written.value, start);
    case 'integer':
      return integerNode(scanner, written.number, start);
    case 'float':
      if (/inf|nan/.test(written.number)) return scanner.scalar('float', written.value, start);
      return floatNode(scanner, written.number, start);
    default:
      return { ...scanner.scalar('string', written.datetime, start), type: written.kind };
  }
}
