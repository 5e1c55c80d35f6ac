import { ConfigError, type Problem } from '@polyconf/core';
import { quoteName } from '@polyconf/core/internal';
import { parseDotenv } from './dotenv-syntax';

/**
 * Writes variables as a `.env` file that reads back the same in polyconf, with or without `expandDotenv`, and in the
 * `dotenv` package. Throws `unrepresentable`, with the name of each variable that the format cannot hold.
 */
export function stringifyDotenv(variables: Readonly<Record<string, string>>): string {
  const problems: Problem[] = [];
  const lines = Object.entries(variables).map(([name, text]) => {
    const line = candidatesFor(text)
      .map((written) => `${name}=${written}\n`)
      .find((each) => readsAs(each, name, text));
    if (line) return line;
    const reason = `the variable ${quoteName(name)} cannot be written in a .env file`;
    const hint =
      'the format has no way to escape a quote or a backslash: pass the variable with `polyconf run` instead';
    problems.push({ code: 'unrepresentable', reason, hint });
    return '';
  });
  if (problems.length > 0) throw new ConfigError(problems);
  return lines.join('');
}

/** Returns the ways to write a value, best first. */
function candidatesFor(text: string): string[] {
  if (/^[\w./:@,+=%-]*$/.test(text)) return [text];
  if (/[\0\p{Cs}]/u.test(text)) return [];
  // After a backslash, a closing quote might pair up with a quote on a later line.
  const quotes = text.endsWith('\\') ? [] : ["'", '`', '"'].filter((quote) => !text.includes(quote));
  // Only single quotes and backticks keep a `$` from being expanded.
  const isLiteral = !text.includes('$');
  const quoted = quotes.flatMap((quote) => {
    if (quote !== '"') return quote + text + quote;
    return isLiteral ? `"${text.replaceAll('\n', '\\n').replaceAll('\r', '\\r')}"` : [];
  });
  return isLiteral && !/^['"`]/.test(text) ? [...quoted, text] : quoted;
}

function readsAs(line: string, name: string, text: string): boolean {
  const { entries, skipped } = parseDotenv(line);
  return skipped.length === 0 && entries.length === 1 && entries[0]?.name === name && entries[0].text === text;
}
