// Splits a command line into flags and their values.
//
// `util.parseArgs` must be given every flag in advance. Here a name can be any path of the schema in several spellings,
// and a flag such as `boolean | number` takes a value only if one follows.
import type { LoadOptions } from '../../options';

/** Whether a flag takes a value after a space. `optional` takes one unless another flag or nothing follows. */
export type Arity = 'none' | 'optional' | 'required';

export interface ParsedFlag {
  /** The flag as it was typed, without its value, such as `--port` or `-p`. */
  readonly raw: string;
  readonly name: string;
  readonly text: string | undefined;
  /** The positional argument right after a flag that took no value. */
  readonly following?: string;
}

/** Returns the arguments that are read for flags: those before `--`. */
export function argumentsOf({ argv, schema }: LoadOptions): readonly string[] {
  if (!argv) return [];
  if (!schema) throw new TypeError('the argv option needs a schema, which tells what flags there are');
  const all: unknown = argv === true ? (globalThis.process?.argv ?? []).slice(2) : argv;
  if (!Array.isArray(all) || all.some((each) => typeof each !== 'string')) {
    throw new TypeError('the argv option is true, or an array of strings');
  }
  return all.includes('--') ? all.slice(0, all.indexOf('--')) : all;
}

/** `arityOf` returns `undefined` for an unknown name. Positional arguments are skipped. */
export function parseArgv(args: readonly string[], arityOf: (name: string) => Arity | undefined): ParsedFlag[] {
  const flags: ParsedFlag[] = [];
  for (const [index, arg] of args.entries()) {
    if (!isFlag(arg)) continue;
    const group = arg.startsWith('--') ? [readLong(arg)] : readShortGroup(arg, arityOf);
    const last = group.pop() as ParsedFlag;
    const next = args[index + 1];
    if (last.text !== undefined || next === undefined || isFlag(next)) flags.push(...group, last);
    else flags.push(...group, arityOf(last.name) === 'none' ? { ...last, following: next } : { ...last, text: next });
  }
  return flags;
}

/** A lone `-` and a negative number are values. */
function isFlag(arg: string): boolean {
  return /^-(?!$|\.?\d)/.test(arg);
}

function readLong(arg: string): ParsedFlag {
  const [, raw = '', text] = /^([^=]*)(?:=(.*))?$/s.exec(arg) ?? [];
  return { raw, name: raw.replace(/^--?/, ''), text };
}

/** Reads `-v`, `-vq`, `-p80` or `-p=80`. */
function readShortGroup(arg: string, arityOf: (name: string) => Arity | undefined): ParsedFlag[] {
  // `-host` is a mistake for `--host`, and must not be read as `-h ost`.
  const whole = readLong(arg);
  if (whole.name.length > 1 && arityOf(whole.name)) return [whole];
  const group: ParsedFlag[] = [];
  for (let at = 1; at < arg.length; at++) {
    const name = arg.charAt(at);
    const rest = arg.slice(at + 1);
    const takesRest = rest !== '' && (rest.startsWith('=') || arityOf(name) !== 'none');
    group.push({ raw: `-${name}`, name, text: takesRest ? rest.replace(/^=/, '') : undefined });
    if (takesRest) break;
  }
  return group;
}
