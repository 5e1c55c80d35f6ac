const BATCH_LENGTH = 16_384;

/**
 * Joins the texts of a container's members. The engine keeps a joined text as a tree of its parts, several times its
 * size, until a character of it is read; so this reads one from each batch, and the parts can go.
 */
export function joinEach<Member>(
  members: readonly Member[],
  write: (member: Member) => string,
  separator = '',
): string {
  let joined = '';
  let batch = '';
  for (let index = 0; index < members.length; index++) {
    batch += (index > 0 ? separator : '') + write(members[index] as Member);
    if (batch.length < BATCH_LENGTH) continue;
    // A much longer one is made of batches already, and would be copied again at every level above it.
    if (batch.length < 2 * BATCH_LENGTH) batch.charCodeAt(0);
    joined += batch;
    batch = '';
  }
  return joined + batch;
}
