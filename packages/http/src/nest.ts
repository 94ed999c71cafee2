import { currentScope, UNIT_OF_WORK } from "@spanlog/core";
import type { RequestUnit } from "./request-unit.ts";

/** Where Nest's `@Catch` keeps the types that a filter takes. */
const CAUGHT_TYPES = "__filterCatchExceptions__";

/**
 * Nest gives an exception to one filter only, so a filter that took it would change the answer. This type sees the
 * exception when Nest asks whether it matches, and says no.
 */
const NOTING_TYPE = {
  [Symbol.hasInstance](exception: unknown): boolean {
    (currentScope()[UNIT_OF_WORK] as Partial<RequestUnit> | undefined)?.noteError?.(exception);
    return false;
  },
};

/**
 * A Nest exception filter that puts the exception on the request's line, and leaves the answer to Nest and to your
 * own filters. Add it after them. It does not see an exception that a controller's own filter takes.
 *
 * @example
 * ```ts
 * import type { INestApplication } from "@nestjs/common";
 * import { getLogger } from "spanlog";
 * import { nestErrors, requestLogger } from "spanlog/http";
 *
 * declare const app: INestApplication;
 * app.use(requestLogger(getLogger("http"))).useGlobalFilters(nestErrors());
 * ```
 */
export function nestErrors(): { catch(exception: unknown): never } {
  const { defineMetadata } = Reflect as {
    defineMetadata?(key: string, value: unknown, target: object): void;
  };
  if (defineMetadata === undefined)
    throw new TypeError("spanlog: nestErrors was called before Nest was loaded");
  class NotingFilter {
    catch(exception: unknown): never {
      throw exception;
    }
  }
  defineMetadata(CAUGHT_TYPES, [NOTING_TYPE], NotingFilter);
  return new NotingFilter();
}
