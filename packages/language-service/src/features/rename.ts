// Renames a key or a variable, together with its uses.
import { ConfigError, type Document, type KeyPath, type VariableNode } from '@polyconf/core';
import { quoteName } from '@polyconf/core/internal';
import { applyTextEdits, type Range, type TextEdit } from '@polyconf/edit';
import { renameKey } from 'polyconf/internal';
import { Analysis, attempt } from '../analysis/analysis';
import { keyAt, usesOf, writtenKeysOf } from '../analysis/keys';
import { type Definition, type Location, touches } from '../analysis/nodes';
import { segmentsOf } from '../analysis/references';
import { nameOf } from '../analysis/variables';

/** A key or a variable that can be renamed. Only a key has a `path`. */
export type Renamable = Range & { readonly name: string } & (
    | { readonly path: KeyPath }
    | { readonly path?: undefined }
  );

/** The edits of a rename, or the reason why it is not possible. */
export type RenameResult = { readonly edits: readonly (TextEdit & Location)[] } | { readonly reason: string };

/** Returns the key or variable at `offset`, if it can be renamed. */
export function renamableAt(analysis: Analysis, offset: number): Renamable | undefined {
  const { document } = analysis;
  if (!document) return undefined;
  const key = keyAt(document, offset) ?? keyUsesOf(analysis).find((use) => touches(use, offset));
  if (key) return { start: key.start, end: key.end, path: key.path, name: `${key.path.at(-1)}` };
  const variable = definedVariablesOf(analysis).find(
    ({ file, start, end }) => file === analysis.options.file && touches({ start: start - 1, end }, offset),
  );
  return variable && { start: variable.start, end: variable.end, name: variable.name };
}

/**
 * Renames the key or variable at `offset`. A variable is also renamed in those of `others` that share its definition or
 * one of its uses, such as a file that imports this one.
 */
export function renameAt(
  analysis: Analysis,
  offset: number,
  name: string,
  others = (): readonly Analysis[] => [],
): RenameResult {
  const found = renamableAt(analysis, offset);
  if (!found) return { reason: 'only a key, or a variable that a document defines, can be renamed' };
  if (found.path) return renamePath(analysis, found.path, name);
  return renameVariable(analysis, others(), found.name, name.replace(/^\$/, ''));
}

/** Renames the last key of `path`, and the matching segment of each reference that passes through it. */
export function renamePath(analysis: Analysis, path: KeyPath, name: string): RenameResult {
  const { text, dialect, options, document } = analysis;
  const rejection = rejectIfInvalid(analysis);
  if (rejection || !document) return rejection ?? { edits: [] };
  const segmentEdits = renamedSegments(analysis, path, name);
  const renamed = attempt(() =>
    renameKey({ text: applyTextEdits(text, segmentEdits) }, path, name, { dialect, frames: false }),
  );
  const after = typeof renamed === 'string' ? new Analysis(renamed, dialect, options) : undefined;
  const error = renamed instanceof ConfigError ? renamed : after?.check().error;
  if (error?.code === 'duplicate-key' || (error && segmentEdits.length === 0)) return { reason: error.reason };
  if (error || !after?.document || keyUsesOf(after).length !== keyUsesOf(analysis).length) {
    return { reason: `a reference passes through this key, and cannot contain ${quoteName(name)}` };
  }
  const newKeys = writtenKeysOf(after.document);
  const keys = writtenKeysOf(document).flatMap(({ start, end }, index) => {
    const raw = after.text.slice(newKeys[index]?.start, newKeys[index]?.end);
    return raw === text.slice(start, end) ? [] : { start, end, text: raw };
  });
  return { edits: [...keys, ...segmentEdits].map((edit) => ({ ...edit, file: options.file })) };
}

/** Returns the edits that update references when the key at `path` is renamed. */
export function renamedSegments(analysis: Analysis, path: KeyPath, name: string): TextEdit[] {
  return keyUsesOf(analysis)
    .filter((use) => JSON.stringify(use.path) === JSON.stringify(path))
    .map(({ start, end }) => ({ start, end, text: name }))
    .sort((left, right) => left.start - right.start);
}

/** Returns the segments of all references, each with the path of the key that it refers to. */
function keyUsesOf({ document, tree }: Analysis): (Range & { path: KeyPath })[] {
  if (!document || !tree) return [];
  const segments = usesOf(document).flatMap(({ node, path }) =>
    node.kind === 'reference' ? segmentsOf(node, path, tree) : [],
  );
  const paths = new Map((segments.length > 0 ? writtenKeysOf(document) : []).map(({ start, path }) => [start, path]));
  return segments.flatMap(({ start, end, entry }) => {
    const path = entry && paths.get(entry.keyStart);
    return path ? { start, end, path } : [];
  });
}

function renameVariable(analysis: Analysis, others: readonly Analysis[], old: string, name: string): RenameResult {
  const locationsIn = (each: Analysis): [string, Location][] =>
    definedVariablesOf(each).flatMap(({ name: own, ...place }) =>
      own === old ? [[`${place.start} ${place.file}`, place]] : [],
    );
  const locations = new Map(locationsIn(analysis));
  const loads = [analysis];
  // Two files may each define the variable for an import that they share, so repeat until no file is added.
  for (let count = 0; count < loads.length; ) {
    count = loads.length;
    for (const other of others) {
      const own = loads.includes(other) ? [] : locationsIn(other);
      if (!own.some(([id]) => locations.has(id))) continue;
      loads.push(other);
      for (const [id, place] of own) locations.set(id, place);
    }
  }
  const rejection = loads.map(rejectIfInvalid).find(Boolean);
  if (rejection) return rejection;
  if (!/^\w+$/.test(name)) return { reason: "a variable's name has only ASCII letters, digits and underscores" };
  const isTaken = loads
    .flatMap((each) => [...each.check().documents.values()])
    .some((document) => variablesIn(document).some((each) => each.name === name));
  if (isTaken && name !== old) return { reason: `there is a variable ${quoteName(name)} already` };
  return { edits: [...locations.values()].map((place) => ({ ...place, text: name })) };
}

/** Finds the variable names in definitions, and in uses of those. A use above its definition reads the environment. */
function definedVariablesOf(analysis: Analysis): (Location & { name: string })[] {
  const { documents, uses } = analysis.recover();
  const linked = new Set(uses.flatMap(({ from, target }) => (target ? `${from.start} ${from.source.file}` : [])));
  const all = [...documents.values()].flatMap(variablesIn);
  const defined = new Set(all.flatMap(({ kind, name }) => (kind === 'definition' ? name : [])));
  return all.flatMap((each) => {
    const { name, source, start } = each;
    const { file } = source;
    if (each.kind === 'definition') return { name, file, start: each.nameEnd - name.length, end: each.nameEnd };
    return defined.has(name) && linked.has(`${start} ${file}`) ? { name, file, ...nameOf(each) } : [];
  });
}

function variablesIn(document: Document): (Definition | VariableNode)[] {
  const uses = usesOf(document).flatMap(({ node }) => (node.kind === 'variable' ? node : []));
  return [...document.directives.filter((each) => each.kind === 'definition'), ...uses];
}

/** A document with an error cannot be renamed safely, because the broken part may use the name too. */
function rejectIfInvalid(analysis: Analysis): RenameResult | undefined {
  const { error } = analysis.check();
  if (!error) return undefined;
  const file = error.file && analysis.options.files?.host.displayName(error.file);
  return { reason: `fix the error on line ${error.line}${file ? ` of ${file}` : ''} first` };
}
