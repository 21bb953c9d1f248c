/** @import { Column, Draft, Shop, Task } from "../types.js" */
import { catalog } from "../catalog.js";
import { machinesFor } from "./machines.js";

const byName = new Map(catalog.columns.map((column) => [column.name, column]));

/** @param {string | null} role */
export function columnOf(role) {
  return byName.get(role ?? "");
}

/** @param {string} role */
export function titleOf(role) {
  return columnOf(role)?.title ?? role;
}

/**
 * The column that lists the machines allowed for a task.
 * @param {Task} task
 */
export function pinRoleOf(task) {
  return catalog.columns.find((column) => column.kind === "machines" && column.task === task)?.name ?? "";
}

/**
 * The columns that the book has, and those that make sense in its shop.
 * @param {Draft} draft
 */
export function columnsFor({ roles, shop }) {
  const offered = catalog.columns.filter((column) => roles.includes(column.name) || suits(shop, column));
  const general = offered.filter(({ machine }) => !machine);
  const byMachine = offered.filter(({ machine }) => machine);
  return [...general, ...byMachine];
}

/** @param {Draft} draft */
export function missingRoles({ roles }) {
  return catalog.columns
    .filter(({ name, required, each = name }) => required && !roles.includes(name) && !roles.includes(each))
    .map(({ name }) => name);
}

/**
 * A column that tells machines apart is of use only where several can do its task.
 * @param {Shop} shop
 * @param {Column} column
 */
function suits(shop, { kind, task, machine }) {
  if (!task || (kind !== "machines" && !machine)) return true;
  const able = machinesFor(shop, task);
  return able.length > 1 && (!machine || able.includes(machine));
}
