import { NONE } from '../core/results/events.js';
import { tooLarge } from '../core/policy/limits.js';
import type { Outcome } from '../core/runner/outcome.js';
import type { Segment } from '../core/results/path.js';
import type { Plan } from '../core/definitions/plan.js';
import { isSame } from '../core/values/same.js';
import { Branch } from './branch.js';
import { NO_DEFAULTS, type FormNode } from './node.js';
import { describeShown, type Shown } from './showing.js';

export interface ListSnapshot extends Shown {
  readonly rows: readonly { readonly key: string; readonly field: object }[];
}

const itemsOf = (values: unknown): readonly unknown[] => (Array.isArray(values) ? values : NONE);

const hasEdits = (node: FormNode): boolean => node.isDirty || node.children.some(hasEdits);

/** Rows, each of which keeps its state and its key wherever it moves. */
export class ListNode extends Branch<ListSnapshot> {
  override readonly children: FormNode[] = [];
  private defaults: readonly unknown[] = NONE;
  private baseline: readonly FormNode[] = NONE;
  private sent: readonly FormNode[] = NONE;
  private publicRows: ListSnapshot['rows'] | undefined;

  get isDirty(): boolean {
    const { children, baseline } = this;
    return children.length !== baseline.length || children.some((row, index) => row !== baseline[index]);
  }

  childAt(index: Segment, asSent?: boolean): FormNode | undefined {
    return (asSent ? this.sent : this.children)[+index];
  }

  private createRow(values: unknown): FormNode {
    return this.form.createNode(this.plan.children[0]!, this, values);
  }

  /** Replaces the rows from `start` on. The caller refreshes those that are left. */
  private setRows(rows: readonly FormNode[], start = 0): void {
    // In place, so that appending costs the same however many rows there are.
    const before = this.children.splice(start);
    for (const row of before) row.segment = undefined;
    for (const row of rows) row.segment = this.children.push(row) - 1;
    for (const row of before) if (row.segment === undefined) row.refresh();
    this.publicRows = undefined;
  }

  override adopt(plan: Plan): void {
    const [item] = plan.children as [Plan];
    const fits = item.kind === this.plan.children[0]!.kind;
    super.adopt(plan);
    if (!fits) this.setRows((this.baseline = NONE));
    for (const row of this.everyRow()) row.adopt(item);
    this.publicRows = undefined;
  }

  leaveLocale(from: string | undefined): void {
    for (const row of this.everyRow()) row.leaveLocale(from);
  }

  /** Also the default rows that were removed, which a reset brings back. */
  private everyRow(): Set<FormNode> {
    return new Set([...this.children, ...this.baseline]);
  }

  rebase(defaults: unknown, previous: unknown): void {
    if (isSame(defaults, previous)) return;
    const items = itemsOf(defaults);
    const before = this.defaults;
    this.defaults = items;

    // The rows as they stand have been saved, and come back as the defaults.
    if (this.isDirty && (isSame(items, this.meaning()) || isSame(items, this.inputs())))
      this.baseline = [...this.children];
    else if (previous !== NO_DEFAULTS && this.wouldMixRows(items, before)) this.baseline = NONE;

    const wasClean = !this.isDirty;
    // After a reset to other values, or an edit of the rows, `previous` is not what they came from.
    const isComparable = !this.isEdited && isSame(previous, before);
    const rows = Array.from(items, (values, index) => {
      const row = this.baseline[index];
      row?.rebase(values, isComparable ? before[index] : NO_DEFAULTS);
      return row ?? this.createRow(values);
    });
    if (wasClean) this.setRows(rows);
    this.baseline = rows;
  }

  /** Defaults meet rows by position. If rows have gone or moved, an edit could end up in another row. */
  private wouldMixRows(items: readonly unknown[], before: readonly unknown[]): boolean {
    const hasMoved = (index: number): boolean =>
      !isSame(items[index], before[index]) &&
      (items.length < before.length ||
        items.some((item) => isSame(item, before[index])) ||
        before.some((item) => isSame(item, items[index])));
    return this.baseline.some((row, index) => hasEdits(row) && hasMoved(index));
  }

  override restore(): void {
    this.setRows(this.baseline);
    super.restore();
  }

  assign(values: unknown): void {
    const items = itemsOf(values);
    const kept = this.children.slice(0, items.length);
    if (items.length !== this.children.length) {
      const added = Array.from(items.slice(kept.length), (item) => this.createRow(item));
      this.editRows(added, kept.length);
    }
    kept.forEach((row, index) => row.assign(items[index], true));
  }

  override markSent(): void {
    super.markSent();
    this.sent = [...this.children];
  }

  private editRows(rows: readonly FormNode[], start: number): void {
    this.form.write(() => {
      this.setRows(rows, start);
      this.markEdited();
      this.isLeftAfterEdit = true;
      for (const row of rows) row.refresh();
      if (this.isLeftOut) this.leaveOut(this.own);
      else this.checkRows();
      this.parent?.follow(this);
    });
  }

  insert = (index: number, values?: unknown): void => {
    const start = Math.min(Math.max(index, 0), this.children.length);
    this.editRows([this.createRow(values), ...this.children.slice(start)], start);
  };

  append = (values?: unknown): void => this.insert(this.children.length, values);

  remove = (index: number): void => {
    if (this.children[index]) this.editRows(this.children.slice(index + 1), index);
  };

  move = (from: number, to: number): void => {
    if (from === to || !this.children[from] || !this.children[to]) return;
    const start = Math.min(from, to);
    const rows = this.children.slice(start);
    rows.splice(to - start, 0, ...rows.splice(from - start, 1));
    this.editRows(rows, start);
  };

  protected evaluate(unmet: Outcome | undefined): void {
    for (const row of this.children) row.refresh();
    if (unmet) this.leaveOut(unmet);
    else this.checkRows();
  }

  protected recheck(): void {
    if (!this.isLeftOut && this.readsEverything) this.checkRows();
  }

  private checkRows(): void {
    const { limits } = this.plan.settings;
    this.checkWhole(this.children.length > limits.rows ? [tooLarge('rows', limits)] : NONE);
  }

  protected describe(): ListSnapshot {
    this.publicRows ??= this.children.map((row) => ({ key: `${row.id}`, field: row.handle }));
    return { ...describeShown(this), rows: this.publicRows };
  }
}
