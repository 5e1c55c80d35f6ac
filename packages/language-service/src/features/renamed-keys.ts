// Renames deprecated keys to their current names in the schema, in every file of a config.
import type { Dialect, KeyPath, Warning } from '@polyconf/core';
import { toPlain, warningDetails } from '@polyconf/core/internal';
import { applyTextEdits } from '@polyconf/edit';
import { type ConfigDefinition, ConfigError } from 'polyconf';
import {
  BUILT_IN_DIALECTS,
  type CheckOptions,
  type CheckResult,
  checkConfig,
  chosenDialect,
  dialectByExtension,
  hostWithText,
  renameKey,
} from 'polyconf/internal';
import { Analysis, attempt } from '../analysis/analysis';
import { keyAt } from '../analysis/keys';
import { renamedSegments } from './rename';

/** A file that has deprecated keys, with its text before and after the renames. */
export interface RenamedText {
  readonly file: string;
  readonly dialect: Dialect | undefined;
  readonly before: string;
  readonly after: string;
  readonly renamed: readonly OldName[];
  /** The keys that keep their old name, each with the reason. */
  readonly kept: readonly (OldName & { readonly reason: string })[];
}

interface OldName {
  readonly from: string;
  readonly to: string;
  readonly line: number | undefined;
  readonly offset: number;
}

const UNPLACED = 'it is not written there as a key of its own';
const CHANGES_CONFIG = 'that would change the config, which uses a part of this file in another place too';

/** Computes the new text of each file, without writing it. A rename that would change the config's value is skipped. */
export async function withoutOldNames(given: ConfigDefinition, options: CheckOptions): Promise<RenamedText[]> {
  const definition: ConfigDefinition = { ...given, onWarning: 'ignore' };
  const result = await checkConfig(definition, options);
  const all: RenamedText[] = [];
  for (const [file, before] of result.texts) {
    const names = oldNamesIn(file, result);
    if (names.length === 0) continue;
    const renaming = renameInFile(file, before, names, definition);
    const next = await checkConfig(definition, { ...options, host: hostWithText(file, renaming.after, options.host) });
    const kept = [...renaming.kept, ...renaming.renamed.map((name) => ({ ...name, reason: CHANGES_CONFIG }))];
    all.push(summaryOf(next) === summaryOf(result) ? renaming : { ...renaming, after: before, renamed: [], kept });
  }
  return all;
}

/** A typo's warning has a replacement too, but that is only a guess. */
function isOldName(warning: Warning): boolean {
  return warning.code === 'deprecated' && warningDetails(warning).replacement !== undefined;
}

function oldNamesIn(file: string, { warnings, error }: CheckResult): OldName[] {
  // If a key is set under two names, only a person can decide which to keep.
  const contested = error?.issues.flatMap(({ code, path }) => (code === 'duplicate-key' ? JSON.stringify(path) : []));
  const names = warnings.flatMap((warning) => {
    const { start: offset, replacement: to = '' } = warningDetails(warning);
    const isHere = isOldName(warning) && warning.file === file && offset !== undefined;
    const isContested = contested?.includes(JSON.stringify([...warning.path.slice(0, -1), to]));
    return isHere && !isContested ? { from: `${warning.path.at(-1)}`, to, line: warning.line, offset } : [];
  });
  // A key that references copy gets one warning for each copy.
  return [...new Map(names.map((name) => [`${name.offset} ${name.from}`, name])).values()];
}

function renameInFile(
  file: string,
  before: string,
  names: readonly OldName[],
  definition: ConfigDefinition,
): RenamedText {
  const analysis = analyse(file, before, definition);
  const dialect = analysis?.dialect;
  const pathOf = ({ offset, from }: OldName): KeyPath => {
    const key = analysis?.document && keyAt(analysis.document, offset);
    return key?.path.at(-1) === from ? key.path : [];
  };
  let after = before;
  const reasons = new Map<OldName, string>();
  // A path contains the old names of its parents, so the deepest keys are renamed first.
  for (const name of names.toSorted((left, right) => pathOf(right).length - pathOf(left).length)) {
    const path = pathOf(name);
    if (!dialect || path.length === 0) {
      reasons.set(name, UNPLACED);
      continue;
    }
    const text = applyTextEdits(after, renamedSegments(new Analysis(after, dialect, analysis.options), path, name.to));
    const outcome = attempt(() => renameKey({ text, path: file }, path, name.to, { ...definition, dialect }));
    if (outcome instanceof ConfigError) reasons.set(name, outcome.reason);
    else after = outcome;
  }
  const kept = Array.from(reasons, ([name, reason]) => ({ ...name, reason }));
  return { file, dialect, before, after, renamed: names.filter((name) => !reasons.has(name)), kept };
}

/** A file's extension may not reveal its language, so the other dialects are tried too. */
function analyse(file: string, text: string, definition: ConfigDefinition): Analysis | undefined {
  const { dialects = [], limits } = definition;
  const named = [definition.sources]
    .flat()
    .flatMap((source) => (Object(source) as { dialect?: Dialect }).dialect ?? []);
  const candidates = [
    dialectByExtension(file, definition),
    definition.dialect,
    ...named,
    ...BUILT_IN_DIALECTS,
    ...dialects,
  ];
  return candidates
    .flatMap((dialect) => (dialect ? new Analysis(text, chosenDialect({ dialect, dialects }), { limits }) : []))
    .find(({ exact }) => !(exact instanceof ConfigError));
}

/** Summarises what a rename must not change: the values, and the number of errors and warnings. */
function summaryOf({ root, error, warnings }: CheckResult): string {
  const summary = [root && toPlain(root), error?.issues.length, warnings.filter((each) => !isOldName(each)).length];
  return JSON.stringify(summary, (_, value: unknown) => (typeof value === 'bigint' ? `${value}n` : value));
}
