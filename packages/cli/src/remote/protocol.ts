export type * from "../../../viewer/src/protocol.ts";
