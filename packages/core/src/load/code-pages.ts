// Decoders for legacy code pages. Node uses ICU's, which silently read some bytes differently from the Encoding
// Standard. This file corrects those bytes or rejects them.
import { type Decoder, newDecoder } from '../text/codecs';

/**
 * The characters that Node returns for bytes it cannot map: C1 controls, and private-use codes for Hong Kong's
 * additions.
 */
const UNMAPPED: Readonly<Record<string, RegExp>> = {
  big5: /[\x80\ue000-\uf8ff]/,
  'euc-jp': /[\x80-\x9f]/,
  'euc-kr': /[\x80-\x9f]/,
  'windows-874': /[\ue000-\uf8ff]/,
  'windows-1253': /\xaa/,
};

/** IBM's tables rotate these three control characters. */
const ROTATED = '\x1a\x1c\x7f';

/** Makes a decoder for a canonical label. It throws where the runtime's own would give a wrong character. */
export function codePageDecoder(label: string): Decoder {
  // GB 18030 is GBK with its gaps filled, and Node's GBK puts private-use characters where the euro sign and others
  // belong.
  const base = newDecoder(label === 'gbk' ? 'gb18030' : label);
  const decode = label === 'euc-kr' ? withAllHangul(base) : base.decode.bind(base);
  const misread = label === 'shift_jis' || label === 'ibm866' ? base.decode(Uint8Array.of(0x1a, 0x1c, 0x7f)) : ROTATED;
  return {
    encoding: label,
    decode(bytes: Uint8Array | undefined, options: { stream: boolean } | undefined): string {
      const text = decode(bytes, options);
      if (UNMAPPED[label]?.test(text)) throw new TypeError(`the bytes are not ${label}`);
      return misread === ROTATED
        ? text
        : text.replace(/[\x1a\x1c\x7f]/g, (each) => ROTATED.charAt(misread.indexOf(each)));
    },
  };
}

/** Decodes windows-949. Node knows only its EUC-KR subset. */
function withAllHangul(base: Decoder): Decoder['decode'] {
  let additions: Map<number, number> | undefined;
  let lead = 0;
  return (bytes = new Uint8Array(), options = { stream: false }) => {
    const units = new Uint16Array(bytes.length);
    let length = 0;
    for (const byte of bytes) {
      if (lead) {
        additions ??= koreanAdditions(base);
        units[length++] = additions.get(lead * 256 + byte) ?? base.decode(Uint8Array.of(lead, byte)).charCodeAt(0);
        lead = 0;
      } else if (byte < 0x80) units[length++] = byte;
      else lead = byte;
    }
    if (lead && !options.stream) throw new TypeError('the bytes end inside a character');
    return newDecoder('utf-16le').decode(new Uint8Array(units.buffer, 0, length * 2));
  };
}

/**
 * The characters that windows-949 adds to EUC-KR: €, ®, and every missing Hangul syllable. The syllables fill the free
 * byte pairs from 81 41 upwards, in Unicode order.
 */
function koreanAdditions(base: Decoder): Map<number, number> {
  const pairsOfEucKr: number[] = [];
  for (let lead = 0xb0; lead <= 0xc8; lead++)
    for (let trail = 0xa1; trail <= 0xfe; trail++) pairsOfEucKr.push(lead, trail);
  const known = new Set(base.decode(Uint8Array.from(pairsOfEucKr)));
  const additions = new Map([
    [0xa2e6, 0x20ac],
    [0xa2e7, 0xae],
  ]);
  for (let syllable = 0xac00, pair = 0x8140; syllable <= 0xd7a3; syllable++) {
    if (known.has(String.fromCharCode(syllable))) continue;
    do pair++;
    while (!isFreePair(pair >> 8, pair & 0xff));
    additions.set(pair, syllable);
  }
  return additions;
}

function isFreePair(lead: number, trail: number): boolean {
  return /[A-Za-z]/.test(String.fromCharCode(trail)) || (trail > 0x80 && trail < (lead < 0xa1 ? 0xff : 0xa1));
}
