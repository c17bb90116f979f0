import type { Answer } from '../../core/definitions/spec.js';
import { tooLarge } from '../../core/policy/limits.js';
import { NONE } from '../../core/results/events.js';
import { isSame } from '../../core/values/same.js';
import { itemsOf } from '../tree.js';
import { EDITED, LEFT, NO_DEFAULTS, NODE, type Behaviour, type Node, type Progress } from '../state.js';
import {
  areDefaults,
  areSentRows,
  distanceInAnyOrder,
  idOf,
  pairRows,
  rowsToAssign,
  type List,
} from './row-defaults.js';
import type { Toolkit } from './toolkit.js';

const createRow = (list: Node, values: unknown): Node =>
  list.form.createNode(list.plan.children[0]!, list, values);

const rowOf = ({ id }: Node, field: unknown): object => ({ key: `${id}`, field });

/** Also the rows that were removed, which a reset or a saved record may bring back. */
const everyPart = (list: List): Set<Node> =>
  new Set(
    [
      list.children,
      list.baseline,
      ...list.form.saves.flatMap(({ sent, before }) => [sent.get(list), before.get(list)]),
    ].flatMap(itemsOf) as Node[],
  );

/** Lists that have been given all their rows at once, as from a saved draft, or have kept those of earlier defaults. */
const stated = new WeakSet<Node>();

/** Whether the defaults that are being taken are the first that a form has, and no answer to a save. */
const isFirstRecord = ({ form }: Node): boolean => !form.root.defaults && !form.record.hasBeenSent;

