export { ByteBuffer, SHORT_TEXT } from "./bytes/byte-buffer.ts";
export { ByteMemo } from "./bytes/byte-memo.ts";
export { bytesOfBase64, hexDigit, percentDecode } from "./bytes/encodings.ts";
export { joinBytes } from "./bytes/join.ts";
export { KeptBytes } from "./bytes/kept-bytes.ts";
export { KeyCache, unsliced } from "./caches/key-cache.ts";
export { addContext, addSummary } from "./context/add-to-unit.ts";
export { capture } from "./context/call.ts";
export { type DeliveryStep, FeedbackGuard, runDeliveryStep } from "./context/feedback.ts";
export { currentScope, ROOT_SCOPE, runInScope, type Scope, scopeWith, withContext } from "./context/scope.ts";
export { serverSpanOpeners } from "./context/server-spans.ts";
export { IS_DELIVERING, UNIT_OF_WORK } from "./context/shared-slots.ts";
export { type Callee, framesAbove, type Source } from "./context/source.ts";
export { DEFAULT_SPAN_KEYS, flagsText, isTraceId, type SpanIds, type SpanKeys } from "./context/span.ts";
export { Unit, type UnitOutcome, unitOf } from "./context/unit.ts";
export { withoutContext } from "./context/without-context.ts";
export {
  check,
  checkOptions,
  either,
  invalid,
  listOf,
  must,
  oneOf,
  type Rule,
} from "./errors/option-checks.ts";
export { messageOf, type OnError, report, reportFinal } from "./errors/report.ts";
export { COLORED, type Palette, PLAIN, wantsColor } from "./formats/color.ts";
export { prettyLine, UNKNOWN_FLAGS, writeJsonLine } from "./formats/finished-record.ts";
export {
  type JsonOptions,
  jsonHandler,
  jsonHandlerFor,
  LAYOUT_RULES,
  type LineOptions,
  LineWriter,
  lineEncoder,
  type PrettyOptions,
  prettyHandler,
  textHandler,
} from "./formats/handlers.ts";
export { harmless } from "./formats/harmless.ts";
export { jsonSyntax, writeJsonValue } from "./formats/json.ts";
export { jsonText } from "./formats/json-text.ts";
export type { LayoutOptions } from "./formats/layout.ts";
export { EXACT_LEVEL_KEY, severities } from "./formats/presets/common.ts";
export { PRESETS, type Preset, presetSchema } from "./formats/presets/presets.ts";
export { levelPaint } from "./formats/pretty.ts";
export type { Attr, ReplaceAttr } from "./formats/replace-attr.ts";
export { ATTR_PREFIX, ReservedKeys } from "./formats/reserved-keys.ts";
export { beByteLimit, largestSize, Shortener } from "./formats/shorten.ts";
export { type TimeOptions, timeFormat, zoneOffset } from "./formats/time.ts";
export { closeOrFlush, isEnabled, offer, pass, staysDisabled } from "./handler/calling.ts";
export { handlersFrom, targetsOf } from "./handler/chain.ts";
export { type ConsoleOptions, consoleHandler } from "./handler/console-handler.ts";
export { type CreateHandlerOptions, createHandler, discardHandler } from "./handler/create-handler.ts";
export { FollowingHandler } from "./handler/following-handler.ts";
export { beHandler, type Handler, type SpanRedactor } from "./handler/handler.ts";
export { OutputHandler, type RecordWriter } from "./handler/output-handler.ts";
export { WrappingHandler } from "./handler/wrapping-handler.ts";
export { installPlatform } from "./install.ts";
export { type CallContext, impliedCallContext, UNFORCED, withLevel } from "./levels/forced-level.ts";
export { levelOfForeignName } from "./levels/foreign-names.ts";
export {
  Level,
  type LevelLike,
  LevelVar,
  levelName,
  levelOption,
  readLevel,
  toLevel,
} from "./levels/level.ts";
export { levelsChanged } from "./levels/level-cache.ts";
export { isLoneName, type LevelOption, LevelRules, meetsLevel, rulesOption } from "./levels/level-rules.ts";
export { contextBound } from "./logger/context-bound.ts";
export { CURRENT_LOGGER, currentLogger, withLogger } from "./logger/current-logger.ts";
export { defineLevels } from "./logger/custom-levels.ts";
export { type BeforeDefault, getLogger, setDefault } from "./logger/default-handler.ts";
export { emit, isLogging } from "./logger/emit.ts";
export { takeLevel, takeMessage } from "./logger/entry-object.ts";
export { FluentLogger, fluent } from "./logger/fluent.ts";
export { createLogger, Logger, type LoggerOptions } from "./logger/logger.ts";
export { type TypedLogger, typedLogger } from "./logger/typed-logger.ts";
export { beLogger, wholeLogger } from "./logger/whole-logger.ts";
export { catchEcho, echoes } from "./output/echo.ts";
export { LineBatcher } from "./output/line-batcher.ts";
export {
  type Channel,
  type Destinations,
  isTerminal,
  openOutput,
  STANDARD_ERROR,
  STANDARD_OUTPUT,
  writerChannel,
} from "./output/open.ts";
export type { Destination, Output } from "./output/output.ts";
export { countLines, Losses, linesInWords, MAX_WAITING_BYTES, NEWLINE, type Sink } from "./output/sink.ts";
export { LONGEST_DELAY_MS, realClock } from "./platform/clock.ts";
export type { CancelTimer, Clock, ScopeStorage } from "./platform/contract.ts";
export type { ExitStage, Life } from "./platform/life.ts";
export { platform, unsupported } from "./platform/platform.ts";
export { processState } from "./platform/process-state.ts";
export type {
  ServerSpan,
  ServerSpanEnding,
  ServerSpanRequest,
  SharedRedactor,
  SharedState,
  SharedTracing,
} from "./platform/shared-state.ts";
export { urlOrUndefined } from "./platform/url.ts";
export { synchronousStorage } from "./platform/web.ts";
export { Bindings } from "./record/bindings.ts";
export { concatenates, holdsForAnyPart } from "./record/concatenates.ts";
export { copyable, LogRecord, MAX_TIME, type RecordFields, withSequence } from "./record/record.ts";
export { annotate } from "./values/annotate.ts";
export { MASK, maskCredentialsInText } from "./values/credentials.ts";
export { isError, thrownMarker } from "./values/errors.ts";
export { type Key, keyOf } from "./values/keys.ts";
export { type LogValuer, lazy, logValue } from "./values/lazy.ts";
export { fitText, type Limits, limits, setLimits, truncated } from "./values/limits.ts";
export {
  findMember,
  GROUP,
  LIST,
  type Member,
  type Members,
  mayHoldError,
  memberOfValue,
  membersOfValues,
  nameOf,
} from "./values/members.ts";
export { isSecretInRequest, isSecretName } from "./values/secret-names.ts";
export { findSecretArguments, isSecretArgument } from "./values/secrets-in-commands.ts";
export { findNamedSecrets, maskRanges, type Range } from "./values/secrets-in-text.ts";
export { mapLazily, mergeSnapshots, resolveNow, snapshot, toValue } from "./values/snapshot.ts";
export { membersOf, type Snapshot, snapshotOfValues } from "./values/snapshot-forms.ts";
export {
  type Attrs,
  base64,
  type ErrorValue,
  firstError,
  isEmpty,
  isErrorValue,
  isGroup,
  isList,
  owns,
  put,
  type Value,
  type Values,
} from "./values/value.ts";
export { isPlain } from "./values/walk.ts";
