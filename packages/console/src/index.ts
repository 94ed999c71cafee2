export { routeConsole } from "./route-console.ts";
