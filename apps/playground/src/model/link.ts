// A link's fragment is `#language/text` or `#language/text/schema`, each text deflated and in URL-safe base64.
import { LIMITS } from './analysis';
import type { Draft } from './drafts';
import { type Language, languageNamed } from './languages';

export interface Shared extends Draft {
  readonly language: Language;
}

/** Its message is fit to show. */
export class LinkError extends Error {}

const TOO_LARGE = `A link holds at most ${LIMITS.maxBytes / 1024} KiB of text.`;
const DAMAGED = 'This link is damaged or cut short, so its text could not be read.';
/** A slice inflates about a thousandfold at most, so the limit is noticed long before memory suffers. */
const SLICE_BYTES = 1024;

export async function toFragment({ language, text, schema }: Shared): Promise<string> {
  const payloads = await Promise.all((schema ? [text, schema] : [text]).map(pack));
  return `#${language.name}/${payloads.join('/')}`;
}

export async function fromFragment(fragment: string): Promise<Shared> {
  const [, name, text, schema] = /^#(\w+)\/([\w-]+)(?:\/([\w-]+))?$/.exec(fragment) ?? [];
  const language = languageNamed(name);
  if (!language || !text) throw new LinkError(DAMAGED);
  try {
    return { language, text: await unpack(text), schema: schema ? await unpack(schema) : '' };
  } catch (error) {
    throw error instanceof LinkError ? error : new LinkError(DAMAGED);
  }
}

async function pack(text: string): Promise<string> {
  const plain = new Blob([text]);
  if (plain.size > LIMITS.maxBytes) throw new LinkError(TOO_LARGE);
  const packed = await new Response(plain.stream().pipeThrough(new CompressionStream('deflate'))).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(''));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function unpack(payload: string): Promise<string> {
  if (payload.length > 2 * LIMITS.maxBytes) throw new LinkError(TOO_LARGE);
  const binary = atob(payload.replaceAll('-', '+').replaceAll('_', '/'));
  return inflate(Uint8Array.from(binary, (character) => character.charCodeAt(0)));
}

async function inflate(packed: Uint8Array): Promise<string> {
  let offset = 0;
  const slices = new ReadableStream<BufferSource>({
    pull(controller: ReadableStreamDefaultController<BufferSource>): void {
      if (offset >= packed.length) controller.close();
      else controller.enqueue(packed.slice(offset, offset + SLICE_BYTES));
      offset += SLICE_BYTES;
    },
  });
  const reader = slices.pipeThrough(new DecompressionStream('deflate')).getReader();
  const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  let text = '';
  let size = 0;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    size += chunk.value.length;
    if (size > LIMITS.maxBytes) {
      await reader.cancel();
      throw new LinkError(TOO_LARGE);
    }
    text += decoder.decode(chunk.value, { stream: true });
  }
  return text + decoder.decode();
}
