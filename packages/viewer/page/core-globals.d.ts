// The core's `harmless` comes with a module that looks for Node's `process`.
declare var process: { env?: Record<string, string | undefined> } | undefined;
