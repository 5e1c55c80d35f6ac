// A schema's pattern may backtrack for years, and nothing can interrupt a RegExp. So all the places that a match could
// have reached are carried through the pattern together, and only single characters are left to the engine.
import { type AST, RegExpParser } from '@eslint-community/regexpp';

type Places = ReadonlySet<number>;

interface Run {
  readonly characters: readonly string[];
  /** 1, or -1 inside a lookbehind. */
  readonly step: number;
  readonly spend: (work: number) => void;
}

export class Pattern {
  private readonly tree: AST.Pattern;
  private readonly flags: string;
  private readonly classes = new Map<AST.Node, RegExp>();

  /** It throws a `SyntaxError` for what is no regular expression. */
  constructor(source: string) {
    const parse = (unicode: boolean): AST.Pattern =>
      new RegExpParser({ ecmaVersion: 2023 }).parsePattern(source, 0, source.length, { unicode });
    try {
      [this.tree, this.flags] = [parse(true), 'u'];
    } catch {
      // Many schemas have escapes such as `\_`, which the Unicode mode refuses.
      [this.tree, this.flags] = [parse(false), ''];
    }
  }

  static isValid(source: string): boolean {
    try {
      return !!new Pattern(source);
    } catch {
      return false;
    }
  }

  /** `spend` hears of the work as it is done, and may throw to end it. */
  test(text: string, spend: Run['spend']): boolean {
    const characters = this.flags ? [...text] : text.split('');
    const everywhere = new Set([...characters.keys(), characters.length]);
    return this.either(this.tree.alternatives, everywhere, { characters, step: 1, spend }).size > 0;
  }

  private either(alternatives: readonly AST.Alternative[], from: Places, run: Run): Places {
    const ends = alternatives.map(({ elements }) =>
      (run.step > 0 ? elements : elements.toReversed()).reduce((at, element) => this.advance(element, at, run), from),
    );
    return ends.length === 1 ? (ends[0] as Places) : new Set(ends.flatMap((places) => [...places]));
  }

  private advance(element: AST.Element, from: Places, run: Run): Places {
    if (from.size === 0) return from;
    run.spend(from.size);
    if (element.type === 'Group' || element.type === 'CapturingGroup')
      return this.either(element.alternatives, from, run);
    if (element.type === 'Quantifier') return this.repeat(element, from, run);
    const { characters, step } = run;
    const reached = new Set<number>();
    for (const at of from) {
      if (element.type === 'Assertion') {
        if (this.holds(element, at, run)) reached.add(at);
      } else if (element.type === 'Backreference') {
        // What a group took is not kept, so any text will do.
        for (let end = at; end >= 0 && end <= characters.length && !reached.has(end); end += step) reached.add(end);
      } else if (this.takes(element, characters[step > 0 ? at : at - 1])) {
        reached.add(at + step);
      }
    }
    return reached;
  }

  private repeat({ element, min, max }: AST.Quantifier, from: Places, run: Run): Places {
    let front = from;
    for (let count = 0; count < min && front.size > 0; count++) front = this.advance(element, front, run);
    const reached = new Set(front);
    for (let count = min; count < max && front.size > 0; count++) {
      front = new Set([...this.advance(element, front, run)].filter((at) => !reached.has(at)));
      for (const at of front) reached.add(at);
    }
    return reached;
  }

  private holds(assertion: AST.Assertion, at: number, run: Run): boolean {
    const isWordAt = (index: number): boolean => /\w/.test(run.characters[index] ?? '');
    if (assertion.kind === 'word') return (isWordAt(at - 1) !== isWordAt(at)) !== assertion.negate;
    if (!('alternatives' in assertion)) return at === (assertion.kind === 'start' ? 0 : run.characters.length);
    const step = assertion.kind === 'lookahead' ? 1 : -1;
    return this.either(assertion.alternatives, new Set([at]), { ...run, step }).size > 0 !== assertion.negate;
  }

  private takes(element: AST.Element, character: string | undefined): boolean {
    if (character === undefined) return false;
    if (element.type === 'Character') return character.codePointAt(0) === element.value;
    const known = this.classes.get(element) ?? new RegExp(element.raw, this.flags);
    this.classes.set(element, known);
    return known.test(character);
  }
}
