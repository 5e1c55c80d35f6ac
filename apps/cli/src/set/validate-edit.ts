// Finds the issues and warnings that an edit would add to a config. Those that it had before do not count.
import type { Issue, KeyPath, Value, Warning } from '@polyconf/core';
import { childOf, detailsOf, introspectSchema, someValue } from '@polyconf/core/internal';
import { multisetDifference, startsWith } from '@polyconf/edit';
import type { ConfigDefinition } from 'polyconf';
import {
  type CheckResult,
  checkConfig,
  type Diagnostic,
  diagnosticsOfError,
  hostWithText,
  sourcesOf,
} from 'polyconf/internal';
import { type FileContext, isLaterLayer, loadUnvalidated } from './file-context';
import { noteOnLostItems } from './lost-items';

export interface ProposedEdit extends FileContext {
  /** The file's text after the edit. */
  readonly text: string;
  /** Where the new value is. A removal has none. */
  readonly valuePath: KeyPath | undefined;
  /** Whether the value is a new item of an array. */
  readonly appends?: boolean;
}

export interface EditValidation {
  readonly issues: readonly Diagnostic[];
  readonly warnings: readonly Warning[];
  readonly note?: string;
}

interface Comparison extends EditValidation {
  /** The config after the edit, if it is valid. */
  readonly root: Value | undefined;
}

/**
 * Validates the whole config before and after the edit. That is usually enough, but a wrong value can go unnoticed in
 * two ways, and each has a further check.
 */
export async function validateEdit(edit: ProposedEdit): Promise<EditValidation> {
  const { whole, alone } = edit;
  let result = await compare(whole, edit, false);
  // A variable may override the value, or a missing variable may stop the load before the schema runs.
  if (result.issues.length === 0 && (!result.root || someValue(result.root, isFromEnvironment))) {
    result = await compare(whole, edit, true);
  }
  if (result.issues.length > 0) return result;
  // A later layer may override the value.
  const issues = whole === alone || hasTakenEffect(result.root, edit) ? [] : await issuesOfValue(edit);
  return { issues, warnings: result.warnings, note: edit.appends ? await noteOnAppending(edit) : undefined };
}

async function compare(definition: ConfigDefinition, edit: ProposedEdit, withoutEnv: boolean): Promise<Comparison> {
  const { path, text, host } = edit;
  const after = await checkConfig(definition, { host: hostWithText(path, text, host), withoutEnv });
  const before = after.error || after.warnings.length > 0 ? await checkConfig(definition, { host, withoutEnv }) : after;
  // Replacing one wrong value with another counts as a new issue.
  const oldIssues = issuesOf(before).filter((issue) => !isAboutValue(issue, edit));
  return {
    root: after.root,
    issues: added(oldIssues, issuesOf(after)),
    warnings: added(before.warnings, after.warnings),
  };
}

function isFromEnvironment(node: Value): boolean {
  return ('env' in node && !!node.env) || !!detailsOf(node.source).variable;
}

/** Whether the schema has seen the new value as the edited file has it, with no part overridden. */
function hasTakenEffect(root: Value | undefined, { valuePath, text }: ProposedEdit): boolean {
  if (!valuePath) return true;
  const node = valuePath.reduce<Value | undefined>(childOf, root);
  return !!node && 'value' in node && node.source.text === text;
}

/** Validates the file alone. It need not be a complete config, so only the issues of the new value count. */
async function issuesOfValue(edit: ProposedEdit): Promise<Diagnostic[]> {
  // In a later layer, `null` removes a key. An empty first layer keeps that meaning.
  const first = (await isLaterLayer(edit)) ? [{ values: {} }] : [];
  const { issues } = await compare({ ...edit.alone, sources: [...first, ...sourcesOf(edit.alone)] }, edit, true);
  return issues.filter((issue) => isAboutValue(issue, edit));
}

async function noteOnAppending({ whole, path, text, host, valuePath = [] }: ProposedEdit): Promise<string | undefined> {
  const before = await loadUnvalidated(whole, host);
  const after = await loadUnvalidated(whole, hostWithText(path, text, host));
  if (!before || !after || !whole.schema) return undefined;
  return noteOnLostItems(before.root, after.root, valuePath.slice(0, -1), introspectSchema(whole.schema));
}

function issuesOf({ error }: CheckResult): Diagnostic[] {
  return error ? diagnosticsOfError(error) : [];
}

function isAboutValue({ path, isMissing }: Diagnostic, { valuePath }: ProposedEdit): boolean {
  return !isMissing && !!valuePath && startsWith(path, valuePath);
}

/** Numbers are ignored when two issues are compared, because an edit shifts line numbers and array indexes. */
function added<Item extends Pick<Issue, 'path' | 'reason'>>(before: readonly Item[], after: readonly Item[]): Item[] {
  const keyOf = ({ path, reason }: Item): string => JSON.stringify([path, reason]).replace(/\b\d+\b/g, '');
  return multisetDifference(after, before, keyOf);
}
