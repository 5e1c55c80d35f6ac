// Turns a key's comments into its description. A config file may be private while the definition is committed, so
// anything that looks like a value or like commented-out config is left out.
import type { Value } from '@polyconf/core';
import type { SecretDetector } from '@polyconf/core/internal';
import { hideUrlPasswords, isSecretPath } from '@polyconf/core/internal';

const KEY = /(?:[-*] +)?["'`]?([\p{L}_$][\p{L}\d_$./-]*)["'`]?/u.source;
/** Matches a key and its possible value, in any of the languages. */
const ENTRY = new RegExp(`^(?:export +)?${KEY}(?: *;\\w+)?(?: *([:=]) *| +|$)(.*)$`, 'u');
/** Matches lines that can only be config syntax, such as `[section]`, `}` or `- item`. */
const SYNTAX =
  /^(?:\[.*\]|\(\S+\) *\{.*|[[\]{}][\s,[\]{}]*|[-*] +\S+|\{.*[:=].*|(["'])(?:\\.|(?!\1)[^\\])*\1,?|[-+]?[\d.]+,?)$/;
const LITERAL = /^(?:["'[{$|>&*!]|(?:true|false|null|[-+]?\d\S*),?$)/;
const FOR_A_TOOL =
  /^(?:yamllint|yaml-language-server|prettier-ignore|biome-ignore|noqa|nosec|pragma|renovate|gitleaks|\$schema|:schema|@(?:section|skip|extra|default|schema))\b/;
/** Matches the prefix of a description in a Helm chart, such as `@param image.tag [string] `. */
const LEAD = /^@param +\S+ +(?:\[\S+\] +)?/;
/** Matches an example or a default that can be cut from a sentence, such as `, e.g. 30s` or ` (8080)`. */
const ASIDE = / +\([^()]*\)|(?:[,;]| [-–—]) +(?:e\.g\.|such as|like|for example|defaults?)(?!\w).*?(?=\.?$)/giu;
/** Matches decoration such as `-----` or `=== `. */
const ORNAMENT = /^[-=*#~_/+─━═]{2,} *| *[-=*#~_/+─━═]{3,}$/g;
/** Matches an ordinary word, such as `slow`, `GitHub`, `JWTs`, `HS256` or `90`. */
const WORD = /\p{Lu}{0,2}[\p{Ll}\p{Lo}\p{M}]+(?:\p{Lu}\p{Ll}+){0,2}|[\p{Lu}_]+(?:s|\d{1,3})?|\d{1,3}/u.source;
const PLAIN_WORD = new RegExp(`^\\(?(?:(?:${WORD})(?:[-'’/]\\p{L}+)*|[-–—])\\)?[.,;!?]?$`, 'u');
const SENTENCE_BREAK = /(?<=[.!?])(?<!\b(?:e\.g|i\.e|vs)\.) +(?=\p{Lu})/u;
/** Matches words that introduce a value, as in "the old one was …". */
const INTRODUCER =
  /\b(?:is|was|were|use|old|previous(?:ly)?|formerly|e\.g\.|default|try)\W+\S+$|\b(?:was|formerly|previously)\b/i;

/** A line that ends like this continues on the next line. One of `WRAPPED` characters or more may do so too. */
const UNFINISHED = /\b(?:the|an?|of|to|by|for|in|on|from|with|and|or|is|was)$|[,:]$/;
const WRAPPED = 60;

export class Describer {
  private readonly keys = new Set<string>();
  private readonly secrets = new Set<string>();
  /** The config's values that are not ordinary words, such as host names. */
  private readonly texts = new Set<string>();

  constructor(trees: readonly Value[], detector: SecretDetector) {
    for (const tree of trees) {
      detector.walk(tree, (node, scope) => {
        if (node.kind === 'object') for (const { key } of node.entries) this.keys.add(key);
        if (node.kind !== 'string' && node.kind !== 'integer' && node.kind !== 'float') return;
        const text = `${node.value}`;
        const password = hideUrlPasswords(text) !== text && /:\/\/[^:/]*:(.*)@/.exec(text)?.[1];
        const secret = password || (detector.hides(node, scope) && text);
        if (secret && secret.length > 2) this.secrets.add(secret);
        if (text.length > 3 && !PLAIN_WORD.test(text)) this.texts.add(text);
      });
    }
    // A placeholder such as `password: password` reveals nothing that the key names do not.
    const words = new Set([...this.keys].flatMap((key) => key.split(/\P{L}+|(?=\p{Lu}\p{Ll})/u)));
    for (const word of words) this.secrets.delete(word.toLowerCase());
  }

  /** Returns the first of a key's comments that has any prose. A sentence that may hold a value is left out. */
  describe(comments: readonly string[], isSecret: boolean): string | undefined {
    for (const comment of comments) {
      const sentences = this.proseOf(comment, isSecret)
        .flatMap((passage) => passage.split(SENTENCE_BREAK))
        .map((sentence) => (this.holdsValue(sentence, isSecret) ? sentence.replace(ASIDE, '') : sentence));
      // A sentence that ends in a colon introduced lines that were left out.
      const kept = sentences.filter(
        (sentence) => /\p{L}/u.test(sentence) && !sentence.endsWith(':') && !this.holdsValue(sentence, isSecret),
      );
      const ended = kept.map((text, index) => (index < kept.length - 1 && !/[.!?;,]$/.test(text) ? `${text}.` : text));
      if (ended.length > 0) return ended.join(' ');
    }
    return undefined;
  }

  /** Splits a comment into passages of prose. It drops commented-out config, and the lines indented below that. */
  private proseOf(comment: string, isSecret: boolean): string[] {
    const passages = [''];
    let codeIndent = Infinity;
    for (const written of comment.split('\n')) {
      const indent = written.search(/\S/);
      const line = written.trim().replace(ORNAMENT, '').replace(/^# */, '').replace(LEAD, '');
      const isCode = indent > codeIndent || this.isCode(line);
      if (indent >= 0 && indent <= codeIndent) codeIndent = isCode ? indent : Infinity;
      const last = passages.at(-1) ?? '';
      const standsAlone = /^\p{Lu}\p{Ll}/u.test(line) || (last.length < WRAPPED && this.holdsValue(line, isSecret));
      if (isCode || !line) passages.push('');
      else if (standsAlone && !UNFINISHED.test(last)) passages.push(line);
      else passages[passages.length - 1] = `${last} ${line}`.trim();
    }
    return passages;
  }

  private isCode(line: string): boolean {
    if (SYNTAX.test(line) || FOR_A_TOOL.test(line)) return true;
    const [, key, separator, rest = ''] = ENTRY.exec(line) ?? [];
    if (key === undefined) return false;
    const value = rest.replace(/ +(?:#|--|\/\/) .*/, '');
    const isOneWord = !/\s/.test(value);
    if (separator === '=') return true;
    // `Note: slow` and `Timeout 30s` are prose, unless the files have such a key.
    const isKey = this.keys.has(key);
    if (separator === ':') return isKey || LITERAL.test(value) || (isOneWord && !/^\p{Lu}/u.test(key));
    if (/^(?:".*"|\{.*|\[.*\]),?$/.test(value)) return true;
    return (
      isOneWord && value !== '' && (!PLAIN_WORD.test(value) || LITERAL.test(value)) && (isKey || !/^\p{Lu}/u.test(key))
    );
  }

  private holdsValue(sentence: string, isSecret: boolean): boolean {
    const words = sentence.split(/\s+/);
    if (hideUrlPasswords(sentence) !== sentence || words.some(isRandom)) return true;
    for (const secret of this.secrets) if (sentence.includes(secret)) return true;
    if ([sentence, ...words].some((word) => this.texts.has(word.replace(/^["'`(]+|["'`).,;]+$/g, '')))) return true;
    // A former password cannot be told from other text, so a sentence about a secret may have only ordinary words.
    if (!isSecret && !isSecretPath(words)) return false;
    return INTRODUCER.test(sentence) || !words.every((word) => PLAIN_WORD.test(word));
  }
}

/** Whether a word looks like a generated key or token. */
function isRandom(word: string): boolean {
  return (word.match(/[A-Za-z\d]{12,}/g) ?? []).some((run) => /\d[A-Za-z]/.test(run));
}
