import type { Builder } from '../core/definitions/builder.js';
import type { Plan } from '../core/definitions/plan.js';
import { specOf } from '../core/definitions/starts.js';
import { assertLocale } from '../core/messages/locale.js';
import { mergeLanguages } from '../core/messages/messages.js';
import { startRun, type Run } from '../core/runner/outcome.js';
import { isSame } from '../core/values/same.js';
import { dropCheck } from './async-check.js';
import { createNode } from './create-node.js';
import { derive, update } from './derive.js';
import { adopt, draftOf, fits } from './draft.js';
import { respell } from './inputs.js';
import { takeDefaults, takeServerChanges } from './new-defaults.js';
import type { UntypedOptions } from './options.js';
import { leaveRecord, openRecord } from './records.js';
import { takeResult } from './server-issues.js';
import { EDITED, IDLE, type Draft, type Form, type Node, type OpenRecord, type Tallies } from './state.js';
import { isField, walk } from './tree.js';
import { inputOf } from './whole.js';
import { interrupt, writeSilently } from './write.js';

/** A definition and options, ready to take effect. */
export interface Configuration {
  readonly draft: Draft;
  readonly run: Run;
  readonly options: UntypedOptions;
  readonly record: OpenRecord;
}

const emptyTallies = (): Tallies => ({
  failing: new Set(),
  pending: new Set(),
  dirty: new Set(),
  rejected: new Set(),
  flagged: new Map(),
  offering: new Set(),
  changes: new Set(),
});

const combinesFields = (plan: Plan): boolean => !!plan.settings.combine || plan.children.some(combinesFields);

function runFor(definition: unknown, options: UntypedOptions): Run {
  const language = mergeLanguages(specOf(definition, 'The first argument').engine.language, options);
  assertLocale(language.locale);
  return startRun(language, true);
}

const inRender = (run: Run): Run => ({ ...run, calls: 'no schema' });

/** Makes a form that calls no schema until its first `configure`, so that a render may make it. */
export function createForm(definition: unknown, options: UntypedOptions): Form {
  const run = inRender(runFor(definition, options));
  const plan = (definition as Builder)['~plan'];
  const form: Form = {
    ...emptyTallies(),
    root: undefined as unknown as Node,
    run,
    options,
    page: undefined,
    createNode,
    ids: { next: 0 },
    isConnected: false,
    isLenient: combinesFields(plan),
    record: { resetKey: options.resetKey },
    left: new Map(),
    submission: IDLE,
    queued: [],
    pressed: undefined,
    submitCount: 0,
    editCount: 0,
    sentEditCount: 0,
    saves: [],
    answered: undefined,
    forgotten: undefined,
    failedSaves: [],
    result: undefined,
    waits: new Set(),
    focusScope: undefined,
    composing: undefined,
    outOfSight: new Set(),
    version: 0,
    configuredVersion: 0,
    depth: 0,
    listeners: new Set(),
    summary: undefined,
    status: undefined,
  };
  writeSilently(form, () => {
    const root = (form.root = form.createNode(plan, undefined, options.defaultValues));
    derive(root);
    const posted = options.lastResult?.issues && options.lastResult.metadata?.raw;
    if (posted) root.behaviour.assign(root, posted, EDITED, 'any item');
  });
  // A write of its own, or a posted option that is not on offer would take its issue with it.
  writeSilently(form, () => takeResult(form));
  return form;
}

/** Works out the handles of a new definition, and changes nothing. */
export function prepare(form: Form, definition: unknown, options: UntypedOptions): Configuration {
  const run = runFor(definition, options);
  const plan = (definition as Builder)['~plan'];
  const { defaultValues, resetKey } = options;
  const record = isSame(resetKey, form.record.resetKey) ? form.record : { resetKey };
  let { root } = form;
  if (plan === root.plan) return { draft: draftOf(root, plan, form), run, options, record };

  // New nodes are counted in a copy of the form, which nothing else can see.
  const copy: Form = { ...form, ...emptyTallies(), run: inRender(run), options };
  if (!fits(root.plan, plan)) derive((root = copy.root = copy.createNode(plan, undefined, defaultValues)));
  const newDefaults = isSame(defaultValues, form.options.defaultValues) ? undefined : defaultValues;
  return { draft: draftOf(root, plan, copy, newDefaults), run, options, record };
}

/** Takes a configuration and keeps the state. The listeners hear of it at the next `write`. */
export function configure(
  form: Form,
  { draft, run, options, record }: Configuration,
  isRerender?: boolean,
): void {
  const { root, run: lastRun, options: last, version } = form;
  const { node, plan } = draft;
  const isFirst = lastRun.calls === 'no schema';
  const isNewRecord = !isSame(options.resetKey, last.resetKey);
  const isNewPlan = node !== root || plan !== root.plan;
  const isNewLanguage = run.locale !== lastRun.locale || !isSame(run.messages, lastRun.messages);
  const isNewDefaults = !isSame(options.defaultValues, last.defaultValues);

  const { submission } = form;
  const isChecking = submission.request && submission.phase === 'checking';
  if (isChecking) submission.defaultsAre ??= isRerender && isNewDefaults ? 'always new' : 'steady';
  const pressedOn = isChecking && isNewDefaults && submission.defaultsAre === 'steady' && [inputOf(root)];

  writeSilently(form, () => {
    if (isNewRecord) leaveRecord(form);
    form.record = record;
    form.options = options;
    if (isNewLanguage || isFirst) form.run = run;
    if (run.locale !== lastRun.locale) respellAll(root, lastRun.locale, run.locale);
    if (node !== root) {
      walk(root, dropCheck);
      Object.assign(form, emptyTallies());
      (form.root = node).form = form;
    }
    if (isNewPlan) {
      // A draft with no parts was made when the plan was the form's own, which it may no longer be.
      adopt(draft.parts.length ? draft : draftOf(node, plan, form));
      form.isLenient = combinesFields(plan);
    }
    if (isNewRecord) openRecord(form);
    else if (isNewDefaults) takeDefaults(form, options.defaultValues, last.defaultValues);
    if (isNewPlan || isNewLanguage || isNewDefaults || options.showMessages !== last.showMessages)
      derive(node);
    else if (isFirst) [...form.pending].forEach(update);
    if (isNewDefaults) takeServerChanges(form);
    // The page now shows other input than was pressed on, perhaps another record's.
    if (pressedOn && !isSame(pressedOn, [inputOf(node)])) interrupt(form);
    takeResult(form, isRerender);
  });
  if (form.version !== version) form.configuredVersion = form.version;
}

/** Keeps the meaning of text in a new locale, also in what is set aside. */
function respellAll(node: Node, from: string | undefined, to: string | undefined): void {
  for (const part of node.behaviour.everyPart(node)) respellAll(part, from, to);
  if (!isField(node)) return;
  const respelt = (input: unknown): unknown => respell(node.plan, input, from, to);
  const { input, baseline, sent, saved, leftover } = node;
  const texts = [input, baseline, sent, saved, leftover];
  [node.input, node.baseline, node.sent, node.saved, node.leftover] = texts.map(respelt);
  const { saves, failedSaves, answered, forgotten } = node.form;
  const kept = [...saves, ...failedSaves, answered, forgotten].flatMap((save) =>
    save ? [save.sent, save.before] : [],
  );
  for (const contents of new Set(kept))
    if (contents.has(node)) contents.set(node, respelt(contents.get(node)));
}
