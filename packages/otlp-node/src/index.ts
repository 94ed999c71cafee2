// Importing this package has deliveries use Node's network, files, threads and exit.
import { prepareSignals } from "@spanlog/node";
import { installDeliveryRuntime } from "@spanlog/otlp";
import { DETECTORS } from "./detectors.ts";
import { ProcessLifecycle } from "./process-lifecycle.ts";
import { nodeSender } from "./send/node-sender.ts";
import { SETUP_RUNTIME } from "./setup-runtime.ts";
import { FolderSpool } from "./spool/spool.ts";

prepareSignals();
installDeliveryRuntime({
  sender: nodeSender,
  spool: (options) => new FolderSpool(options),
  lifecycle: (queue, options) => new ProcessLifecycle(queue, options),
  detectors: DETECTORS,
  setup: SETUP_RUNTIME,
});
