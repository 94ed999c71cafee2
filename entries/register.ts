/**
 * For `node --import spanlog/register app.js`, or `--require`. It runs `setup` from the environment, and exports the
 * lines of pino. It has no exports.
 *
 * @module
 */
import "@spanlog/otlp-node";
import { register } from "@spanlog/register";

register();
