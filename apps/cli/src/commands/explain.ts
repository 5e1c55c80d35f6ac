import type { Value } from 'polyconf';
import {
  childOf,
  createConfig,
  detailsOf,
  formatPath,
  HIDDEN,
  type KeyPath,
  type Provenance,
  printable,
  resolvePath,
  trace,
} from 'polyconf/internal';
import type { LoadFlags } from '../flags';
import { displayName, toInputs } from '../inputs';
import { inlineJson, printableJson } from '../json';
import { checkedPath } from '../key-path';
import { load } from '../load';
import { Secrets } from '../secrets';
import { Status } from '../status';
import { paint, say } from '../terminal';

interface ExplainFlags extends LoadFlags {
  readonly key?: string;
  readonly reveal?: boolean;
  readonly format: 'pretty' | 'json';
}

/** A value that an override sets has only `env`, and one that a file takes from a variable has all. */
interface Place {
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  readonly env?: string;
}

const WIDEST_COLUMN = 56;

export async function explain(files: string[], flags: ExplainFlags): Promise<Status> {
  const written = checkedPath(flags.key ?? '');
  const secrets = flags.reveal ? undefined : new Secrets();
  const onUnsetVariable = flags.env === false ? (): void => undefined : undefined;
  const loaded = await load(toInputs(files, flags.dialect), flags, { onLink: secrets?.onLink, onUnsetVariable });
  const path = resolvePath<Value>(written, loaded.root, childOf);
  // The getter words the error for a path that leads nowhere.
  createConfig(loaded, flags).get(path);
  secrets?.study([...loaded.trees, loaded.root]);
  const found = trace(loaded, path);
  if (flags.format === 'json') say(`[${found.map((each) => `\n  ${toJson(each, secrets)}`).join(',')}\n]`);
  else if (found.length > 0) say(toTable(found, secrets));
  return Status.Success;
}

function toTable(found: readonly Provenance[], secrets: Secrets | undefined): string {
  const show = (node: Value, path: KeyPath): string => {
    if (isUnset(node)) return '[unset]';
    return secrets?.isSecret(node, path) ? HIDDEN : inlineJson(secrets?.mask(node, path) ?? node);
  };
  const rows = found.flatMap(({ path, value, overrode, isHeading }) => {
    const shown = isHeading ? (value.kind === 'array' ? '[…]' : '{…}') : show(value, path);
    const earlier = overrode.map((node) => ({ node, text: `  overrode ${show(node, path)}` }));
    return [{ node: value, text: `${printable(formatPath(path))} = ${shown}` }, ...earlier];
  });
  const width = rows.reduce((most, { text }) => (text.length > WIDEST_COLUMN ? most : Math.max(most, text.length)), 0);
  return rows
    .map(({ node, text }) => `${text.padEnd(width)}  ${paint(process.stdout, 'dim', printable(describeOrigin(node)))}`)
    .join('\n');
}

function toJson({ path, value, overrode }: Provenance, secrets: Secrets | undefined): string {
  const fields = (node: Value): string => {
    const shown = isUnset(node) ? 'null' : inlineJson(secrets?.mask(node, path) ?? node);
    return `"value":${shown},"origin":${JSON.stringify(placeOf(node))}`;
  };
  const earlier = overrode.map((node) => `{${fields(node)}}`);
  return printableJson(`{"path":${JSON.stringify(path)},${fields(value)},"overrode":[${earlier.join(',')}]}`);
}

function isUnset(node: Value): boolean {
  return 'value' in node && node.env?.role === 'unset';
}

function placeOf(node: Value): Place {
  const { source, start } = node;
  const use = 'value' in node ? node.env : undefined;
  // Inside other text, as in "pa$sword", the supposed name of an unset variable may be part of a secret.
  const isDoubtful = use?.role === 'unset' && /^["']/.test(source.text.charAt(start));
  const env = isDoubtful ? undefined : (use?.name ?? detailsOf(source).variable?.name);
  return source.file ? { file: displayName(source.file), ...source.position(start), env } : { env };
}

function describeOrigin(node: Value): string {
  const { file, line, column, env } = placeOf(node);
  if (file === undefined) return `$${env}`;
  const role = 'value' in node ? node.env?.role : undefined;
  const relation = role === 'default' ? 'the default of' : role === 'part' ? 'with' : 'from';
  return `${file}:${line}:${column}${env === undefined ? '' : `, ${relation} $${env}`}`;
}
