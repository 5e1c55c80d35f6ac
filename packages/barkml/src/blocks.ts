// Turns statements into objects that have each key once: blocks share the objects that their heads lead through.
import type { Entry, Node, ObjectNode, ResolveContext } from '@polyconf/core';
import { duplicateKey, hasRepeatedKey, keySpan, withValue } from '@polyconf/core/internal';

/** A key of an object that is being put together. An assigned one has no `members`. */
interface Member {
  entry: Entry;
  readonly members?: Map<string, Member>;
  hasBody?: boolean;
  /** Some block has it as its name, and not only as a label. */
  isNamed?: boolean;
}

/** `labels` gets the offset of each key that only a block's label gives. */
export function joinBlocks(object: ObjectNode, context: ResolveContext, labels: Set<number>): ObjectNode {
  if (object.entries.some(({ qualifiers }) => qualifiers) || hasRepeatedKey(object.entries)) {
    const members = new Map<string, Member>();
    for (const entry of object.entries) add(members, entry, context);
    return finish(object, members, labels);
  }
  let entries: Entry[] | undefined;
  for (let index = 0; index < object.entries.length; index++) {
    const entry = object.entries[index] as Entry;
    const value = labelledValue(entry, hasStatements(entry) ? joinBlocks(entry.value, context, labels) : entry.value);
    if (value === entry.value) continue;
    entries ??= object.entries.slice();
    entries[index] = withValue(entry, value);
  }
  return entries ? { ...object, entries } : object;
}

function hasStatements(entry: Entry): entry is Entry<ObjectNode> {
  return entry.form === 'block' || entry.form === 'section';
}

/** A statement's label goes to its value, unless that has its own. */
function labelledValue({ label }: Entry, value: Node): Node {
  return label && !value.label ? { ...value, label } : value;
}

function add(siblings: Map<string, Member>, entry: Entry, context: ResolveContext): void {
  const duplicate = (earlier: Entry): Error =>
    context.error(duplicateKey(earlier.key, keySpan(entry), keySpan(earlier)));
  const value = labelledValue(entry, entry.value);
  if (!hasStatements(entry)) {
    const earlier = siblings.get(entry.key);
    if (earlier) throw duplicate(earlier.entry);
    siblings.set(entry.key, { entry: value === entry.value ? entry : withValue(entry, value) });
    return;
  }
  const steps = stepsOf(entry, value);
  let members = siblings;
  for (const step of steps) {
    const member: Member = members.get(step.key) ?? { entry: step, members: new Map() };
    const isLast = step === steps.at(-1);
    if (!member.members || (isLast && member.hasBody)) throw duplicate(member.entry);
    if (isLast) Object.assign(member, { entry: step, hasBody: true });
    member.isNamed ||= step === steps[0];
    members.set(step.key, member);
    members = member.members;
  }
  for (const child of entry.value.entries) add(members, child, context);
}

/** An entry for a block's name and for each of its labels. The last one holds the body. */
function stepsOf(block: Entry, body: Node): Entry[] {
  const { source, end } = body;
  const steps = [withValue(block, body)];
  for (const { key, value } of block.qualifiers ?? []) {
    const { start } = value;
    steps.push(withValue<Node>(steps.pop() as Entry, { kind: 'object', entries: [], source, start, end }));
    steps.push({ key, start, keyStart: start, keyEnd: value.end, value: body });
  }
  return steps;
}

function finish(object: Node, members: Map<string, Member>, labels: Set<number>): ObjectNode {
  const entries: Entry[] = [];
  for (const { entry, members: inner, isNamed } of members.values()) {
    if (inner && !isNamed) labels.add(entry.keyStart);
    entries.push(inner ? withValue(entry, finish(entry.value, inner, labels)) : entry);
  }
  return { ...(object as ObjectNode), entries };
}
