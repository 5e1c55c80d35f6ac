import {
  createConfig,
  formatPath,
  HIDDEN,
  type Provenance,
  printable,
  propertyOf,
  resolvePath,
  type Sighting,
  trace,
} from 'polyconf/internal';
import type { LoadFlags } from '../flags';
import { toInputs } from '../inputs';
import { inlineJson, printableJson } from '../json';
import { checkedPath } from '../key-path';
import { load } from '../load';
import { Status } from '../status';
import { paint, say } from '../terminal';

interface ExplainFlags extends LoadFlags {
  readonly key?: string;
  readonly reveal?: boolean;
  readonly format: 'pretty' | 'json';
}

const WIDEST_COLUMN = 56;

export async function explain(files: string[], flags: ExplainFlags): Promise<Status> {
  const written = checkedPath(flags.key ?? '');
  const onUnsetVariable = flags.env === false ? (): void => undefined : undefined;
  const loaded = await load(toInputs(files, flags.dialect), flags, { onUnsetVariable });
  const path = resolvePath(written, loaded.value, propertyOf);
  // The getter words the error for a path that leads nowhere.
  createConfig(loaded, flags).get(path);
  const found = trace(loaded, path, flags.reveal);
  if (flags.format === 'json') say(`[${found.map((each) => `\n  ${toJson(each)}`).join(',')}\n]`);
  else if (found.length > 0) say(toTable(found));
  return Status.Success;
}

function toTable(found: readonly Provenance[]): string {
  const show = ({ shown, isHidden, role }: Sighting): string =>
    role === 'unset' ? '[unset]' : isHidden ? HIDDEN : inlineJson(shown);
  const rows = found.flatMap((each) => {
    const shown = each.isHeading ? (each.shown.kind === 'array' ? '[…]' : '{…}') : show(each);
    const earlier = each.overrode.map((sighting) => ({ sighting, text: `  overrode ${show(sighting)}` }));
    return [{ sighting: each, text: `${printable(formatPath(each.path))} = ${shown}` }, ...earlier];
  });
  const width = rows.reduce((most, { text }) => (text.length > WIDEST_COLUMN ? most : Math.max(most, text.length)), 0);
  return rows
    .map(
      ({ sighting, text }) =>
        `${text.padEnd(width)}  ${paint(process.stdout, 'dim', printable(describeOrigin(sighting)))}`,
    )
    .join('\n');
}

function toJson(each: Provenance): string {
  const fields = ({ shown, origin }: Sighting): string =>
    `"value":${inlineJson(shown)},"origin":${JSON.stringify(origin)}`;
  const earlier = each.overrode.map((sighting) => `{${fields(sighting)}}`);
  return printableJson(`{"path":${JSON.stringify(each.path)},${fields(each)},"overrode":[${earlier.join(',')}]}`);
}

function describeOrigin({ origin: { kind, file, line, column, env }, role }: Sighting): string {
  if (kind) return kind === 'default' ? "the schema's default" : 'given as a value';
  if (file === undefined) return `$${env}`;
  const relation = role === 'default' ? 'the default of' : role === 'part' ? 'with' : 'from';
  return `${file}:${line}:${column}${env === undefined ? '' : `, ${relation} $${env}`}`;
}
