// Yumly has only block comments, and they do not nest. On a line that already has a comment, VS Code's own toggle would
// remove that comment's markers. This toggle wraps the whole line, and escapes the markers inside it with a backslash.

const COMMENT = /^(\s*);> ?((?:(?!<;).)*?) ?<;\s*$/;

/** Comments the lines out. If every line that is not blank is already a comment, uncomments them instead. */
export function toggleComments(lines: readonly string[]): string[] {
  const nonBlank = lines.filter((line) => line.trim() !== '');
  if (nonBlank.length === 0) return [...lines];
  if (nonBlank.every((line) => COMMENT.test(line))) return lines.map(uncomment);
  const indent = nonBlank.reduce((min, line) => Math.min(min, line.search(/\S/)), Infinity);
  return lines.map((line) =>
    line.trim() ? `${line.slice(0, indent)};> ${escapeMarkers(line.slice(indent))} <;` : line,
  );
}

function uncomment(line: string): string {
  const [, indent, text] = COMMENT.exec(line) ?? [];
  return text === undefined ? line : indent + text.replace(/(<(?=\\+;)|;(?=\\+>))\\/g, '$1');
}

function escapeMarkers(text: string): string {
  return text.replace(/<(?=\\*;)|;(?=\\*>)/g, '$&\\');
}
