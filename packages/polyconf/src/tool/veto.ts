// What an edit would add to the issues and warnings of a config.
import type { Issue, KeyPath, Value, Warning } from '@polyconf/core';
import { childOf, type Host, runAsync } from '@polyconf/core/internal/loader';
import type { ConfigDefinition } from '../definition';
import type { PathSource } from '../options';
import { checkConfig, type Verdict } from './check';
import { type Finding, findingsOf } from './findings';
import { hostWithText, isSameFile } from './host';

export interface Edit {
  readonly source: PathSource & { readonly path: string };
  /** The file's text after the edit. */
  readonly text: string;
  /** Where a value was put, unless one was removed. */
  readonly filled: KeyPath | undefined;
  /** The value is a new item of an array. */
  readonly appends?: boolean;
  readonly host: Host;
}

export interface News {
  readonly refusals: readonly Finding[];
  readonly warnings: readonly Warning[];
  readonly note?: string;
}

const HIDES_ITEMS = "this file had no such array, and its new one replaces an earlier layer's items";

/** A file that the definition reads is judged among its other sources, and any other file alone. */
export async function newsOf(edit: Edit, definition: ConfigDefinition): Promise<News> {
  const alone = { ...definition, sources: edit.source, profile: undefined, overrides: undefined };
  const whole = (await isReadBy(definition, edit)) ? definition : alone;
  // A variable may hide a wrong value, and one that this machine lacks may stop the load before the schema runs.
  const [here, bare] = [await compare(whole, edit, false), await compare(whole, edit, true)];
  // So may a later layer, but alone the file can answer only for the value itself.
  const own =
    whole === alone ? [] : (await compare(alone, edit, true)).refusals.filter((each) => isOfValue(each, edit));
  const refusals = [bare.refusals, here.refusals, own].find((each) => each.length > 0) ?? [];
  return { ...bare, refusals };
}

async function isReadBy(definition: ConfigDefinition, { source, host }: Edit): Promise<boolean> {
  const { texts } = await checkConfig(definition, { host, isUnsupplied: true });
  for (const file of texts.keys()) if (await runAsync(isSameFile(host, file, source.path))) return true;
  return false;
}

async function compare(definition: ConfigDefinition, edit: Edit, isUnsupplied: boolean): Promise<News> {
  const { source, text, host } = edit;
  const before = await checkConfig(definition, { host, isUnsupplied });
  const after = await checkConfig(definition, { host: hostWithText(source.path, text, host), isUnsupplied });
  // One wrong value in place of another is an issue of the edit's own.
  const excused = issuesOf(before).filter((each) => !isOfValue(each, edit));
  const note = edit.appends && hidesItems(before, after, edit) ? HIDES_ITEMS : undefined;
  return { refusals: added(excused, issuesOf(after)), warnings: added(before.warnings, after.warnings), note };
}

/** Whether an array that the edit has begun takes the place of an earlier layer's. */
function hidesItems(before: Verdict, after: Verdict, { filled = [] }: Edit): boolean {
  const [old, now] = [before, after].map(({ root }) => filled.slice(0, -1).reduce<Value | undefined>(childOf, root));
  if (old?.kind !== 'array' || now?.kind !== 'array') return false;
  return old.items.length > 0 && now.items.length === 1 && old.source.file !== now.source.file;
}

function issuesOf({ error }: Verdict): Finding[] {
  return error ? findingsOf(error) : [];
}

function isOfValue({ path, isMissing }: Finding, { filled }: Edit): boolean {
  return !isMissing && !!filled?.every((step, depth) => `${step}` === `${path[depth]}`);
}

/** An edit moves lines and items, so neither tells an issue from an earlier one. */
function added<Told extends Pick<Issue, 'path' | 'reason'>>(before: readonly Told[], after: readonly Told[]): Told[] {
  const keyOf = ({ path, reason }: Told): string => JSON.stringify([path, reason]).replace(/\b\d+\b/g, '');
  const counts = new Map<string, number>();
  for (const key of before.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return after.filter((each) => {
    const left = counts.get(keyOf(each)) ?? 0;
    counts.set(keyOf(each), left - 1);
    return left <= 0;
  });
}
