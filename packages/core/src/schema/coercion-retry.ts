// Where a schema's look does not tell how to read a value, its refusal does. This chooses what to try next.
import type { KeyPath } from '../ast/ast';
import { isPlainObject, toPlain } from '../ast/plain';
import { detailsOf, layerOf } from '../ast/source';
import type { Value } from '../ast/value';
import { allCandidates, isEnvText, takesText } from './coerce/candidates';
import type { Reviser } from './coerce/coerce';
import { textBehind } from './coerce/json-text';
import { accepts, type SchemaNode } from './introspect/schema-node';
import { isMismatch, type LocatedIssue } from './issues/unions';

/** A value that could be taken another way. `undefined` among its readings leaves its key out. */
interface Doubt {
  readonly path: KeyPath;
  readonly candidates: readonly (Value | undefined)[];
  current: number;
  /** The first reading that was at least of the right type. Its issue says most. */
  closest?: number;
  isSettled?: boolean;
}

/** How many ways to try for the values below a union that does not say which of them is at fault. */
const MAX_COMBINATIONS = 32;

export class CoercionRetry {
  private readonly maxDepth: number;
  private readonly doubts = new Map<string, Doubt>();
  /** The doubts that the latest fit met. Those inside a reading that was given up are gone. */
  private met = new Map<string, Doubt>();
  private readonly combinations = new Map<string, number>();
  private changed: Doubt[] = [];

  constructor(maxDepth: number) {
    this.maxDepth = maxDepth;
  }

  /** Gives the reviser for the next fit. */
  reviser(): Reviser {
    this.met = new Map();
    return (written, coerced, description, path) => {
      if (!isDoubtful(written, description, path)) return coerced;
      const key = JSON.stringify(path);
      const doubt = this.doubts.get(key) ?? this.doubtAbout(written, coerced, description, [...path]);
      this.doubts.set(key, doubt);
      this.met.set(key, doubt);
      return doubt.candidates[doubt.current];
    };
  }

  /** Moves on from the readings that the issues blame, and says whether there is anything new to try. */
  advance(issues: readonly LocatedIssue[]): boolean {
    const blamed = new Map<Doubt, boolean>();
    const unexplained = new Map<string, KeyPath>();
    for (const placed of issues) {
      const { issue, path } = placed;
      const doubts = (issue.keys?.map((key) => [...path, key]) ?? [path]).flatMap((each) => this.doubtAt(each) ?? []);
      for (const doubt of doubts) blamed.set(doubt, doubt.path.length === path.length && isMismatch(placed));
      if (doubts.length === 0 && /union|^$/.test(issue.code ?? '')) unexplained.set(JSON.stringify(path), path);
    }
    this.changed = [...blamed].filter(([doubt, isWrongType]) => next(doubt, isWrongType)).map(([doubt]) => doubt);
    // What is left in doubt above those may yet be read another way.
    if (this.changed.length === 0 && blamed.size > 0) return this.advance(issues);
    if (this.changed.length === 0) for (const [key, path] of unexplained) this.combine(key, path);
    return this.changed.length > 0;
  }

  /** Moves on from the readings just tried, which made the schema's own code throw. */
  retreat(): boolean {
    this.changed = this.changed.filter((doubt) => next(doubt, true));
    return this.changed.length > 0;
  }

  /** The places whose text is being tried as a list. */
  lists(): KeyPath[] {
    const isList = ({ candidates, current }: Doubt): boolean => current > 0 && candidates[current]?.kind === 'array';
    return [...this.met.values()].filter(isList).map(({ path }) => path);
  }

