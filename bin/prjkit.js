#!/usr/bin/env node
import { createReadStream, existsSync } from 'node:fs';
import { run } from '../dist/src/command/index.js';

async function readFile(path, length) {
  if (path !== '-' && !existsSync(path)) return undefined;
  const chunks = [];
  let size = 0;
  for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
    chunks.push(chunk);
    size += chunk.length;
    if (size >= length) break;
  }
  return Buffer.concat(chunks).subarray(0, length);
}

const { output, messages, status } = await run(process.argv.slice(2), readFile);
for (const message of messages) console.error(`prjkit: ${message}`);
process.stdout.write(output);
process.exitCode = status;
