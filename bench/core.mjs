// node core.mjs [--libs=zod,valibot] [--ms=20] [--seconds=40] [--json=file]
// node core.mjs a.json b.json    pools saved runs into one table and measures nothing
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import {
  adapters,
  fmt,
  loadSamples,
  median,
  options,
  printTable,
  quantile,
  repeatWithin,
  root,
  rotate,
  saveJson,
} from './lib/util.mjs';

const opts = options({ ms: '20', seconds: '40' });

async function start({ name, file }) {
  const child = fork(join(root, 'core/worker.mjs'), [file], {
    env: { ...process.env, TZ: 'UTC' }, // yup reads a bare ISO date as local time
    // Adapters named *-jitless run with eval and new Function off, as under a strict CSP.
    execArgv: name.endsWith('-jitless') ? ['--disallow-code-generation-from-strings'] : [],
  });
  const exited = once(child, 'exit').then(([code]) => {
    if (code !== 0) throw new Error(`${name} failed`);
  });
  await once(child, 'message');
  return {
    name,
    slice: async (ms) => {
      child.send(ms);
      return (await once(child, 'message'))[0];
    },
    stop: () => {
      child.disconnect();
      return exited;
    },
  };
}

// One process per library, taking turns in short slices so that all see the same machine noise.
async function measure() {
  const workers = await Promise.all(adapters('core', opts.libs).map(start));
  for (const worker of workers) await worker.slice(300); // warm-up, discarded
  const samples = [];
  await repeatWithin(opts.seconds, async (pass) => {
    for (const { name, slice } of rotate(workers, pass))
      samples.push({ lib: name, ...(await slice(+opts.ms)) });
  });
  await Promise.all(workers.map((worker) => worker.stop()));
  saveJson(opts.json, { opts, version: process.version, samples });
  return samples;
}

const samples = opts.files.length ? loadSamples(opts.files) : await measure();
printTable(
  [...new Set(samples.map((s) => s.lib))].sort().map((name) => {
    const slices = samples.filter((s) => s.lib === name);
    const cell = (key) => {
      const ops = slices.map((s) => s[key]);
      return `${fmt(median(ops))} (${fmt(quantile(ops, 0.1))}-${fmt(quantile(ops, 0.9))})`;
    };
    return {
      library: name,
      slices: slices.length,
      'valid ops/s (p10-p90)': cell('valid'),
      '3 errors ops/s (p10-p90)': cell('invalid'),
    };
  }),
);
