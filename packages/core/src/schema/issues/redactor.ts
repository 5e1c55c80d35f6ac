// Removes secrets and the values of variables from a validator's messages.

import type { Value } from '../../ast/value';
import { HIDDEN, hideUrlPasswords } from '../../errors/secrets';
import type { SecretDetector, SecretScope } from '../secret-detector';

/** A value this long does not occur in a message by chance. */
const DISTINCTIVE_LENGTH = 8;
/** A validator may quote only a piece of its input. Pieces of this length are hidden too. */
const PIECE_LENGTH = 6;
/** The most pieces to index. Indexing more would take longer than the load itself. */
const MAX_INDEXED = 250_000;
const URL_PASSWORD = /:\/\/[^\s:/]{0,256}:(\S+)@/;

export class Redactor {
  /** Each way a message may write each secret, in lower case. The flag says whether it is under a secret key. */
  private readonly forms = new Map<string, boolean>();
  private readonly lengths: readonly number[];
  private pieces: Map<string, boolean> | undefined;

  constructor(roots: readonly Value[], detector: SecretDetector) {
    const collect = (node: Value, scope: SecretScope): void => {
      if (node.kind === 'object') {
        for (const key of detector.hiddenKeysOf(node, scope)) this.add(key);
        for (const text of detector.secretDefaultsOf(node, scope)) this.add(text);
      }
      if (!('value' in node)) return;
      if (isConfidential(node, scope, detector)) this.add(String(node.value), scope.isSecret);
      else if (node.kind === 'string' && node.value.length < 4096) this.add(URL_PASSWORD.exec(node.value)?.[1] ?? '');
    };
    for (const root of new Set(roots)) detector.walk(root, collect);
    this.lengths = [...new Set(Array.from(this.forms.keys(), ({ length }) => length))].sort(
      (left, right) => right - left,
    );
  }

  /**
   * `couldSeeSecrets` says that the code that wrote the message was given a secret. In any other message, short values
   * are left alone: hiding the 1 in "at least 1" would garble it, and reveal that some secret is 1.
   */
  redact(message: string, couldSeeSecrets: boolean): string {
    const text = lowerCase(message);
    const isWordAt = (index: number): boolean => /\w\w/.test(text.slice(Math.max(0, index - 1), index + 1));
    // Looking up each substring, instead of searching for each secret, stays linear with many issues and secrets.
    const secretAt = (start: number): number | undefined =>
      this.lengths.find(
        (length) =>
          start + length <= text.length &&
          this.forms.has(text.slice(start, start + length)) &&
          (length >= DISTINCTIVE_LENGTH || (couldSeeSecrets && !isWordAt(start) && !isWordAt(start + length))),
      );
    const pieceAt = (start: number): number => {
      const piece = text.slice(start, start + PIECE_LENGTH);
      return piece.length === PIECE_LENGTH && this.isPiece(piece, couldSeeSecrets) ? PIECE_LENGTH : 0;
    };

    let redacted = '';
    for (let start = 0, hiddenTo = -1, wholeTo = 0; start < message.length; start++) {
      const whole = start < wholeTo ? 0 : (secretAt(start) ?? 0);
      wholeTo = Math.max(wholeTo, start + whole);
      const length = Math.max(whole, pieceAt(start));
      if (length > 0 && start > hiddenTo) redacted += HIDDEN;
      if (length > 0) hiddenTo = Math.max(hiddenTo, start + length);
      if (start >= hiddenTo) redacted += message[start];
    }
    return hideUrlPasswords(redacted);
  }

  /** A schema may trim a text, change its case, or escape it, before it quotes it. */
  private add(secret: string, isUnderSecretKey = true): void {
    const text = secret.trim();
    const escaped = JSON.stringify(text).slice(1, -1);
    const forms = [
      text,
      text.toUpperCase(),
      escaped,
      JSON.stringify(escaped).slice(1, -1),
      text.replaceAll('\\', '\\\\'),
      new URLSearchParams({ '': text }).toString().slice(1),
    ];
    if (text) for (const form of forms) record(this.forms, lowerCase(form), isUnderSecretKey);
  }

  private isPiece(piece: string, ofAny: boolean): boolean {
    if (!this.pieces) {
      this.pieces = new Map();
      // Short secrets are indexed first, because validators seldom quote a long text.
      for (const [form, isUnderSecretKey] of [...this.forms].sort(([left], [right]) => left.length - right.length)) {
        for (let end = PIECE_LENGTH; end <= form.length && this.pieces.size < MAX_INDEXED; end++) {
          record(this.pieces, form.slice(end - PIECE_LENGTH, end), isUnderSecretKey);
        }
      }
    }
    if (!ofAny) return !!this.pieces.get(piece);
    // Once the index is full, any piece may be a secret's.
    return this.pieces.size >= MAX_INDEXED || this.pieces.has(piece);
  }
}

function record(texts: Map<string, boolean>, text: string, isUnderSecretKey: boolean): void {
  texts.set(text, isUnderSecretKey || !!texts.get(text));
}

/** Whether a value must stay out of messages. That includes a variable's number or boolean, which `explain` shows. */
export function isConfidential(node: Value, scope: SecretScope, detector: SecretDetector): boolean {
  if (!('value' in node)) return false;
  const isFromEnv = !!node.env && node.env.role !== 'default';
  return (isFromEnv && scope.schemaNode.secret !== false) || detector.hides(node, scope);
}

/** Converts to lower case without changing any offset. */
function lowerCase(text: string): string {
  return text.replace(/[^\u0130]+/g, (run) => run.toLowerCase()).replaceAll('ς', 'σ');
}
