export type { TelemetryRecord, TelemetrySink } from './analysis/telemetry.js';
export type {
  BoundaryContext,
  BoundaryRule,
  CustomBoundaryRule,
  DecisionCode,
} from './core/contracts/boundary-rule.js';
export type {
  AnyDefinition,
  Definition,
  Input,
  Output,
  RunOptions,
  ValuesSoFar,
} from './core/definitions/definition.js';
export type { EventKind, JaneEvent, JaneIssue, Phase, RuleEvent } from './core/results/events.js';
export type { Format } from './core/messages/format.js';
export type { Message, MessageCode, MessagePack, Messages } from './core/messages/messages.js';
export type { Mode, NormalizationRule } from './core/contracts/normalizer.js';
export type { ParseRule } from './core/contracts/parser.js';
export type { FieldPath } from './core/results/path.js';
export type { BoundaryDecideConfig, Policy } from './core/policy/policy.js';
export {
  boundaryPolicyDefault,
  boundaryPolicyLax,
  boundaryPolicyStrict,
  defaultPolicy,
  laxPolicy,
  strictPolicy,
} from './core/policy/presets.js';
export type {
  CheckResult,
  DiffResult,
  ExplainResult,
  JaneResult,
  ReplayResult,
} from './core/results/result.js';
export type { ValidationRule } from './core/contracts/validator.js';
export type { Field, Group, List, ParserName, Pipeline, Variant } from './fluent/definitions.js';
export { createJane, jane, type Jane, type JaneOptions } from './fluent/jane.js';
export * from './rules/boundary/index.js';
export type {} from './rules/codes.js';
export type { FormState } from './store/form-state.js';
export type {
  AnyFieldHandle,
  Changes,
  FieldHandle,
  FieldState,
  FormStatus,
  GroupHandle,
  Handle,
  ListHandle,
  ListState,
  Values,
} from './store/handles.js';
export type { FormStoreOptions } from './store/options.js';
export { toReply } from './store/reply.js';
export type { ServerIssues, ServerResult } from './store/server-result.js';
export { createFormStore, type FormStore } from './store/store.js';