  private doubtAbout(written: Value, coerced: Value, description: SchemaNode, path: KeyPath): Doubt {
    const text = textBehind(written);
    if (text) return { path, candidates: [coerced, text], current: 0, closest: 0 };
    if (detailsOf(written.source).isDefault) {
      // A default may hold what a transform makes. Any text that gets past the transform will do, as it is put back after.
      const { source, start, end } = written;
      const standIn: Value = { kind: 'string', value: textFor(toPlain(written)), source, start, end };
      const candidates = [coerced, ...(description.transforms ? [standIn] : []), undefined];
      // That its key is missing says more than that a value which nobody wrote is wrong.
      return { path, candidates, current: 0, closest: candidates.length - 1 };
    }
    if (!isEnvText(written) || isSchemaKey(written, path))
      return { path, candidates: [coerced, undefined], current: 0, closest: 0 };
    const others = allCandidates(written, description, this.maxDepth - path.length + 1);
    const candidates = [coerced, ...others].filter(
      (one, index, all) => all.findIndex((each) => isSame(each, one)) === index,
    );
    return { path, candidates, current: 0 };
  }

  /** The open doubt at a path, or the nearest above it. */
  private doubtAt(path: KeyPath): Doubt | undefined {
    for (let length = path.length; length > 0; length--) {
      const doubt = this.met.get(JSON.stringify(path.slice(0, length)));
      if (doubt && !doubt.isSettled) return doubt;
    }
    return undefined;
  }

  /** Counts through the readings of the texts below a path, and then returns to the first. */
  private combine(key: string, path: KeyPath): void {
    const tried = this.combinations.get(key) ?? 0;
    if (tried === Infinity || this.combinations.size > MAX_COMBINATIONS) return;
    const below = [...this.met.values()].filter(
      (doubt) =>
        doubt.closest === undefined && !doubt.isSettled && path.every((step, index) => step === doubt.path[index]),
    );
    const choices = below.map(({ candidates }) =>
      candidates.filter((each, index) => index === 0 || each?.kind !== 'array'),
    );
    const total = choices.reduce((product, { length }) => product * length, 1);
    // The last combination, with every text read as something else, is the likeliest.
    let rest = tried < Math.min(total - 1, MAX_COMBINATIONS) ? Math.min(total, 2 ** 52) - 1 - tried : 0;
    this.combinations.set(key, rest === 0 ? Infinity : tried + 1);
    for (const [index, doubt] of below.entries()) {
      const count = choices[index]?.length ?? 1;
      if (doubt.current !== rest % count) this.changed.push(doubt);
      doubt.current = rest % count;
      rest = Math.floor(rest / count);
    }
  }
}

function isDoubtful(node: Value, description: SchemaNode, path: KeyPath): boolean {
  if (isEnvText(node) || isSchemaKey(node, path)) return true;
  const text = textBehind(node);
  if (text) return takesText(description, text.value);
  const { isDefault, variable } = detailsOf(node.source);
  // A default's own values need not pass the checks that the schema spares them.
  if (isDefault) return 'value' in node || (!!description.transforms && !accepts(description, node.kind));
  const isNull = node.kind === 'null' && node.value === null;
  return isNull && typeof path.at(-1) === 'string' && (layerOf(node.source) > 0 || !!variable);
}

function textFor(value: unknown): string {
  if (value instanceof Date) return value.toJSON() ?? '';
  return isPlainObject(value)
    ? JSON.stringify(value, (_, member) => (typeof member === 'bigint' ? `${member}` : member))
    : String(value);
}

/** JSON has no comments, so a file names its schema by a key, which is no setting. */
export function isSchemaKey(node: Value, path: KeyPath): boolean {
  return path.length === 1 && path[0] === '$schema' && node.kind === 'string';
}

/** Takes a doubt to its next reading, or at the end back to its closest, and says whether that is another. */
function next(doubt: Doubt, isWrongType: boolean): boolean {
  const { current, candidates, isSettled } = doubt;
  if (isSettled) return false;
  if (!isWrongType) doubt.closest ??= current;
  doubt.isSettled = current === candidates.length - 1;
  doubt.current = doubt.isSettled ? (doubt.closest ?? 0) : current + 1;
  return doubt.current !== current;
}

function isSame(one: Value, other: Value): boolean {
  return 'value' in one && 'value' in other ? Object.is(one.value, other.value) : one.kind === other.kind;
}
