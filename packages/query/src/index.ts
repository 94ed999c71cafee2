export { compileQuery } from "./compile-query.ts";
export { parseCondition, readsAs } from "./condition.ts";
export { findAt } from "./find-at.ts";
export type { QueriedRecord, RecordQuery } from "./record-query.ts";
export { requiredTexts } from "./required-texts.ts";
export { readTypedFilters, type TypedFilters } from "./typed-filters.ts";
