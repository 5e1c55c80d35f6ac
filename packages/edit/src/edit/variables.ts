// Edits a variable that a document defines. Its path is its name as written, such as `$domain`.

import type { DefinitionNode, Document, KeyPath, Node, ObjectNode, Value } from '@polyconf/core';
import { describeKind, formatPath, writeOrThrow } from '@polyconf/core/internal';
import type { Layout } from '../layout/layout';
import type { EditSession } from '../support/edit-session';
import { nest } from '../tree/build';
import { describeDirectives, describeNodes, isSameLines, isUnchanged, readsAs } from '../tree/compare';
import { ContainerEditor } from './container-editor';

/** The variable definition that a path's first segment names. A key with the same name wins. */
export function variableDefinitionAt(
  { directives, root, source }: Document,
  [first]: KeyPath,
): DefinitionNode | undefined {
  if (root.entries.some(({ key }) => key === first)) return undefined;
  return directives.find(
    (each): each is DefinitionNode =>
      each.kind === 'definition' && source.text.slice(each.start, each.nameEnd) === first,
  );
}

export function editVariable(
  session: EditSession,
  layout: Layout,
  old: DefinitionNode,
  path: KeyPath,
  value: Value | undefined,
): Document {
  const { document: original, reader } = session;
  assertEditable(session, old, path, value);
  if (value && isUnchanged(old.value, value)) return original;

  const { start, end, nameEnd, source } = old;
  const entry = { key: `${path[0]}`, start, keyStart: start, keyEnd: nameEnd, value: old.value };
  const node: ObjectNode = { kind: 'object', entries: [entry], source, start, end };
  const textEdits = writeOrThrow(
    value ? nest(path, value) : (original.root as Value),
    (refuse) => {
      const containerEditor = new ContainerEditor(original, layout, { node, depth: 0, index: 0 }, refuse);
      return value ? containerEditor.replace(0, value) : containerEditor.remove(0);
    },
    reader.options,
  );
  session.apply(textEdits ?? [], path);

  const { document } = session;
  const made = variableDefinitionAt(document, path);
  const isMade = value ? readsAs(made?.value, value) : !made;
  if (isMade && isSameLines(contentBeside(original, old), contentBeside(document, made))) return document;
  throw session.unsafeEditError(path, original);
}

function assertEditable(session: EditSession, old: DefinitionNode, path: KeyPath, value: Value | undefined): void {
  const cannot = `cannot edit ${formatPath(path)}`;
  if (path.length > 1) {
    throw session.error({ code: 'type-mismatch', reason: `${cannot}: a variable holds no keys`, at: old, path });
  }
  if (value?.kind === 'array' || (value?.kind === 'object' && value.entries.length > 0)) {
    const reason = `${cannot}: a variable cannot hold ${describeKind(value)}`;
    throw session.error({ code: 'unrepresentable', reason, at: old, path });
  }
  const { root, directives } = session.document;
  const nodes = directives.flatMap((each): readonly Node[] => (each.kind === 'import' ? each.paths : [each.value]));
  // Without its definition, a use of the variable would read the environment.
  const use = value ? undefined : findUse([root, ...nodes], old.name);
  if (use) throw session.error({ code: 'undefined-variable', reason: `${cannot}: it is still used`, at: use, path });
}

function findUse(nodes: readonly (Node | string)[], name: string): Node | undefined {
  for (const node of nodes) {
    if (typeof node === 'string' || 'value' in node || node.kind === 'reference') continue;
    if (node.kind === 'variable' && node.name === name) return node;
    if (node.kind === 'variable') continue;
    const below =
      node.kind === 'object' ? node.entries.map(({ value }) => value) : 'items' in node ? node.items : node.parts;
    const use = findUse(below, name);
    if (use) return use;
  }
  return undefined;
}

function contentBeside(document: Document, definition: DefinitionNode | undefined): string[] {
  const directives = document.directives.filter((each) => each !== definition);
  return [...describeNodes(document.root), ...describeDirectives({ ...document, directives })];
}
