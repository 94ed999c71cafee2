// A small Node runtime for Lambda's Runtime API: it asks for an event, calls the handler, and posts the outcome.

const invocations = `http://${process.env.AWS_LAMBDA_RUNTIME_API}/2018-06-01/runtime/invocation`;

let awsRequestId = "";

// Like Lambda's, it listens before it loads the function, reports the error, and exits.
process.on("unhandledRejection", async (reason) => {
  const body = JSON.stringify({ errorMessage: String(reason) });
  await fetch(`${invocations}/${awsRequestId}/error`, { method: "POST", body });
  process.exit(128);
});
const { handler } = await import("../../examples/recipes/lambda.ts");

for (;;) {
  const next = await fetch(`${invocations}/next`);
  awsRequestId = next.headers.get("lambda-runtime-aws-request-id");
  const deadline = Number(next.headers.get("lambda-runtime-deadline-ms"));
  const context = { awsRequestId, getRemainingTimeInMillis: () => deadline - Date.now() };
  const event = await next.json();
  // Stands for a promise that the function forgot to await.
  if (event.reject) await new Promise(() => void Promise.reject(new RangeError(event.reject)));
  const [outcome, body] = await handler(event, context).then(
    (result) => ["response", result],
    (error) => ["error", { errorMessage: error.message }],
  );
  await fetch(`${invocations}/${awsRequestId}/${outcome}`, { method: "POST", body: JSON.stringify(body) });
}
