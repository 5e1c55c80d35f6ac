const BATCH_LENGTH = 16_384;

/**
 * Joins the texts of a container's children.
 *
 * V8 stores a concatenated string as a tree of its parts, which takes several times the memory. Reading a character
 * flattens the string, so this reads one from each batch.
 */
export function joinEach<Child>(children: readonly Child[], write: (child: Child) => string, separator = ''): string {
  let joined = '';
  let batch = '';
  for (let index = 0; index < children.length; index++) {
    batch += (index > 0 ? separator : '') + write(children[index] as Child);
    if (batch.length < BATCH_LENGTH) continue;
    // A much longer batch consists of flattened batches already. Flattening it would copy it again at every level.
    if (batch.length < 2 * BATCH_LENGTH) batch.charCodeAt(0);
    joined += batch;
    batch = '';
  }
  return joined + batch;
}
