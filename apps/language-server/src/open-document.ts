import { pathToFileURL } from 'node:url';
import {
  Analysis,
  type Disk,
  type Location as FileLocation,
  Files,
  type TextEdit as OffsetEdit,
  type Range as OffsetRange,
} from '@polyconf/language-service';
import type { Dialect } from 'polyconf';
import type { Location, Range, TextEdit } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { canonical, pathOf } from './files';
import type { FileSettings } from './settings';

/** Finds the open document that has a canonical path. */
export type FindOpenDocument = (path: string) => TextDocument | undefined;

/** One version of a document with its analysis. It converts offsets to the protocol's positions. */
export class OpenDocument {
  readonly text: TextDocument;
  readonly files: Files;
  readonly analysis: Analysis;
  private readonly findOpen: FindOpenDocument;

  constructor(text: TextDocument, dialect: Dialect, disk: Disk, findOpen: FindOpenDocument, settings: FileSettings) {
    this.text = text;
    this.files = new Files(disk);
    this.analysis = new Analysis(text.getText(), dialect, { ...settings, file: pathOf(text.uri), files: this.files });
    this.findOpen = findOpen;
  }

  /** Uses offsets rather than polyconf's line numbers, because the protocol also counts a lone CR as a line ending. */
  rangeOf({ start, end }: OffsetRange, text: TextDocument = this.text): Range {
    return { start: text.positionAt(start), end: text.positionAt(end) };
  }

  editOf(edit: OffsetEdit): TextEdit {
    return { range: this.rangeOf(edit), newText: edit.text };
  }

  locationOf(location: FileLocation | undefined): Location | undefined {
    const text =
      location && (location.file === this.analysis.options.file ? this.text : this.textOf(location.file ?? ''));
    return text && { uri: text.uri, range: this.rangeOf(location, text) };
  }

  private textOf(file: string): TextDocument | undefined {
    const text = this.files.texts.get(file);
    if (text === undefined) return undefined;
    return this.findOpen(canonical(file)) ?? TextDocument.create(pathToFileURL(file).href, '', 0, text);
  }
}
