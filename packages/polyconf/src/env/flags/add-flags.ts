// Applies the flags of the `argv` option as a layer.
import type { ArrayValue, KeyPath, Problem, Value } from '@polyconf/core';
import {
  accepts,
  closestName,
  formatPath,
  HIDDEN,
  isOpaque,
  knownKeys,
  likelyTypoOf,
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
import { assign, assignText, reportMatchError, type TextOverride, textNodeOf } from '../assign';
import { type KeyMatch, matchesByLetters } from '../key-match';
import { variablesFor } from '../names';
import { arityOfSchema, listedKeys, parsesBoolean } from './keys';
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
  /** The items that the first flag for each array gave, by the array's path. */
  private readonly firstLists = new Map<string, ArrayValue>();

  constructor(layers: Layers) {
    this.layers = layers;
    this.schemaNode = PathCursor.root(layers).schemaNode;
    this.detector = new SecretDetector([], [], this.schemaNode);
  }

  apply(args: readonly string[]): void {
    for (const parsed of parseArgv(args, (name) => this.arityOf(name))) {
      const flag = this.check(parsed);
      if (!flag) continue;
      for (const { cursor, hasOldName, unmatched } of this.match(flag.name)) {
        if (hasOldName) this.warnOfOldName(parsed, cursor.path);
        if (unmatched) this.warnOfTypo(parsed, cursor.path, unmatched);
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
      // A value may be joined to the name, as in the single argument "--password hunter2".
      reportMatchError({ ...match, error }, `the flag ${raw.replace(/([\s:]).+/s, `$1${HIDDEN}`)}`);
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
    const { path, schemaNode } = cursor;
    const override = { name: raw, text: `${value}`, supplier: { kind: 'flag' } } as const;
    const node = textNodeOf(cursor, override);
    const container = typeof value === 'string' ? this.containerIn(node, cursor) : undefined;
    const secretPath = this.secretIn(container, path);
    if (secretPath) this.rejectSecret(raw, secretPath);
    else if (typeof value === 'boolean' && !parsesBoolean(schemaNode))
      assign(cursor, { ...node, kind: 'boolean', value });
    else if (container?.kind === 'array') this.addItems(cursor, container, override);
    else assignText(cursor, override);
  }

  /** Reads a flag's text as the object or the items that it gives, if its key takes them. */
  private containerIn(node: StringNode, { schemaNode, path }: PathCursor): Value | undefined {
    const depthLeft = this.layers.limits.maxDepth - path.length;
    const json = readJson(node, schemaNode, depthLeft);
    if (json || !accepts(schemaNode, 'array')) return json;
    const item = readJson(node, schemaAt(schemaNode, 0), depthLeft);
    const list = item ? undefined : readText(node, schemaNode, depthLeft);
    return list?.kind === 'array'
      ? list
      : { kind: 'array', items: [item ?? node], source: node.source, start: 0, end: 0 };
  }

  /** The first flag for an array replaces it, and each later one adds to it, as in `--hosts a --hosts b`. */
  private addItems(cursor: PathCursor, list: ArrayValue, override: TextOverride): void {
    const key = formatPath(cursor.path);
    const first = this.firstLists.get(key);
    if (first) {
      if (cursor.current?.kind !== 'array') cursor.amend(first);
      for (const item of list.items) {
        const array = PathCursor.at(this.layers, cursor.path);
        assign(array.below(array.size), item);
      }
      return;
    }
    this.firstLists.set(key, list);
    // A single flag is left as text, to be coerced as a variable is, unless it is the JSON of one item.
    if (list.items[0]?.kind === 'object') assign(cursor, list);
    else assignText(cursor, override);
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

  /** An object that allows other keys accepts a typo of one of its own. */
  private warnOfTypo(
    { raw }: ParsedFlag,
    path: KeyPath,
    { parent, segment }: NonNullable<KeyMatch['unmatched']>,
  ): void {
    const key = likelyTypoOf(segment, knownKeys(parent.schemaNode));
    if (key === undefined) return;
    const reason = `the flag ${raw} makes the new key ${formatPath(path)}`;
    const hint = `did you mean --${flagName([...parent.path, key])}?`;
    this.layers.load.warnings.push({ code: 'unknown-key', reason, hint, path });
  }

  private hintForUnknown(name: string): string {
    const prefix = name.startsWith(NEGATION) ? NEGATION : '';
    const positive = name.slice(prefix.length);
    const { isReached, unmatched } = this.firstMatch(positive);
    if (isReached) return `only a boolean flag can start with --${NEGATION}`;
    const suggestion = positive.length > 1 ? this.suggest(positive, unmatched) : undefined;
    if (suggestion) return `did you mean --${prefix}${suggestion}?`;
    if (this.schemaNode.variants.length > 0) return '--help lists the flags';
    return 'the schema does not tell its keys: give the key a flag in the keywords option';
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
  if (!isOpaque(schemaNode)) return arityOfSchema(schemaNode);
  // If the schema does not tell the type, the value that the flag overrides may.
  return current?.kind === 'boolean' ? 'none' : current ? 'required' : 'optional';
}
