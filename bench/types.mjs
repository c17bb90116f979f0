// node types.mjs
// Type-checks a form of 300 fields with three nested lists, every field bound in a component.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fmt, printTable, root } from './lib/util.mjs';

const KEYS = Array.from({ length: 75 }, (_, i) => `f${i}`); // at each of four levels
const level = (kinds, rest = '') =>
  `{ ${KEYS.map((key, i) => `${key}: ${kinds[i % kinds.length]},`).join('\n')} ${rest} }`;
const nest = (depth, kinds, list) => level(kinds, depth ? `rows: ${list(nest(depth - 1, kinds, list))}` : '');
const each = (line) => [0, 1, 2, 3].flatMap((depth) => KEYS.map((key) => line(depth, key))).join('\n');

const sources = {
  jane: `
    import { jane } from 'jane-forms'
    import { useJaneField, useJaneForm, useJaneList } from 'jane-forms/react'
    const definition = jane.form(${nest(
      3,
      [
        'jane.field().minLength(2)',
        "jane.field().parse('numeric').min(1)",
        'jane.field().email().optional()',
        'jane.checkbox()',
        "jane.choice(['a', 'b'])",
      ],
      (item) => `jane.list(jane.group(${item}))`,
    )})
    export function useIt() {
      const form = useJaneForm(definition, { defaultValues: { f0: 'a' }, onSubmit: (value) => value.rows[0]!.rows[0]!.rows[0]!.f1.toFixed() })
      const level0 = form.fields
      ${[1, 2, 3].map((depth) => `const level${depth} = useJaneList(level${depth - 1}.rows).rows[0]!.field`).join('\n')}
      ${each((depth, key) => `useJaneField(level${depth}.${key}).inputProps`)}
    }`,
  'rhf-zod': `
    import { zodResolver } from '@hookform/resolvers/zod'
    import { useFieldArray, useForm } from 'react-hook-form'
    import * as z from 'zod'
    const schema = z.object(${nest(
      3,
      [
        'z.string().min(2)',
        'z.coerce.number<string>().min(1)',
        'z.email().optional()',
        'z.boolean()',
        "z.enum(['a', 'b'])",
      ],
      (item) => `z.array(z.object(${item}))`,
    )})
    export function useIt() {
      const { control, handleSubmit, register } = useForm({ resolver: zodResolver(schema), defaultValues: { f0: 'a' } })
      handleSubmit((value) => value.rows[0]!.rows[0]!.rows[0]!.f1.toFixed())
      ${[0, 1, 2].map((depth) => `useFieldArray({ control, name: '${'rows.0.'.repeat(depth)}rows' })`).join('\n')}
      ${each((depth, key) => `register('${'rows.0.'.repeat(depth)}${key}')`)}
    }`,
};

const folder = join(root, 'results/types');
mkdirSync(folder, { recursive: true });
printTable(
  Object.entries(sources).map(([library, source]) => {
    const paths = {
      'jane-forms': ['../../../dist/index.d.ts'],
      'jane-forms/react': ['../../../dist/react/index.d.ts'],
    };
    const compilerOptions = {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      target: 'es2022',
      moduleResolution: 'bundler',
      types: [],
      paths,
    };
    writeFileSync(join(folder, `${library}.ts`), source);
    writeFileSync(
      join(folder, 'tsconfig.json'),
      JSON.stringify({ compilerOptions, files: [`${library}.ts`] }),
    );
    const tsc = join(root, '../node_modules/typescript/bin/tsc');
    const report = execFileSync(process.execPath, [tsc, '-p', folder, '--extendedDiagnostics'], {
      encoding: 'utf8',
    });
    const figure = (name) => fmt(Number(report.match(new RegExp(`^${name}: +([\\d.]+)`, 'm'))[1]));
    return { library, instantiations: figure('Instantiations'), 'check s': figure('Check time') };
  }),
);
