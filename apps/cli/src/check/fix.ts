import { withoutOldNames } from '@polyconf/language-service';
import { type ConfigDefinition, ConfigError } from 'polyconf';
import { displayName } from '../files/inputs';
import { rewrite } from '../files/rewrite';
import { cannotWrite } from '../files/safe-write';
import { catchConfigError } from '../output/errors';
import { note } from '../output/terminal';

/**
 * Implements `check --fix`: renames deprecated keys and reports each one. Returns the errors of files that it could not
 * write.
 */
export async function fix(definition: ConfigDefinition, withoutEnv: boolean): Promise<ConfigError[]> {
  const errors: ConfigError[] = [];
  for (const { file, dialect, before, after, renamed, kept } of await withoutOldNames(definition, { withoutEnv })) {
    const name = displayName(file);
    for (const { line, from, reason } of kept) note(`${name}:${line}: rename ${from} by hand: ${reason}`);
    if (renamed.length === 0) continue;
    const outcome = await catchConfigError(() =>
      rewrite({ path: file, dialect }, definition, ({ text }) => {
        // The file may already have been fixed through a symbolic link to it.
        if (text !== before && text !== after) throw cannotWrite(file, 'it changed while it was being checked');
        return after;
      }),
    );
    if (outcome instanceof ConfigError) errors.push(outcome);
    else for (const { line, from, to } of renamed) note(`${name}:${line}: renamed ${from} to ${to}`);
  }
  return errors;
}