/** Rows, each of which keeps its state and its key wherever it moves. */
export function listBehaviour(store: Toolkit): Behaviour {
  const { derive, draftOf, holds, snapshotOf } = store;

  const isDirty = (list: List): boolean => !holds(list, list.baseline ?? NONE);

  /** A row that code adds. Its choices are for what they follow now, whatever the record has. */
  function addedRow(list: Node, values: unknown): Node {
    const row = createRow(list, values);
    store.walk(row, store.noteChosen);
    return row;
  }

  /** Replaces the rows from `start` on. The caller derives those that are left. */
  function setRows(list: Node, rows: readonly Node[], start = 0): void {
    // An empty array may be the shared one.
    if (!list.children.length) list.children = [];
    // In place, so that appending costs the same however many rows there are.
    const children = list.children as Node[];
    const before = children.splice(start);
    for (const row of before) row.segment = undefined;
    for (const row of rows) row.segment = children.push(row) - 1;
    for (const row of before) if (row.segment === undefined) derive(row);
    list.described = undefined;
  }

  /** What the limit on rows, and each rule across them, finds. */
  function findAcross({ plan, children }: Node): readonly Answer[] {
    const { limits } = plan.settings;
    if (children.length > limits.rows) return [[tooLarge('rows', limits)]];
    return plan.spec.rowRules?.map((rule) => rule(children.map(store.outcomeOf))) ?? NONE;
  }

  const checkRows = (list: Node): void => store.runOwnRules(list, findAcross(list));

  function editRows(list: Node, rows: readonly Node[], start: number, progress: Progress = LEFT): void {
    store.write(list.form, () => {
      store.noteEdit(list, progress);
      setRows(list, rows, start);
      rows.forEach(derive);
      if (list.ruleAnswers) checkRows(list);
      else store.skipOwnRules(list, list.own);
      store.deriveDependents(list);
    });
  }

  function handleOf(list: Node): object {
    function insert(index: number, values?: unknown): void {
      const start = Math.min(Math.max(index, 0), list.children.length);
      editRows(list, [addedRow(list, values), ...list.children.slice(start)], start);
    }
    return {
      [NODE]: list,
      getState: () => snapshotOf(list),
      subscribe: (listener: () => void) => store.subscribe(list, listener),
      insert,
      append: (values?: unknown) => insert(Infinity, values),
      update(index: number, values: unknown) {
        const row = list.children[index];
        if (row) store.write(list.form, () => row.behaviour.assign(row, values, EDITED));
      },
      replace(rows: unknown) {
        stated.add(list);
        editRows(
          list,
          Array.from(itemsOf(rows), (values) => addedRow(list, values)),
          0,
        );
      },
      remove(index: number) {
        if (list.children[index]) editRows(list, list.children.slice(index + 1), index);
      },
      move(from: number, to: number) {
        if (from === to || !list.children[from] || !list.children[to]) return;
        const start = Math.min(from, to);
        const rows = list.children.slice(start);
        rows.splice(to - start, 0, ...rows.splice(from - start, 1));
        editRows(list, rows, start);
      },
    };
  }

  const isAmong = (row: Node, items: readonly unknown[]): boolean =>
    items.some((item) => !store.distance(row, item, store.contentOf, true));

  return {
    draft(list, plan, form) {
      const parts = list.children.map((row) => draftOf(row, plan.children[0]!, form));
      let handle = list.handle ?? handleOf(list);
      if (parts.some((part) => part.handle !== part.node.handle)) {
        // The render that has the new definition needs rows with its fields, and so a handle of its own.
        const state = { ...snapshotOf(list), rows: parts.map((part) => rowOf(part.node, part.handle)) };
        const before = list.plan;
        handle = { ...handle, getState: () => (list.plan === before ? state : snapshotOf(list)) };
      }
      return { node: list, plan, handle, parts };
    },

    adopt(list: List) {
      for (const row of everyPart(list)) store.adopt(draftOf(row, list.plan.children[0]!, list.form));
    },

    everyPart,

    rebase(list: List, defaults, previous) {
      const startsAgain = previous === NO_DEFAULTS;
      if (startsAgain) stated.delete(list);
      const items = itemsOf(defaults);
      const areKnown = startsAgain || isSame(items, list.defaults);
      if (!areKnown) store.undoIfTakenBack(list, items);
      const before = list.baseline ?? NONE;
      const { rows, isEdited } = areKnown
        ? { rows: before, isEdited: isDirty(list) }
        : pairRows(store, list, items);
      const keepsRows = startsAgain ? isEdited : store.keepsContent(list, defaults, isEdited);
      list.baseline = Array.from(items, (values, at) => {
        const row = rows[at];
        if (row) store.rebase(row, values, startsAgain ? previous : row.defaults);
        return row ?? createRow(list, values);
      });
      if (!keepsRows && !list.form.answered && !holds(list, list.baseline)) store.leaveSaves(list);
      if (keepsRows && before.length && !startsAgain) stated.add(list);
      if (!keepsRows) setRows(list, list.baseline);
      // Rows that were added while the record was loading must not hide its own.
      else if (!before.length && isFirstRecord(list) && !stated.has(list))
        setRows(list, [...list.baseline, ...list.children.filter((row) => !isAmong(row, items))]);
    },

    areSentRows: (...given) => areSentRows(store, ...given),

    distanceInAnyOrder: (...given) => distanceInAnyOrder(store, ...given),

    restore: (list: List) => setRows(list, list.baseline),

    assign(list: List, values, progress) {
      const items = itemsOf(values);
      stated.add(list);
      const goesBack = areDefaults(store, list, items);
      const kept = goesBack ? list.baseline : rowsToAssign(store, list, items);
      const rows = Array.from(items, (item, at) => kept[at] ?? addedRow(list, item));
      if (!holds(list, rows)) {
        for (const row of rows.filter((_, at) => !progress && !kept[at]))
          store.walk(row, (node) => (node.heldTo = NONE));
        const start = [...rows, null].findIndex((row, at) => row !== list.children[at]);
        editRows(list, rows.slice(start), start, progress && LEFT);
      }
      kept.forEach((row, at) =>
        row?.behaviour.assign(row, items[at], progress, goesBack || idOf(row) ? 'own item' : 'any item'),
      );
    },

    isDirty,

    evaluate(list, unmet) {
      list.children.forEach(derive);
      if (unmet) store.skipOwnRules(list, unmet);
      else checkRows(list);
    },

    recheck(list) {
      if (!list.ruleAnswers) return;
      const answers = findAcross(list);
      if (store.readsEverything(list) || !isSame(answers, list.ruleAnswers)) store.runOwnRules(list, answers);
    },

    describe: (list, part) => ({
      ...part,
      rows: (list.described ??= list.children.map((row) => rowOf(row, row.handle))),
    }),
  };
}
