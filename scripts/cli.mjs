// The command line, for npm scripts: built first, and with paths taken from where npm was called.
import './ready.mjs';

process.chdir(process.env.INIT_CWD ?? '.');
await import('../dist/cli.js');
