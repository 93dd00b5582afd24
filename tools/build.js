// Compiles the modules, then bundles them for pages that use script tags.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { writeProj4Package } from './proj4-package.js';
import { pruneTypes } from './prune-types.js';
import { buildScripts } from './scripts.js';

rmSync('dist', { recursive: true, force: true });
execFileSync(process.execPath, [createRequire(import.meta.url).resolve('typescript/bin/tsc')], { stdio: 'inherit' });
pruneTypes();
writeProj4Package();
await buildScripts();
