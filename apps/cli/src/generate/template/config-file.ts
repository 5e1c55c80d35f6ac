// Generates a config file with every key. The dialect's writer writes them all, then the optional ones are commented
// out.

import { ConfigError, type Dialect, type Document } from '@polyconf/core';
import { type CommentSyntax, lastEnd, type NodeLocation, TargetDialect, toComments } from '@polyconf/edit';
import { attempt, treeOf } from '@polyconf/language-service';
import { editable, editSupportOf } from 'polyconf/internal';
import type { Generated } from '../generated';
import { flatten, type TemplateKey } from './keys';
import { linesAbove, mention } from './messages';
import { Rows } from './rows';
import { samplesOf } from './samples';

/** A key that the dialect can write. */
interface Entry {
  readonly key: TemplateKey;
  readonly value: unknown;
  readonly children: readonly Entry[];
}

/**
 * A dummy key that ends each section and is removed last. It gives every real key its own line and its trailing comma.
 */
const LAST_KEY = 'polyconfEndOfSection';

/** Without `hasComments`, only the required keys are written. */
export function configFileOf(keys: readonly TemplateKey[], dialect: Dialect, hasComments: boolean): Generated {
  const writer = new TemplateWriter(dialect);
  const entries = writer.entriesOf(keys, 1);
  const commentSyntax = hasComments ? editSupportOf(dialect).commentSyntax : undefined;
  const text = commentSyntax ? writer.commented(entries, commentSyntax) : writer.bare(entries);
  const notes = writer.unwritable
    .filter((key) => !isUnnamed(key))
    .map(({ facts }) => `${dialect.name} has no way to write ${facts.path}`);
  return { text, notes };
}

class TemplateWriter {
  readonly unwritable: TemplateKey[] = [];
  private readonly target: TargetDialect;

  constructor(dialect: Dialect) {
    this.target = new TargetDialect(editable(dialect), {});
  }

  entriesOf(keys: readonly TemplateKey[], depth: number): Entry[] {
    return keys.flatMap((key): Entry | [] => {
      const isSection = key.children.length > 0;
      const value = (isSection ? [{ [LAST_KEY]: 0 }] : samplesOf(key)).find((each) =>
        this.canWrite(key.name, each, depth),
      );
      if (value === undefined || isUnnamed(key)) {
        this.unwritable.push(key);
        return [];
      }
      return { key, value, children: this.entriesOf(key.children, depth + 1) };
    });
  }

  bare(entries: readonly Entry[]): string {
    const required = (children: readonly Entry[]): object => plainOf(neededOf(children), required);
    return this.tidy(this.target.write(treeOf(required(entries))));
  }

  commented(entries: readonly Entry[], commentSyntax: CommentSyntax): string {
    const whole = (children: readonly Entry[]): object => ({ ...plainOf(children, whole), [LAST_KEY]: 0 });
    const document = this.document(whole(entries));
    const rows = new Rows(document.source.text, commentSyntax);
    /**
     * `written` are the entries that stay uncommented. It is `undefined` inside a section that is commented out as a
     * whole.
     */
    const visit = (parent: NodeLocation, children: readonly Entry[], written?: readonly Entry[]): void => {
      let isFirst = true;
      for (const location of parent.children) {
        const entry = children.find(({ key }) => key.name === location.segment);
        if (!entry) {
          rows.remove(location.start);
          continue;
        }
        const { key } = entry;
        rows.addAbove(location.start, [...linesAbove(key), ...flatten(key.itemKeys).map(mention)], !isFirst);
        isFirst = false;
        const isWritten = !written || written.includes(entry);
        if (key.children.length > 0)
          visit(location, entry.children, written && isWritten ? this.writtenIn(entry) : undefined);
        if (!isWritten) rows.commentOut(location.start, lastEnd(location));
      }
    };
    visit(this.target.locations(document), entries, neededOf(entries));
    rows.addAtEnd(flatten(this.unwritable).map((key) => `Not written here: ${mention(key)}`));
    return this.tidy(rows.text());
  }

  /**
   * If the language has no empty sections, one optional key stays uncommented, if possible one that has its default.
   */
  private writtenIn({ key, children }: Entry): Entry[] {
    const needed = neededOf(children);
    if (needed.length > 0 || this.canBeEmpty(key.name)) return needed;
    const isHarmless = (child: Entry): boolean => child.value === child.key.value && !child.key.facts.deprecated;
    return [children.find(isHarmless) ?? children[0] ?? []].flat();
  }

  /** Whether a section can hold only comments, without the formatter moving them out of it. */
  private canBeEmpty(name: string): boolean {
    const { target } = this;
    const document = this.document({ [name]: { [LAST_KEY]: 0 } });
    const start = document.source.text.indexOf(LAST_KEY);
    const rows = new Rows(document.source.text, target.commentSyntax as CommentSyntax);
    rows.commentOut(start, start);
    const emptied = attempt(() => target.format(target.parse(rows.text())));
    if (emptied instanceof ConfigError) return false;
    return emptied.root.entries[0]?.value.kind === 'object' && emptied.source.text === rows.text();
  }

  /** Whether the dialect can write the entry, and commenting it out leaves its text intact. */
  private canWrite(name: string, value: unknown, depth: number): boolean {
    const entry = { [name]: value };
    const text = attempt(() => this.target.write(treeOf(depth > 1 ? { section: entry } : entry)));
    if (text instanceof ConfigError) return false;
    const { commentSyntax } = this.target;
    const survives = (line: string): boolean =>
      !commentSyntax || !!toComments({ text: line }, commentSyntax)[0]?.includes(line);
    return text.split('\n').every(survives);
  }

  private document(plain: object): Document {
    return this.target.format(this.target.parse(this.target.write(treeOf(plain))));
  }

  private tidy(text: string): string {
    return this.target.format(this.target.parse(text)).source.text;
  }
}

/** If the root is a record, the keys inside its values have no path to be written at. */
function isUnnamed({ facts }: TemplateKey): boolean {
  return facts.path.startsWith('*');
}

function neededOf(entries: readonly Entry[]): Entry[] {
  return entries.filter(({ key }) => key.isNeeded);
}

function plainOf(entries: readonly Entry[], section: (children: readonly Entry[]) => object): object {
  return Object.fromEntries(
    entries.map(({ key, value, children }) => [key.name, key.children.length > 0 ? section(children) : value]),
  );
}
