import { NONE } from '../core/events.js';
import { tooLarge } from '../core/limits.js';
import type { Outcome } from '../core/outcome.js';
import type { Segment } from '../core/path.js';
import type { Plan } from '../core/plan.js';
import { Branch } from './branch.js';
import type { FormNode } from './node.js';
import { describeShown, type Shown } from './showing.js';

export interface ListSnapshot extends Shown {
  readonly rows: readonly { readonly key: string; readonly field: object }[];
}

const itemsOf = (values: unknown): readonly unknown[] => (Array.isArray(values) ? values : NONE);

/** Rows, each of which keeps its state and its key wherever it moves. */
export class ListNode extends Branch<ListSnapshot> {
  override readonly children: FormNode[] = [];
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
    for (const row of new Set([...this.children, ...this.baseline])) row.adopt(item);
    this.publicRows = undefined;
  }

  rebase(defaults: unknown): void {
    const rows = Array.from(itemsOf(defaults), (values, index) => {
      const row = this.baseline[index];
      row?.rebase(values);
      return row ?? this.createRow(values);
    });
    const isEdited = (node: FormNode): boolean => node.isDirty || node.children.some(isEdited);
    if (!this.isDirty) this.setRows([...rows, ...this.children.slice(rows.length).filter(isEdited)]);
    this.baseline = rows;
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

  markSent(): void {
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
