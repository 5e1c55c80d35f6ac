// Applies the flags of the `argv` option as a layer.
import type { KeyPath, Problem, Value } from '@polyconf/core';
import {
  accepts,
  closestName,
  formatPath,
  isOpaque,
  knownKeys,
  readJson,
  readText,
  type SchemaNode,
  SecretDetector,
  type StringNode,
  schemaAt,
  summarizeSchema,
} from '@polyconf/core/internal';
import type { Layers } from '../../merge/layers';
import { PathCursor } from '../../merge/path-cursor';
import { assign, assignText, reportMatchError, textNodeOf } from '../assign';
import { type KeyMatch, matchesByLetters } from '../key-match';
import { variablesFor } from '../names';
import { arityOfSchema, listedKeys } from './keys';
import { flagName, matchFlag, withDashes } from './names';
import { type Arity, type ParsedFlag, parseArgv } from './parse-argv';

/** A flag that names a key. Its value is a boolean if it was written without one, as `--debug` or `--no-debug`. */
interface Flag {
  readonly raw: string;
  readonly name: string;
  readonly value: string | boolean;
}

const NEGATION = 'no-';

export function addFlags(layers: Layers, args: readonly string[]): void {
  new FlagLayer(layers).apply(args);
}

class FlagLayer {
  private readonly layers: Layers;
  private readonly schemaNode: SchemaNode;
  private readonly detector: SecretDetector;
  /** The items that the flags so far have given each array, by its path. */
  private readonly lists = new Map<string, Value[]>();

  constructor(layers: Layers) {
    this.layers = layers;
    this.schemaNode = PathCursor.root(layers).schemaNode;
    this.detector = new SecretDetector([], [], this.schemaNode);
  }

  apply(args: readonly string[]): void {
    for (const parsed of parseArgv(args, (name) => this.arityOf(name))) {
      const flag = this.check(parsed);
      if (!flag) continue;
      for (const { cursor, hasOldName } of this.match(flag.name)) {
        if (hasOldName) this.warnOfOldName(parsed, cursor.path);
        // An earlier match may have created a parent of this key, so the cursor is made again.
        this.set(PathCursor.at(this.layers, cursor.path), flag);
      }
    }
  }

  private match(name: string): KeyMatch[] {
    return matchFlag(PathCursor.root(this.layers), name);
  }

  private firstMatch(name: string): KeyMatch {
    return this.match(name)[0] as KeyMatch;
  }

  /** Whether a name is `no-` and a boolean key. A key such as `noCache` keeps its own name. */
  private isNegation(name: string): boolean {
    if (!name.startsWith(NEGATION)) return false;
    const [own, negated] = [this.firstMatch(name), this.firstMatch(name.slice(NEGATION.length))];
    return (!own.isReached || !!own.unmatched) && negated.isReached && arityAt(negated.cursor) !== 'required';
  }

  private arityOf(name: string): Arity | undefined {
    if (this.isNegation(name)) return 'none';
    const { isReached, cursor } = this.firstMatch(name);
    return isReached ? arityAt(cursor) : undefined;
  }

  /** Reports a flag that is unknown or lacks its value, and returns `undefined` for it. */
  private check({ raw, name, text, following }: ParsedFlag): Flag | undefined {
    const isNegation = this.isNegation(name);
    const positiveName = isNegation ? name.slice(NEGATION.length) : name;
    const match = this.firstMatch(positiveName);
    const { path } = match.cursor;
    if (!match.isReached || (name.length > 1 && !raw.startsWith('--'))) {
      const hint = match.isReached ? `did you mean --${name}?` : this.hintForUnknown(name);
      const error = match.error ?? { code: 'missing-key', reason: 'is unknown', hint };
      reportMatchError({ ...match, error }, `the flag ${raw}`);
      return undefined;
    }
    if (this.detector.at(path).isSecret) return this.rejectSecret(raw, path);
    if (isNegation && text !== undefined) {
      return this.reject({ code: 'type-mismatch', reason: `the flag ${raw} takes no value`, path });
    }
    if (text === undefined && arityAt(match.cursor) === 'required') {
      const hint = `write ${raw} VALUE, or ${raw}=VALUE if the value starts with a dash`;
      return this.reject({ code: 'type-mismatch', reason: `the flag ${raw} needs a value`, hint, path });
    }
    if (following !== undefined && /^(?:true|false|yes|no|on|off|0|1)$/i.test(following)) {
      const reason = `${following} after the flag ${raw} is a separate argument, not its value`;
      const hint = `write ${withDashes(positiveName)}=${following}`;
      this.layers.load.warnings.push({ code: 'suspicious', reason, hint, path });
    }
    return { raw, name: positiveName, value: text ?? !isNegation };
  }

