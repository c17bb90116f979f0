// Holds the source, a built package and its README to the oldest browsers that we support.
// The package is in the folder that is given, or else in the checkout.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { README_SENTENCE, TARGETS } from './floor/floor.mjs';
import { findTooNew } from './floor/too-new.mjs';

const [built = '.'] = process.argv.slice(2);

const filesIn = (folder, pattern) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => pattern.test(file))
    .map((file) => join(folder, file));

const files = [...filesIn('src', /\.tsx?$/), ...filesIn(join(built, 'dist'), /\.js$/)];
const faults = findTooNew(files);

const readme = readFileSync(join(built, 'README.md'), 'utf8').replace(/\s+/g, ' ');
if (!readme.includes(README_SENTENCE)) faults.push(`README.md has to say: ${README_SENTENCE}`);

console.log(faults.join('\n') || `${files.length} files need nothing newer than ${TARGETS.join(', ')}.`);
if (faults.length) process.exitCode = 1;
