/** The error to report for a fence. */
interface FenceError {
  readonly reason: string;
  readonly start: number;
  readonly end: number;
  readonly hint: string;
}

const FENCE =
  /(?<=^|[\n\ufeff])[ \t]{0,8}(`{3,20}|~{3,20})[ \t]?[\w+-]{0,20}(?: [^`\n]{0,80})?(?=[ \t\r]{0,80}(?:\n|$))/g;
/** After any of these, a fence may be inside a string or a comment. */
const OPENS_TEXT = /["{[=]|'''|\/\*|;>/;

/**
 * Finds a Markdown code fence that explains the error at `offset`: one on the error's line, or one with only prose
 * above it.
 */
export function findMarkdownFence(text: string, offset: number): FenceError | undefined {
  if (!text.includes('```') && !text.includes('~~~')) return undefined;
  let isFirst = true;
  for (const { 0: line, 1: marks = '', index } of text.matchAll(FENCE)) {
    const start = index + line.indexOf(marks);
    const end = index + line.length;
    if ((index <= offset && offset <= end) || (isFirst && opensConfig(text.slice(0, start)))) {
      const hint = 'remove both fences and any text around them: they are not part of the config';
      return { reason: 'this line is a Markdown code fence', start, end, hint };
    }
    if (index > offset) break;
    isFirst = false;
  }
  return undefined;
}

/** An indented fence below other text may be a part of a multi-line value. */
function opensConfig(before: string): boolean {
  return before.trim() === '' || (before.endsWith('\n') && !OPENS_TEXT.test(before));
}
