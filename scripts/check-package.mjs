// Lints the packed package, then installs it outside the checkout, from the tarball and from git, and uses it.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import react from '@vitejs/plugin-react';
import { chromium } from 'playwright';
import { build, preview } from 'vite';
import { findChromium, QUIET } from './chromium.mjs';
import { codeBlocks } from './code-blocks.mjs';
import { entryPoints } from './entry-points.mjs';

const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const scratch = mkdtempSync(join(tmpdir(), 'jane-forms-'));
// The oldest TypeScript that we support, and Jest. They are kept out of the app, whose types they would add to.
const tools = join(scratch, 'tools');

const run = (command, args, cwd) => execFileSync(command, args, { cwd, stdio: 'inherit' });
const tool = (name, args, cwd) => run(resolve('node_modules/.bin', name), args, cwd);
const install = (specs, app) =>
  run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', '--loglevel=error', ...specs], app);

function pack() {
  run('npm', ['pack', '--loglevel=error', '--pack-destination', scratch]);
  return join(scratch, readdirSync(scratch)[0]);
}

/** A repository of the working tree, so that changes count before they are committed. */
function gitUrl() {
  const repository = join(scratch, 'repository.git');
  const git = (...args) => run('git', ['--git-dir', repository, '--work-tree', '.', ...args]);
  run('git', ['init', '--quiet', '--bare', '--initial-branch=main', repository]);
  git('add', '--all');
  git(
    '-c',
    'user.name=check',
    '-c',
    'user.email=check@example.com',
    'commit',
    '--quiet',
    '--no-gpg-sign',
    '-m',
    'Snapshot',
  );
  return `git+${pathToFileURL(repository)}`;
}

function checkFiles(installed) {
  assert.deepEqual(readdirSync(installed).sort(), ['LICENSE', 'README.md', 'dist', 'package.json']);
  const read = (file) => readFileSync(join(installed, 'dist', file), 'utf8');
  for (const entry of ['react', 'devtools'])
    assert.match(
      read(`${entry}/index.js`),
      /^["']use client["']/,
      `The ${entry} entry lost its 'use client'.`,
    );
  for (const file of readdirSync(join(installed, 'dist'), { recursive: true })) {
    if (!file.endsWith('.js')) continue;
    assert.ok(!/\beval\b|\bnew Function\b|\bFunction\s*\(/.test(read(file)), `${file} makes code from text.`);
    assert.ok(
      !/^import ["']/m.test(read(file)),
      `${file} imports for an effect, despite sideEffects: false.`,
    );
  }
}

function checkTypes(file, app) {
  const options = ['--noEmit', '--declaration', '--strict', '--skipLibCheck', 'false', '--jsx', 'react-jsx'];
  const compile = (tsc, module, resolution, ...more) => {
    const modules = ['--target', 'es2022', '--module', module, '--moduleResolution', resolution];
    run(process.execPath, [tsc, ...options, ...modules, ...more, file], app);
  };
  const newest = resolve('node_modules/typescript/bin/tsc');
  const oldest = join(tools, 'node_modules/typescript/bin/tsc');
  compile(newest, 'esnext', 'bundler', '--ignoreConfig');
  compile(newest, 'nodenext', 'nodenext', '--ignoreConfig');
  compile(oldest, 'nodenext', 'nodenext');
  compile(oldest, 'commonjs', 'node', '--esModuleInterop');
}

async function useForm(page) {
  const submit = () => page.getByRole('button', { name: 'Sign up' }).click();
  await submit();
  await page.getByText('This field is required.').nth(2).waitFor();
  await page.getByLabel('Name').fill(' Ada ');
  await page.getByLabel('Email').fill('ada@example.com');
  await page.getByLabel('Password').fill('long enough');
  await submit();
  const sent = JSON.parse(await page.locator('output').textContent());
  assert.deepEqual(sent, { name: 'Ada', email: 'ada@example.com', password: 'long enough' });
}

async function checkInBrowser(app) {
  const config = { root: app, configFile: false, logLevel: 'warn', plugins: [react()] };
  await build(config);
  const browser = await chromium.launch({ executablePath: findChromium(), args: QUIET });
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
  try {
    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await page.goto(server.resolvedUrls.local[0]);
    await useForm(page).finally(() => assert.deepEqual(errors, []));
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}

async function checkInstall(source, spec) {
  console.log(`Installing from ${source}`);
  const app = join(scratch, source);
  cpSync('scripts/consumer', app, { recursive: true });
  writeFileSync(join(app, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
  install([spec], app);
  const installed = join(app, 'node_modules/jane-forms');
  checkFiles(installed);
  // Both sources hold the same build.
  if (source === 'tarball') run(process.execPath, ['scripts/check-browsers.mjs', installed]);

  console.log('Using the core without React or libphonenumber-js');
  run(process.execPath, ['core.mjs', ...entryPoints()], app);
  checkTypes('core-types.ts', app);
  checkTypes('used-types.ts', app);

  console.log("Using the README's form");
  const reactPackages = ['react', 'react-dom', '@types/react', '@types/react-dom'];
  install(
    reactPackages.map((name) => `${name}@${devDependencies[name]}`),
    app,
  );
  const { code } = codeBlocks('README.md').find(({ extension }) => extension === 'tsx');
  writeFileSync(join(app, 'readme.tsx'), code);
  checkTypes('main.tsx', app);
  checkTypes('hook-types.ts', app);
  await checkInBrowser(app);

  // Last, so that every other entry has been used without it.
  console.log('Using jane-forms/phone');
  install([`libphonenumber-js@${devDependencies['libphonenumber-js']}`], app);
  checkTypes('phone.ts', app);
  cpSync(join(app, 'phone.ts'), join(app, 'phone.mjs'));
  run(process.execPath, ['phone.mjs'], app);

  console.log('Using every entry in Jest');
  writeFileSync(join(app, 'entries.json'), JSON.stringify(entryPoints()));
  run(join(tools, 'node_modules/.bin/jest'), [], app);
}

try {
  const tarball = pack();
  const repository = gitUrl();
  tool('publint', ['run', tarball, '--strict']);
  // A wildcard cannot be checked, so the packs are named.
  const subpaths = entryPoints().map((entry) => entry.replace('jane-forms', '.'));
  tool('attw', [tarball, '--no-definitely-typed', '--format', 'table-flipped', '--entrypoints', ...subpaths]);
  mkdirSync(tools);
  install(['--prefix', tools, 'typescript@5.0.4', 'jest@30.5.2'], tools);
  await checkInstall('tarball', tarball);
  await checkInstall('git', repository);
  console.log('The package works from both.');
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
