import { type Document, parseDocumentWith, type Scanner, type Source } from '@polyconf/core';
import { parse } from '../parser';
import type { Style } from '../quoting';
import { type Version, versionComment, versionStateOf } from '../version';

const detectedStyles = /* @__PURE__ */ new WeakMap<Source, Style>();

/** The style to write in a text. `assumed` is the version of a text that names none. */
export function styleOfSource(source: Source, assumed: Version | undefined): Style {
  return versionComment(source.text)?.version ?? assumed ?? detectedStyles.get(source) ?? detectStyle(source);
}

/** Parses the text again to see whether it uses syntax of 0.10. It has passed the caller's limits already. */
function detectStyle(source: Source): Style {
  let style: Style = '0.8';
  const parseAndDetect = (scanner: Scanner): Document => {
    const document = parse(scanner);
    if (versionStateOf(scanner).newSyntax) style = 'mixed';
    return document;
  };
  parseDocumentWith({ parse: parseAndDetect }, source.text, { limits: { maxBytes: Infinity, maxDepth: 1000 } });
  detectedStyles.set(source, style);
  return style;
}
