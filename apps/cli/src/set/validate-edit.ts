// What an edit would add to the issues and warnings of a config.
import type { Issue, KeyPath, Warning } from '@polyconf/core';
import { introspectSchema } from '@polyconf/core/internal';
import { multisetDifference } from '@polyconf/edit';
import type { ConfigDefinition } from 'polyconf';
import {
  type CheckResult,
  checkConfig,
  type Diagnostic,
  diagnosticsOfError,
  hostWithText,
  sourcesOf,
} from 'polyconf/internal';
import { asWritten, type FileContext, isLaterLayer } from './file-context';
import { noteOnLostItems } from './lost-items';

export interface ProposedEdit extends FileContext {
  /** The file's text after the edit. */
  readonly text: string;
  /** Where a value was put, unless one was removed. */
  readonly filled: KeyPath | undefined;
  /** The value is a new item of an array. */
  readonly appends?: boolean;
}

export interface EditValidation {
  readonly refusals: readonly Diagnostic[];
  readonly warnings: readonly Warning[];
  readonly note?: string;
}

interface Verdicts {
  readonly before: CheckResult;
  readonly after: CheckResult;
}

/** A file that the definition reads is judged among its other sources, and any other file alone. */
export async function validateEdit(edit: ProposedEdit): Promise<EditValidation> {
  const { whole, alone } = edit;
  // A variable may hide a wrong value, and one that this machine lacks may stop the load before the schema runs.
  const [here, bare] = [await verdictsOf(whole, edit, false), await verdictsOf(whole, edit, true)];
  // So may a later layer, but alone the file can answer only for the value itself.
  const own = whole === alone ? [] : await refusalsOfValue(edit);
  const refusals = [refusalsIn(bare, edit), refusalsIn(here, edit), own].find((each) => each.length > 0) ?? [];
  const note = edit.appends ? await noteOnAppending(bare, edit) : undefined;
  return { refusals, warnings: added(bare.before.warnings, bare.after.warnings), note };
}

async function verdictsOf(definition: ConfigDefinition, edit: ProposedEdit, withoutEnv: boolean): Promise<Verdicts> {
  const { path, text, host } = edit;
  const before = await checkConfig(definition, { host, withoutEnv });
  return { before, after: await checkConfig(definition, { host: hostWithText(path, text, host), withoutEnv }) };
}

function refusalsIn({ before, after }: Verdicts, edit: ProposedEdit): Diagnostic[] {
  // One wrong value in place of another is an issue of the edit's own.
  const excused = issuesOf(before).filter((each) => !isOfValue(each, edit));
  return added(excused, issuesOf(after));
}

async function refusalsOfValue(edit: ProposedEdit): Promise<Diagnostic[]> {
  // A later layer's `null` removes a key, so such a file keeps a layer below it.
  const below = (await isLaterLayer(edit)) ? [{ values: {} }] : [];
  const verdicts = await verdictsOf({ ...edit.alone, sources: [...below, ...sourcesOf(edit.alone)] }, edit, true);
  return refusalsIn(verdicts, edit).filter((each) => isOfValue(each, edit));
}

async function noteOnAppending({ before, after }: Verdicts, edit: ProposedEdit): Promise<string | undefined> {
  const { whole, path, text, host, filled = [] } = edit;
  // A config that is still being written may fail its schema for another reason.
  const old = before.root ?? (await asWritten(whole, host))?.root;
  const now = after.root ?? (await asWritten(whole, hostWithText(path, text, host)))?.root;
  return old && now && whole.schema && noteOnLostItems(old, now, filled.slice(0, -1), introspectSchema(whole.schema));
}

function issuesOf({ error }: CheckResult): Diagnostic[] {
  return error ? diagnosticsOfError(error) : [];
}

function isOfValue({ path, isMissing }: Diagnostic, { filled }: ProposedEdit): boolean {
  return !isMissing && !!filled?.every((step, depth) => `${step}` === `${path[depth]}`);
}

/** An edit moves lines and items, so neither tells an issue from an earlier one. */
function added<Told extends Pick<Issue, 'path' | 'reason'>>(before: readonly Told[], after: readonly Told[]): Told[] {
  const keyOf = ({ path, reason }: Told): string => JSON.stringify([path, reason]).replace(/\b\d+\b/g, '');
  return multisetDifference(after, before, keyOf);
}
