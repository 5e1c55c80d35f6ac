// A link's fragment is `#language/text/schema/variables`. Each part after the language is deflated and written in
// URL-safe base64, and the variables are JSON. Links from earlier releases end after the text or the schema.
import { LIMITS } from './analysis';
import { type Content, exampleVariables, variablesSchema } from './content';
import { findLanguage } from './languages';

/** A link that cannot be made or read. The message is written for the user. */
export class LinkError extends Error {}

const TOO_LARGE = `A link holds at most ${LIMITS.maxBytes / 1024} KiB of text.`;
const DAMAGED = 'This link is damaged or cut short, so its text could not be read.';
/** Deflate expands data about a thousandfold at most, so small slices let us stop soon after the size limit. */
const SLICE_BYTES = 1024;

export async function toFragment({ language, text, schema, variables }: Content): Promise<string> {
  const payloads = await Promise.all([text, schema, JSON.stringify(variables)].map(pack));
  return `#${language.name}/${payloads.join('/')}`;
}

export async function fromFragment(fragment: string): Promise<Content> {
  const [name, ...payloads] = fragment.slice(1).split('/');
  const language = findLanguage(name);
  if (!language || payloads.length < 1 || payloads.length > 3) throw new LinkError(DAMAGED);
  try {
    const [text = '', schema = '', json] = await Promise.all(payloads.map(unpack));
    const example = language.examples.find((each) => each.text === text);
    const variables = json === undefined ? exampleVariables(example) : variablesSchema.parse(JSON.parse(json));
    return { language, text, schema, variables, example };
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
