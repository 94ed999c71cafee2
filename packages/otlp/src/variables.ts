import { invalid, messageOf, type OnError, platform, report } from "@spanlog/core";

/** Reads an environment variable. An empty one is unset; one for which `parse` throws is reported, then ignored. */
export function parseVariable<T>(
  name: string,
  onError: OnError | undefined,
  parse: (text: string) => T,
): T | undefined {
  const text = platform.variables()[name]?.trim();
  try {
    return text ? parse(text) : undefined;
  } catch (thrown) {
    report(onError, `${name} is wrong, and ignored: ${messageOf(thrown).replace(/^spanlog: /, "")}`);
    return undefined;
  }
}

/** The same for a variable of keywords in any letter case, where `parse` gives undefined for a wrong one. */
export function readKeywords<T>(
  name: string,
  expected: string,
  onError: OnError | undefined,
  parse: (lowerCase: string) => T | undefined,
): T | undefined {
  return parseVariable(name, onError, (text) => {
    const value = parse(text.toLowerCase());
    if (value === undefined) throw invalid("it", expected, text);
    return value;
  });
}

/** Whether `OTEL_SDK_DISABLED` turns every export off. */
export function isSdkDisabled(onError: OnError | undefined): boolean {
  const parse = (text: string): boolean | undefined =>
    text === "true" || text === "false" ? text === "true" : undefined;
  return readKeywords("OTEL_SDK_DISABLED", "true or false", onError, parse) ?? false;
}

/** An SDK that reads such a file takes its collector from there, while logs would go to the default one. */
export function tellOfConfigFile(onError: OnError | undefined): void {
  const variables = platform.variables();
  const name = ["OTEL_CONFIG_FILE", "OTEL_EXPERIMENTAL_CONFIG_FILE"].find((each) => variables[each]?.trim());
  if (name === undefined) return;
  report(
    onError,
    `${name} is set, but spanlog does not read that file; give it the collector in "url" or OTEL_EXPORTER_OTLP_ENDPOINT`,
  );
}
