import { printable } from 'polyconf/internal';
import type { LoadFlags } from '../arguments/flags';
import { checkedPath } from '../arguments/key-path';
import { definitionOf } from '../definition/definition';
import { toInputs } from '../files/inputs';
import type { Explained, PrintableValue } from '../inspect/inspection';
import { loadLeniently } from '../inspect/load';
import { type Row, show, toJsonLines, toTable } from '../inspect/table';
import { Status } from '../output/status';
import { printLine } from '../output/terminal';

interface ExplainFlags extends LoadFlags {
  readonly key?: string;
  readonly reveal?: boolean;
  readonly format: 'pretty' | 'json';
}

export async function explain(files: string[], flags: ExplainFlags): Promise<Status> {
  const path = checkedPath(flags.key ?? '');
  const [config] = await loadLeniently(flags, await definitionOf(toInputs(files, flags.dialect), flags));
  const found = config.explain(path, flags.reveal);
  if (flags.format === 'json') printLine(toJsonLines(found.map(toJson)));
  else if (found.length > 0) printLine(toTable(found.flatMap(toRows)));
  return Status.Success;
}

function toRows(each: Explained): Row[] {
  const shown = each.isHeading ? (each.json.startsWith('[') ? '[…]' : '{…}') : show(each);
  const earlier = each.overrode.map((printed) => ({ printed, text: `  overrode ${show(printed)}` }));
  return [{ printed: each, text: `${printable(each.name)} = ${shown}` }, ...earlier];
}

function toJson(each: Explained): string {
  const fields = ({ json, origin }: PrintableValue): string => `"value":${json},"origin":${JSON.stringify(origin)}`;
  const earlier = each.overrode.map((printed) => `{${fields(printed)}}`);
  return `{"path":${JSON.stringify(each.path)},${fields(each)},"overrode":[${earlier.join(',')}]}`;
}
