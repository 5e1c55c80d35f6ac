import type { Dialect, Writer } from '../dialect';
import { ConfigError } from '../errors/config-error';

/** The writer of a dialect. For a dialect that is only read, it is one that throws when it is called. */
export function writerOf({ name, write }: Pick<Dialect, 'name' | 'write'>): Writer {
  if (write) return write;
  return () => {
    const hint = 'give defineDialect a stringify function, or the dialect object a write function';
    throw new ConfigError({ code: 'unrepresentable', reason: `${name} can be read, but not written`, hint });
  };
}
