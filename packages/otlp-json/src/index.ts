// Reads OTLP in its JSON shape, for the receiver and for the reader of log files.
export { addAttribute, moveAttributeAside, restoreError } from "./conventions.ts";
export {
  type Attributes,
  attributesAt,
  enumAt,
  idAt,
  type Message,
  messageAt,
  messagesAt,
  OtlpJsonError,
  textAt,
  timeAt,
} from "./fields.ts";
export { type Item, itemsOf } from "./items.ts";
export { logItemsOf, logOf } from "./logs.ts";
