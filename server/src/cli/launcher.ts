#!/usr/bin/env node
// Starts the bundle of main.ts with V8's code cache, which the build records.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
// eslint-disable-next-line no-restricted-imports -- It runs our own bundle only. Node 20 has no other code cache.
import { Script } from 'node:vm';

type Bundle = (require: NodeJS.Require, assetFolder: string) => void;

// V8 would otherwise optimise the parsers at once, and a short run would wait for that before it could exit.
setFlagsFromString('--wasm-tiering-budget=50000000');
// Much of the code is warm and little is hot, so inlining costs more to compile than it saves.
setFlagsFromString('--no-turbo-inlining');

const filename = join(__dirname, 'cli-bundle.js');
// A cache suits only the Node that made it.
const cache = join(__dirname, `cli-${process.version}-${process.platform}-${process.arch}.cache`);
const isRecording = process.env.JOINSIGHT_RECORD_CODE_CACHE !== undefined;
const cachedData = !isRecording && existsSync(cache) ? readFileSync(cache) : undefined;
const source = `(function (require, __dirname) {${readFileSync(filename, 'utf8')}\n})`;
const script = new Script(source, { filename, cachedData });

// By the end of a run, the cache also holds the functions that V8 compiles only when they are called.
if (isRecording) process.on('exit', () => writeFileSync(cache, script.createCachedData()));
(script.runInThisContext() as Bundle)(require, __dirname);
