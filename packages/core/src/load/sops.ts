// Recognises a file that SOPS has encrypted. It often parses, but every value is then ciphertext.
import type { Source, Span } from '../ast/span';
import type { WarningInput } from '../errors/warnings';

const ENCRYPTED_VALUE = 'ENC[AES256_GCM,';
/** The key of SOPS's metadata, as JSON, YAML, an INI or TOML table, and a `.env` file write it. */
const METADATA_KEY = /(?<=")sops(?="\s*:\s*\{)|^sops(?=:|_mac=)|(?<=^\[)sops(?=[\].])/m;

const REASON = 'this file is encrypted with SOPS';
const HINT = "load it with sops(path) from 'polyconf/sops', or decrypt it first with sops decrypt";

export function sopsWarnings(source: Source): WarningInput[] {
  const at = metadataKeyIn(source);
  return at ? [{ code: 'suspicious', reason: `${REASON}, so its values are still ciphertext`, hint: HINT, at }] : [];
}

export function sopsSyntaxHint(source: Source): string | undefined {
  return metadataKeyIn(source) && `${REASON}: ${HINT}`;
}

function metadataKeyIn(source: Source): Span | undefined {
  const start = source.text.includes(ENCRYPTED_VALUE) ? source.text.search(METADATA_KEY) : -1;
  return start < 0 ? undefined : { source, start, end: start + 'sops'.length };
}
