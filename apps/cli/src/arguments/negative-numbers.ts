import { Command, type ParseOptionsResult } from 'commander';

/** No flag starts with a digit. Commander recognizes `-1e3` as a number, but not `-1E3`, `-0x1f` or `-1_000`. */
const NEGATIVE_NUMBER = /^-\.?\d/;

/** A Commander command that treats any negative number as an operand rather than a flag. */
export class NumberTakingCommand extends Command {
  override parseOptions(args: string[]): ParseOptionsResult {
    const { operands, unknown } = super.parseOptions(args);
    const [first = '', ...others] = unknown;
    if (!NEGATIVE_NUMBER.test(first)) return { operands, unknown };
    const rest = this.parseOptions(others);
    return { operands: [...operands, first, ...rest.operands], unknown: rest.unknown };
  }
}
