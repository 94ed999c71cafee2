import * as fc from "fast-check";
import { expect, test } from "vitest";
import { isCredentialName, isSecretName } from "./secret-names.ts";

// What version 0.1.0 masked, with `commonSecrets` and inside errors.
const COMMON =
  /(?:password|passwd|passphrase|secret|token|authorization|cookie|credentials?|(?:api|access|private|secret)[-_]?key)$|^(?:password.*hash|cookies|session[-_]?id|card_?number|cvc|cvv|ssn)$/i;
const IN_ERRORS =
  /^(?:auth|pass(?:word|phrase)|pfx)$|(?:^|[-_])(?:authorization|cookies?|api-?_?key|token|secret|credentials?|session-?id)$|(?:access|refresh|auth|session)token$|clientsecret$/i;

const word = fc.constantFrom(
  ...`password passwd passphrase secret token authorization cookie cookies credential credentials api access private key
      hash session id card number cvc ssn auth pfx client x name 2`.split(/\s+/),
);
const name = fc
  .array(fc.tuple(fc.constantFrom("", "", "-", "_"), fc.oneof(word, fc.mixedCase(word))), {
    minLength: 1,
    maxLength: 3,
  })
  .map((parts) => parts.flat().slice(1).join(""));

test("every name that the first release masked is still masked", async () => {
  await fc.assert(
    fc.property(name, (key) => {
      if (COMMON.test(key)) expect(isSecretName(key)).toBe(true);
      if (IN_ERRORS.test(key)) expect(isCredentialName(key)).toBe(true);
    }),
    { numRuns: 5000 },
  );
});
