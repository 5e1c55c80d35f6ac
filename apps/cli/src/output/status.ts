// The exit statuses of the CLI.
export const Status = { Success: 0, Problem: 1, WrongUsage: 2, Bug: 70 } as const;
export type Status = (typeof Status)[keyof typeof Status];

/** A mistake in the arguments, the definition or the schema, as opposed to one in a config. */
export class UsageError extends Error {
  readonly hint: string | undefined;

  constructor(reason: string, hint?: string) {
    super(reason);
    this.hint = hint;
  }
}
