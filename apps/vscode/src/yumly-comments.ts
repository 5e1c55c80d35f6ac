// Yumly has only block comments, and they do not nest. VS Code's own toggle, on a line that holds one, strips that
// one's markers. Here each line is wrapped whole, and the markers inside it are disarmed with a backslash.

const COMMENT = /^(\s*);> ?((?:(?!<;).)*?) ?<;\s*$/;

/** Comments lines out, or back in if each that has text is one comment. */
export function toggleComments(lines: readonly string[]): string[] {
  const written = lines.filter((line) => line.trim() !== '');
  if (written.length === 0) return [...lines];
  if (written.every((line) => COMMENT.test(line))) return lines.map(uncomment);
  const indent = written.reduce((least, line) => Math.min(least, line.search(/\S/)), Infinity);
  return lines.map((line) => (line.trim() ? `${line.slice(0, indent)};> ${disarm(line.slice(indent))} <;` : line));
}

function uncomment(line: string): string {
  const [, indent, text] = COMMENT.exec(line) ?? [];
  return text === undefined ? line : indent + text.replace(/(<(?=\\+;)|;(?=\\+>))\\/g, '$1');
}

function disarm(text: string): string {
  return text.replace(/<(?=\\*;)|;(?=\\*>)/g, '$&\\');
}