  private set(cursor: PathCursor, { raw, value }: Flag): void {
    const override = { name: raw, text: `${value}`, supplier: { kind: 'flag' } } as const;
    const node = textNodeOf(cursor, override);
    const secretPath = this.secretIn(readJson(node, cursor.schemaNode, this.layers.limits.maxDepth), cursor.path);
    if (secretPath) this.rejectSecret(raw, secretPath);
    else if (typeof value === 'boolean') assign(cursor, { ...node, kind: 'boolean', value });
    else if (!this.addToList(cursor, node)) assignText(cursor, override);
  }

  /**
   * Collects the items of a flag for an array, so that `--hosts a --hosts b` sets the whole array. Returns `false` if
   * the text is to be assigned as a variable's is.
   */
  private addToList(cursor: PathCursor, node: StringNode): boolean {
    const { schemaNode, path } = cursor;
    if (!accepts(schemaNode, 'array')) return false;
    const depthLeft = this.layers.limits.maxDepth - path.length;
    const object = accepts(schemaNode, 'object') ? undefined : readJson(node, schemaAt(schemaNode, 0), depthLeft);
    const item = object?.kind === 'object' ? object : undefined;
    const list = item ?? readText(node, schemaNode, depthLeft);
    const earlier = this.lists.get(formatPath(path));
    const items = [...(earlier ?? []), ...(list.kind === 'array' ? list.items : [item ?? node])];
    this.lists.set(formatPath(path), items);
    if (!earlier && !item) return false;
    const array: Value = { kind: 'array', items, source: node.source, start: 0, end: 0 };
    const secretPath = this.secretIn(array, path);
    if (secretPath) this.rejectSecret(node.env?.name ?? '', secretPath);
    // The array so far is not a value that this one overrides.
    else if (earlier) cursor.amend(array);
    else assign(cursor, array);
    return true;
  }

  /** Returns the path of the first secret key inside a flag's JSON. */
  private secretIn(value: Value | undefined, path: KeyPath): KeyPath | undefined {
    if (!value || 'value' in value) return value && this.detector.at(path).isSecret ? path : undefined;
    const children =
      value.kind === 'array' ? value.items.entries() : value.entries.map((each) => [each.key, each.value] as const);
    for (const [key, child] of children) {
      const found = this.secretIn(child, [...path, key]);
      if (found) return found;
    }
    return undefined;
  }

  private rejectSecret(raw: string, path: KeyPath): undefined {
    const [variable] = variablesFor(this.layers, path);
    return this.reject({
      code: 'schema',
      reason: `a secret cannot be set with the flag ${raw}, because other users can see a command line`,
      hint: variable
        ? `set the environment variable ${variable} instead`
        : 'write it in a file, or give it an env name',
      path,
    });
  }

  private reject(problem: Problem): undefined {
    this.layers.load.problems.push(problem);
    return undefined;
  }

  private warnOfOldName({ raw }: ParsedFlag, path: KeyPath): void {
    const reason = `the flag ${raw} has an old name of ${formatPath(path)}`;
    this.layers.load.warnings.push({ code: 'deprecated', reason, hint: `write --${flagName(path)} instead`, path });
  }

  private hintForUnknown(name: string): string {
    const prefix = name.startsWith(NEGATION) ? NEGATION : '';
    const positive = name.slice(prefix.length);
    const { isReached, unmatched } = this.firstMatch(positive);
    if (isReached) return `only a boolean flag can start with --${NEGATION}`;
    const suggestion = positive.length > 1 ? this.suggest(positive, unmatched) : undefined;
    return suggestion ? `did you mean --${prefix}${suggestion}?` : '--help lists the flags';
  }

  private suggest(name: string, unmatched: KeyMatch['unmatched']): string | undefined {
    const [sameLetters] = matchesByLetters(PathCursor.root(this.layers), name);
    if (sameLetters?.cursor.schemaNode.variants.length) return flagName(sameLetters.cursor.path);
    const paths = listedKeys(this.schemaNode).map(({ path }) => path);
    const keywordNames = [...summarizeSchema(this.schemaNode).flags.keys()].filter(({ length }) => length > 1);
    // `--port` may be meant for `--server.port`.
    const nested = paths.find((path) => flagName(path.slice(-1)) === flagName([name]));
    const closest = closestName(name, [...keywordNames, ...paths.map(flagName)]) ?? (nested && flagName(nested));
    if (closest || !unmatched) return closest;
    // The keys inside an array or a record are not listed.
    const key = closestName(unmatched.segment, knownKeys(unmatched.parent.schemaNode));
    return key && flagName([...unmatched.parent.path, key]);
  }
}

function arityAt({ schemaNode, current }: PathCursor): Arity {
  if (isOpaque(schemaNode)) return current?.kind === 'boolean' ? 'none' : 'required';
  return arityOfSchema(schemaNode);
}
