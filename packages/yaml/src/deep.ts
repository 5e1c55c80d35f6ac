// The library's composer is recursive, and overflows the stack before the 1,000 levels that `maxDepth` may allow. So
// deeply nested collections are cut out, composed separately, and put back.
import { CST, isCollection, isPair, type ParsedNode } from 'yaml';

const LEVELS_AT_ONCE = 300;

type Collection = CST.BlockMap | CST.BlockSequence | CST.FlowCollection;

/** Empties the collections at every 300th level. Returns a separate document with the contents of each. */
export function cutDeepCollections(document: CST.Document): Map<CST.Token, CST.Document> {
  const cuts = new Map<CST.Token, CST.Document>();
  let level: Collection[] = CST.isCollection(document.value) ? [document.value] : [];
  for (let depth = 1; level.length > 0; depth++) {
    const below: Collection[] = [];
    for (const collection of level) {
      for (const { key, value } of collection.items) {
        if (CST.isCollection(key)) below.push(key);
        if (CST.isCollection(value)) below.push(value);
      }
      if (depth % LEVELS_AT_ONCE === 0) {
        cuts.set(collection, documentOf({ ...collection }));
        collection.items = [];
      }
    }
    level = below;
  }
  return cuts;
}

/** Puts the separately composed contents back into each emptied collection under `root`. */
export function restoreDeepCollections(
  root: ParsedNode | null,
  parts: ReadonlyMap<CST.Token | undefined, ParsedNode | null>,
): void {
  const waiting: unknown[] = [root];
  while (waiting.length > 0) {
    const node = waiting.pop();
    if (isPair(node)) waiting.push(node.key, node.value);
    if (!isCollection(node)) continue;
    const part = parts.get(node.srcToken);
    if (isCollection(part)) node.items = part.items;
    for (const item of node.items) waiting.push(item);
  }
}

function documentOf(value: Collection): CST.Document {
  const { offset } = value;
  const start: CST.SourceToken[] = [
    { type: 'doc-start', offset, indent: 0, source: '---' },
    { type: 'newline', offset, indent: 0, source: '\n' },
  ];
  return { type: 'document', offset, start, value };
}
