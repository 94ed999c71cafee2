export { redactSpansBy } from "@spanlog/otlp";
