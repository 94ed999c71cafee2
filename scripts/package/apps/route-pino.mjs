import { routePino } from "spanlog/adapters";
import { setup } from "spanlog/otel";

routePino(setup({ console: false }).log);
