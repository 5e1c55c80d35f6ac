import type { ConfigDefinition } from 'polyconf';
import { printable } from 'polyconf/internal';
import type { LoadFlags } from '../arguments/flags';
import { definitionForFiles, definitionOf, withInputs } from '../definition/definition';
import { toInputs } from '../files/inputs';
import type { Difference } from '../inspect/inspection';
import { loadLeniently } from '../inspect/load';
import { type Row, show, toJsonLines, toTable } from '../inspect/table';
import { Status, UsageError } from '../output/status';
import { note, printLine } from '../output/terminal';

interface DiffFlags extends LoadFlags {
  readonly profiles?: boolean;
  readonly exitCode?: boolean;
  readonly reveal?: boolean;
  readonly format: 'pretty' | 'json';
}

type Pair = [ConfigDefinition, ConfigDefinition];

export async function diff(a: string, b: string, flags: DiffFlags): Promise<Status> {
  const pair = await (flags.profiles ? pairOfProfiles : pairOfFiles)([a, b], flags);
  const [first, second] = await loadLeniently(flags, ...pair);
  const found = first.diff(second, flags.reveal);
  if (flags.format === 'json') printLine(toJsonLines(found.map(toJson)));
  else if (found.length > 0) printLine(toTable(found.flatMap(toRows)));
  const overriddenPaths = (await first.overridden(second, found)).join(', ');
  if (overriddenPaths)
    note(`a variable or a secret's file overrides both sides where they differ, at ${overriddenPaths}: see --no-env`);
  return flags.exitCode && found.length > 0 ? Status.Problem : Status.Success;
}

async function pairOfFiles(files: string[], flags: DiffFlags): Promise<Pair> {
  const inputs = toInputs(files, flags.dialect);
  if (inputs.length !== 2) throw new UsageError('diff compares two files');
  const definition = await definitionForFiles(flags);
  return inputs.map((input) => withInputs(definition, [input])) as Pair;
}

async function pairOfProfiles(profiles: string[], flags: DiffFlags): Promise<Pair> {
  if (profiles.includes('')) throw new UsageError('the name of a profile is empty');
  const definition = await definitionOf([], flags);
  return profiles.map((profile) => ({ ...definition, profile })) as Pair;
}

function toRows({ name, a, b }: Difference): Row[] {
  const sides = Object.entries({ '-': a, '+': b });
  const rows = sides.map(([sign, printed]) => ({
    printed,
    text: `  ${sign} ${printed ? show(printed) : '[absent]'}`,
  }));
  return [{ text: printable(name || 'the root') }, ...rows];
}

function toJson({ path, a, b }: Difference): string {
  return `{"path":${JSON.stringify(path)}${a ? `,"a":${a.json}` : ''}${b ? `,"b":${b.json}` : ''}}`;
}
