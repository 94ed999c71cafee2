// The slots of a scope that handlers of several packages read. Any other belongs to the one file that declares it.

/** Holds the `Unit` that the code runs for. Read it with `unitOf`. */
export const UNIT_OF_WORK: unique symbol = Symbol.for("spanlog.scope.unitOfWork");

/** Holds the `DeliveryStep` that started the code, if a handler did so in passing records on by itself. */
export const IS_DELIVERING: unique symbol = Symbol.for("spanlog.scope.isDelivering");
