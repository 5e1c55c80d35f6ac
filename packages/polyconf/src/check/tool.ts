// The command's one door into the library.
import type { KeyPath } from '@polyconf/core';
import type { Host } from '@polyconf/core/internal';
import type { ConfigDefinition } from '../definition';
import type { DialectOptions } from '../dialects';
import type { Conversion, ConvertOptions } from '../edit/convert';
import { convertFile } from '../edit/convert';
import { type FormatOptions, formatText } from '../edit/edit-config';
import type { SetRequest } from '../edit/set';
import { readSourceFile, type SourceFile } from '../edit/source-file';
import type { LoadOptions, PathSource } from '../options';
import { type CheckResult, checkConfig } from './check';
import { hostWithStream } from './host';
import { Inspection } from './inspection';
import { run } from './run';
import type { Edited } from './set';
import { setValue } from './set';
import { checkSkipped } from './unread-files';

/** What a command does with files. One of them may be a stream, which is read once however often it is asked for. */
export class Tool {
  private readonly host: Host;

  constructor(streamPath: string, open: () => AsyncIterable<Uint8Array>) {
    this.host = hostWithStream(streamPath, open);
  }

  check(definition: ConfigDefinition, withoutEnv: boolean): Promise<CheckResult> {
    return checkConfig(definition, { host: this.host, withoutEnv });
  }

  checkSkipped(files: readonly string[], definition: ConfigDefinition): Pick<CheckResult, 'error' | 'warnings'> {
    return checkSkipped(files, definition);
  }

  /** Loads a config in order to show it. */
  async inspect(definition: ConfigDefinition, onSkip?: (path?: KeyPath) => void): Promise<Inspection> {
    return new Inspection(await run(definition, { host: this.host, onSkip }), definition, this.host);
  }

  convert(file: PathSource, options: ConvertOptions): Promise<Conversion> {
    return convertFile(file, options, { host: this.host });
  }

  /** Reads a file for `format` or `set`. */
  read(path: string, options: LoadOptions): Promise<SourceFile> {
    return readSourceFile(path, options, this.host);
  }

  format(file: SourceFile, options: LoadOptions & Pick<FormatOptions, 'indent'>): string {
    return formatText(file, options);
  }

  set(file: SourceFile & DialectOptions, change: SetRequest, definition: ConfigDefinition): Promise<Edited> {
    return setValue(file, change, definition, this.host);
  }
}
