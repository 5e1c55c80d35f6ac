// Matches a schema's `pattern` without backtracking. A native RegExp may backtrack for years and cannot be interrupted.
// So this moves the set of all possible states through the pattern, and uses RegExp only for single characters.
import { type AST, RegExpParser, visitRegExpAST } from '@eslint-community/regexpp';

/** A state is a position in the text together with what the groups have captured, encoded by `StateTable`. */
type States = ReadonlySet<number>;
type Captures = readonly (readonly string[] | undefined)[];

interface Match {
  readonly characters: readonly string[];
  readonly table: StateTable;
  /** 1, or -1 inside a lookbehind. */
  readonly direction: number;
  readonly spend: (work: number) => void;
}

export class Pattern {
  private readonly tree: AST.Pattern;
  private readonly flags: string;
  private readonly classes = new Map<AST.Node, RegExp>();
  /** The groups that a back-reference names. Only their captures are kept. */
  private readonly groups: AST.CapturingGroup[] = [];

  /** Throws a `SyntaxError` if the source is not a regular expression. */
  constructor(source: string) {
    const parse = (unicode: boolean): AST.Pattern =>
      new RegExpParser({ ecmaVersion: 2023 }).parsePattern(source, 0, source.length, { unicode });
    try {
      [this.tree, this.flags] = [parse(true), 'u'];
    } catch {
      // Many schemas have escapes such as `\_`, which the Unicode mode rejects.
      [this.tree, this.flags] = [parse(false), ''];
    }
    visitRegExpAST(this.tree, {
      onCapturingGroupEnter: (group) => group.references.length > 0 && this.groups.push(group),
    });
  }

  static isValid(source: string): boolean {
    try {
      return !!new Pattern(source);
    } catch {
      return false;
    }
  }

  /** `spend` is called with the amount of work as it is done, and may throw to stop the match. */
  test(text: string, spend: Match['spend']): boolean {
    const characters = this.flags ? [...text] : text.split('');
    const everywhere = new Set([...characters.keys(), characters.length]);
    const match = { characters, table: new StateTable(characters.length), direction: 1, spend };
    return this.either(this.tree.alternatives, everywhere, match).size > 0;
  }

  private either(alternatives: readonly AST.Alternative[], from: States, match: Match): States {
    const ends = alternatives.map(({ elements }) => {
      const ordered = match.direction > 0 ? elements : elements.toReversed();
      return ordered.reduce((states, element) => this.advance(element, states, match), from);
    });
    return ends.length === 1 ? (ends[0] as States) : new Set(ends.flatMap((states) => [...states]));
  }

  private advance(element: AST.Element, from: States, match: Match): States {
    if (from.size === 0) return from;
    match.spend(from.size);
    if (element.type === 'Quantifier') return this.repeat(element, from, match);
    if (element.type === 'Group' || (element.type === 'CapturingGroup' && element.references.length === 0))
      return this.either(element.alternatives, from, match);
    const reached = new Set<number>();
    for (const state of from) for (const next of this.statesAfter(element, state, match)) reached.add(next);
    return reached;
  }

  private statesAfter(element: AST.Element, state: number, match: Match): readonly number[] {
    if (element.type === 'CapturingGroup') return this.capture(element, state, match);
    if (element.type === 'Assertion') return this.assert(element, state, match);
    const { characters, table, direction } = match;
    const at = table.positionOf(state);
    if (element.type !== 'Backreference')
      return this.accepts(element, characters[direction > 0 ? at : at - 1]) ? [state + direction] : [];
    // A group that has captured nothing matches the empty text.
    const captured = table.capturesOf(state)[this.groups.indexOf(element.resolved as AST.CapturingGroup)] ?? [];
    const start = direction > 0 ? at : at - captured.length;
    match.spend(captured.length);
    const isRepeated = captured.every((character, index) => character === characters[start + index]);
    return isRepeated ? [state + direction * captured.length] : [];
  }

  private capture(group: AST.CapturingGroup, state: number, match: Match): number[] {
    const { characters, table } = match;
    const start = table.positionOf(state);
    return Array.from(this.either(group.alternatives, new Set([state]), match), (next) => {
      const end = table.positionOf(next);
      match.spend(Math.abs(end - start));
      const captures = [...table.capturesOf(next)];
      captures[this.groups.indexOf(group)] = characters.slice(Math.min(start, end), Math.max(start, end));
      return table.stateOf(end, captures);
    });
  }

  private repeat({ element, min, max }: AST.Quantifier, from: States, match: Match): States {
    let front = from;
    for (let count = 0; count < min && front.size > 0; count++) front = this.advance(element, front, match);
    const reached = new Set(front);
    for (let count = min; count < max && front.size > 0; count++) {
      front = new Set([...this.advance(element, front, match)].filter((state) => !reached.has(state)));
      for (const state of front) reached.add(state);
    }
    return reached;
  }

  private assert(assertion: AST.Assertion, state: number, match: Match): number[] {
    const { characters, table } = match;
    const at = table.positionOf(state);
    const stayIf = (holds: boolean): number[] => (holds ? [state] : []);
    const isWordAt = (index: number): boolean => /\w/.test(characters[index] ?? '');
    if (assertion.kind === 'word') return stayIf((isWordAt(at - 1) !== isWordAt(at)) !== assertion.negate);
    if (!('alternatives' in assertion)) return stayIf(at === (assertion.kind === 'start' ? 0 : characters.length));
    const direction = assertion.kind === 'lookahead' ? 1 : -1;
    const ends = this.either(assertion.alternatives, new Set([state]), { ...match, direction });
    // A lookaround keeps what it captured, but does not move.
    return assertion.negate ? stayIf(ends.size === 0) : Array.from(ends, (end) => end - table.positionOf(end) + at);
  }

  private accepts(element: AST.Element, character: string | undefined): boolean {
    if (character === undefined) return false;
    if (element.type === 'Character') return character.codePointAt(0) === element.value;
    const known = this.classes.get(element) ?? new RegExp(element.raw, this.flags);
    this.classes.set(element, known);
    return known.test(character);
  }
}

/**
 * Encodes a position and a list of captures as one number, so that a `Set` removes duplicate states. Adding to a state
 * moves its position. Without captures, a state is just its position.
 */
class StateTable {
  private readonly positions: number;
  private readonly captures: Captures[] = [[]];
  private readonly indexes = new Map<string, number>();

  constructor(textLength: number) {
    this.positions = textLength + 1;
  }

  stateOf(position: number, captures: Captures): number {
    const key = JSON.stringify(captures);
    const index = this.indexes.get(key) ?? this.captures.push(captures) - 1;
    this.indexes.set(key, index);
    return index * this.positions + position;
  }

  positionOf(state: number): number {
    return state % this.positions;
  }

  capturesOf(state: number): Captures {
    return this.captures[Math.floor(state / this.positions)] as Captures;
  }
}
