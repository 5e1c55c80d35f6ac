#!/usr/bin/env node
import { createConnection } from 'vscode-languageserver/node';
import { serve } from './server';

const USAGE = `Usage: polyconf-language-server --stdio

The language server for BarkML, Yumly, Gura, CLEO, SCF and VIBE. An editor starts it.
`;

const flags = process.argv.slice(2);
if (flags.includes('--help')) {
  process.stdout.write(USAGE);
} else if (flags.includes('--stdio') || flags.includes('--node-ipc')) {
  serve((options) => createConnection(options));
} else {
  process.stderr.write(USAGE);
  process.exitCode = 2;
}
