// For a bundle that has no node_modules beside it, where a flag could not find spanlog.
import "spanlog/register";
import "./pino-burst.mjs";
