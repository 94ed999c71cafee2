import { isError } from "@spanlog/core";
import { errorOfStack, looksLikeStack } from "../error-of-stack.ts";

/** What follows the message in a call of Nest's. */
export interface NestParams {
  /** The name of the class or module that logs. */
  readonly context: string | undefined;
  readonly stack: string | undefined;
  readonly rest: readonly unknown[];
}

/** A function stands for its result, and a class for its name, as in Nest's own logger. */
function resolved(message: unknown): unknown {
  if (typeof message !== "function") return message;
  try {
    return /^class\b/.test(Function.prototype.toString.call(message)) ? message.name : message();
  } catch (thrown) {
    return thrown;
  }
}

/** Nest puts the context last, and for an error the stack before it. Its `Logger` adds the context to any call. */
export function readNestParams(params: readonly unknown[], mayHaveStack: boolean): NestParams {
  const rest = [...params];
  const last = rest.at(-1);
  const context = typeof last === "string" && !looksLikeStack(last) ? (rest.pop() as string) : undefined;
  const stackAt = mayHaveStack ? rest.findLastIndex(looksLikeStack) : -1;
  const [stack] = stackAt < 0 ? [] : (rest.splice(stackAt, 1) as string[]);
  return { context, stack, rest: rest.filter((param) => param !== undefined) };
}

/** The call as the arguments of a spanlog logger, which drops none of them. */
export function argumentsOf(
  message: unknown,
  rest: readonly unknown[],
  stack: string | undefined,
): unknown[] {
  const args = [resolved(message), ...rest];
  const isKnown = args.some((argument) => isError(argument) && argument.stack === stack);
  return stack === undefined || isKnown ? args : [...args, errorOfStack(stack)];
}
